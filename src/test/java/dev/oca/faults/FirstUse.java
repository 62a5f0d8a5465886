package dev.oca.faults;

import dev.oca.OcaProvider;
import dev.oca.crypto.OcaCipher;
import dev.oca.crypto.OcaGmac;
import dev.oca.crypto.OcaMessages;
import dev.oca.random.OcaRandom;
import dev.oca.random.OcaRandomParameters;
import dev.oca.random.OcaSecureRandom;
import dev.oca.stream.Argon2Cost;
import dev.oca.stream.OcaStreams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.security.SecureRandom;
import java.security.Security;
import java.util.concurrent.FutureTask;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;

/**
 * Meets a shortage in a JVM's very first use of a service, where classes are initialised and the
 * self-tests run, and tries again as it eases. Or makes that use on the smallest stack that a
 * thread can have.
 *
 * <pre>FirstUse stack|heap|smallest SERVICE</pre>
 */
public final class FirstUse {
  private FirstUse() {}

  public static void main(String[] args) throws Exception {
    // What the JDK does before it reaches OCA is beyond OCA's help.
    Security.getProviders();
    SecureRandom.getInstance("SHA1PRNG");
    SecretKeySpec key = new SecretKeySpec(new byte[32], "OCA");
    OcaProvider provider = new OcaProvider();
    if (args[1].startsWith("OCA")) {
      Cipher.getInstance("DES", "SunJCE")
          .init(Cipher.ENCRYPT_MODE, new SecretKeySpec(new byte[8], "DES"));
      Security.addProvider(provider);
    }
    if (args[1].equals("OcaCipher")) {
      // Linking this class makes the JDK verify Bouncy Castle's jar.
      Class.forName("dev.oca.crypto.OcaCipher");
    }
    Script.Action use =
        switch (args[1]) {
          case "SecureRandom" ->
              () -> {
                SecureRandom random = SecureRandom.getInstance("OCA", provider);
                random.nextLong();
                random.reseed();
                random.nextBytes(new byte[40_000]);
              };
          case "seeded" -> () -> OcaProvider.seededRandom(new byte[1]).nextLong();
          case "OcaRandom" -> () -> OcaRandom.seeded(1).nextLong();
          case "OcaSecureRandom" -> () -> new OcaSecureRandom().nextLong();
          case "pair" ->
              () ->
                  SecureRandom.getInstance("OCA", new OcaRandomParameters("d33-1"), provider)
                      .nextLong();
          case "OcaCipher" -> () -> new OcaCipher().init(true, new byte[32], new byte[12]);
          case "OcaGmac" ->
              () -> {
                OcaGmac aead = new OcaGmac();
                aead.init(true, new byte[32], new byte[12]);
                aead.doFinal(new byte[140_000]);
              };
          case "OcaMessages" ->
              () -> {
                OcaMessages messages = OcaMessages.withKey(key);
                messages.open(messages.seal(new byte[1], new byte[1]), new byte[1]);
              };
          case "key" -> () -> roundTrip(OcaStreams.withKey(key));
          case "passphrase" ->
              () -> roundTrip(OcaStreams.withPassphrase(new char[] {'é'}, new Argon2Cost(8, 1, 1)));
          default ->
              () -> {
                Cipher cipher = Cipher.getInstance(args[1], provider);
                cipher.init(Cipher.ENCRYPT_MODE, key);
                cipher.doFinal(new byte[1]);
              };
        };
    if (args[0].equals("smallest")) {
      FutureTask<Object> task =
          new FutureTask<>(
              () -> {
                use.run();
                return "worked";
              });
      new Thread(null, task, "smallest", 1).start();
      System.out.println(task.get());
      return;
    }
    Shortage shortage = Harness.shortage(args[0]);
    int cuts = Harness.onSmallStack(() -> shortage.easeUntilDone(use));
    use.run();
    System.out.println(cuts + " calls cut short, 0 faults");
  }

  private static void roundTrip(OcaStreams streams) throws Exception {
    ByteArrayOutputStream sealed = new ByteArrayOutputStream();
    streams.encrypt(new ByteArrayInputStream(new byte[1]), sealed);
    streams.decrypt(
        new ByteArrayInputStream(sealed.toByteArray()), OutputStream.nullOutputStream());
  }
}
