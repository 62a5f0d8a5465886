package dev.oca.it;

import dev.oca.OcaProvider;
import dev.oca.crypto.OcaGmac;
import dev.oca.stream.OcaStreams;
import java.io.OutputStream;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.security.Security;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;

/** A provider that draws random bytes while it loads, and a client of a JDK that lacks one. */
public final class Neighbour extends Provider {
  private static final long serialVersionUID = 1;

  public Neighbour() throws InterruptedException {
    super("Neighbour", "1", "");
    SecureRandom random = new SecureRandom();
    random.nextLong();
    // This one would wait for ever if a generator looked up a provider while it works.
    Thread other =
        new Thread(
            () -> {
              random.nextLong();
              random.reseed();
              random.nextLong();
            });
    other.start();
    other.join();
  }

  /** With the name of a provider, uses OCA without it and then with it. */
  public static void main(String[] args) throws Exception {
    if (args.length == 0) {
      SecureRandom random = new SecureRandom();
      random.nextLong();
      System.out.println(
          random.getAlgorithm()
              + Stream.of(Security.getProviders())
                  .map(provider -> " " + provider.getName())
                  .collect(Collectors.joining()));
      return;
    }
    Provider removed = Security.getProvider(args[0]);
    Security.removeProvider(args[0]);
    Security.insertProviderAt(new OcaProvider(), 1);
    OcaStreams streams = OcaStreams.withKey(new SecretKeySpec(new byte[32], "OCA"));
    List<Callable<?>> uses =
        List.of(
            SecureRandom::new,
            OcaGmac::new,
            () -> streams.newOutputStream(OutputStream.nullOutputStream()));
    for (Callable<?> use : uses) {
      try {
        use.call();
      } catch (ProviderException e) {
        System.out.println(e.getMessage());
      }
    }
    Security.addProvider(removed);
    for (Callable<?> use : uses) {
      use.call();
    }
    System.out.println(new SecureRandom().getAlgorithm());
  }
}
