package dev.oca.it.apps;

import dev.oca.OcaProvider;
import dev.oca.random.OcaSecureRandom;
import java.lang.reflect.Field;
import java.security.KeyPairGenerator;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.SecureRandomSpi;
import java.security.Security;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import javax.crypto.Cipher;
import javax.crypto.KeyGenerator;
import javax.crypto.spec.SecretKeySpec;

/**
 * Says whether clones would repeat a nonce or a key. A generator gets a stuck engine, so that it
 * gives the same bytes each time, as it would in two copies.
 */
public final class Nonces {
  private static final Provider OCA = new OcaProvider();

  private Nonces() {}

  public static final class Stuck extends SecureRandomSpi {
    private static final long serialVersionUID = 1;

    @Override
    protected void engineSetSeed(byte[] seed) {}

    @Override
    protected void engineNextBytes(byte[] bytes) {
      Arrays.fill(bytes, (byte) 7);
    }

    @Override
    protected byte[] engineGenerateSeed(int length) {
      return new byte[length];
    }
  }

  /** Its generator has the name of the JDK's. */
  private static final class Foreign extends Provider {
    private static final long serialVersionUID = 1;

    Foreign() {
      super("Foreign", "1", "");
      put("SecureRandom.DRBG", Stuck.class.getName());
    }
  }

  private static SecureRandom stuck(SecureRandom random) throws ReflectiveOperationException {
    Field engine = SecureRandom.class.getDeclaredField("secureRandomSpi");
    engine.setAccessible(true);
    engine.set(random, new Stuck());
    return random;
  }

  private static SecureRandom cachedDefault() {
    SecureRandom[] given = new SecureRandom[1];
    new KeyPairGenerator("") {
      @Override
      public void initialize(int bits, SecureRandom random) {
        given[0] = random;
      }
    }.initialize(0);
    return given[0];
  }

  /** Null stands for the forms of init that take no generator. */
  private static byte[] nonce(String name, SecureRandom random) throws Exception {
    Cipher cipher = Cipher.getInstance(name, OCA);
    SecretKeySpec key = new SecretKeySpec(new byte[32], "OCA");
    if (random == null) {
      cipher.init(Cipher.ENCRYPT_MODE, key);
    } else {
      cipher.init(Cipher.ENCRYPT_MODE, key, random);
    }
    return cipher.getIV();
  }

  private static KeyGenerator keys(SecureRandom random) throws Exception {
    KeyGenerator keys = KeyGenerator.getInstance("OCA", OCA);
    if (random == null) {
      keys.init(256);
    } else {
      keys.init(256, random);
    }
    return keys;
  }

  private static void report(String name, SecureRandom random) throws Exception {
    int repeats = 0;
    for (Callable<byte[]> draw :
        List.<Callable<byte[]>>of(
            () -> nonce("OCA", random),
            () -> nonce("OCA-GMAC", random),
            () -> keys(random).generateKey().getEncoded())) {
      repeats += Arrays.equals(draw.call(), draw.call()) ? 1 : 0;
    }
    System.out.println(name + " " + repeats);
  }

  public static void main(String[] args) throws Exception {
    report("default " + stuck(cachedDefault()).getAlgorithm(), null);
    for (String name : List.of("DRBG", "nativeprng", "NativePRNGNonBlocking", "SHA1PRNG")) {
      report(name, stuck(SecureRandom.getInstance(name)));
    }
    report("OCA", stuck(SecureRandom.getInstance("OCA", OCA)));
    SecureRandom direct = new OcaSecureRandom();
    Clones.report("class", Clones.upcoming(direct), nonce("OCA-GMAC", direct));

    Security.insertProviderAt(new Foreign(), 1);
    report("foreign default", null);
    report("foreign, given", new SecureRandom());
    KeyGenerator keys = keys(null);
    Security.addProvider(OCA);
    Clones.report(
        "after a change of providers",
        Arrays.copyOf(keys.generateKey().getEncoded(), 6),
        keys.generateKey().getEncoded());
  }
}
