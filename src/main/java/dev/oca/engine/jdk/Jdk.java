package dev.oca.engine.jdk;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.security.Security;
import java.security.spec.AlgorithmParameterSpec;
import java.util.Iterator;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's primitives, always by provider name: with OCA first in the provider list, an unnamed
 * request could come back to OCA.
 */
public final class Jdk {
  /**
   * Made on first use, with no lock and in no static initialiser: finding SUN may load another
   * provider that draws random bytes, and so comes back here.
   */
  private static volatile @Nullable SecureRandom system;

  // A self-test finds these, and they are kept. Looking one up can wait for a provider that is
  // loading, which may itself wait for the lock of the generator that asks.
  private static volatile @Nullable Provider sun;
  private static volatile @Nullable Provider sunJce;

  private Jdk() {}

  /** Reads bytes from the operating system, with no buffer between and without blocking. */
  public static byte[] entropy(int length) {
    // Asking Windows-PRNG for a seed of no bytes crashes the JVM.
    return length == 0 ? new byte[0] : system().generateSeed(length);
  }

  /** Returns a new SHA-256 digest. */
  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256", sun());
    } catch (GeneralSecurityException e) {
      throw unusable("SHA-256", e);
    }
  }

  static Mac hmacSha256() {
    try {
      // SunJCE looks for its digest among the installed providers. If SUN is missing, this gives
      // the clearer error.
      provider("SUN");
      return Mac.getInstance("HmacSHA256", sunJce());
    } catch (GeneralSecurityException e) {
      throw unusable("HMAC", e);
    }
  }

  public static Cipher cipher(String transformation) {
    try {
      return Cipher.getInstance(transformation, sunJce());
    } catch (GeneralSecurityException e) {
      throw unusable(transformation, e);
    }
  }

  public static void init(
      Cipher cipher, int mode, AesKey key, @Nullable AlgorithmParameterSpec parameters) {
    try {
      // Nothing is drawn from this generator. Without one, init would ask for the default.
      cipher.init(mode, key, parameters, system());
    } catch (GeneralSecurityException e) {
      throw unusable(cipher.getAlgorithm(), e);
    }
  }

  /** Throws a shortage of stack or heap as itself, which the JDK wraps as a missing algorithm. */
  public static ProviderException unusable(String algorithm, GeneralSecurityException failure) {
    throwIfShortage(failure);
    return new ProviderException(
        "OCA needs the JDK's " + algorithm + ": " + failure.getMessage(), failure);
  }

  private static void throwIfShortage(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof VirtualMachineError shortage) {
        throw shortage;
      }
    }
  }

  private static Provider sun() {
    Provider found = sun;
    if (found == null) {
      found = provider("SUN");
      sun = found;
    }
    return found;
  }

  private static Provider sunJce() {
    Provider found = sunJce;
    if (found == null) {
      sun();
      found = provider("SunJCE");
      sunJce = found;
    }
    return found;
  }

  private static Provider provider(String name) {
    Provider provider = Security.getProvider(name);
    if (provider == null) {
      throw new ProviderException(
          "OCA needs the JDK's provider "
              + name
              + ", which is not installed; keep it among the security.provider.N of java.security,"
              + " numbered without gaps, and do not remove it");
    }
    return provider;
  }

  private static SecureRandom system() {
    SecureRandom random = system;
    if (random == null) {
      try {
        random = newSystem();
      } catch (GeneralSecurityException e) {
        throw unusable("entropy source", e);
      }
      system = random;
    }
    return random;
  }

  private static SecureRandom newSystem() throws GeneralSecurityException {
    if (sun().getService("SecureRandom", "NativePRNGNonBlocking") != null) {
      return SecureRandom.getInstance("NativePRNGNonBlocking", sun());
    }
    // DRBG is the last resort. Its generateSeed reads java.security.egd, and if that cannot be
    // opened it times threads, for seconds on each call.
    Provider windows = newSunMscapi();
    return windows == null
        ? SecureRandom.getInstance("DRBG", sun())
        : SecureRandom.getInstance("Windows-PRNG", windows);
  }

  /**
   * Makes a SunMSCAPI of OCA's own, or returns null if the runtime has none that works. Looking up
   * the installed one would load or wait for every provider ahead of it, and would find nothing
   * while SunMSCAPI itself is loading.
   */
  private static @Nullable Provider newSunMscapi() {
    Jdk.class.getModule().addUses(Provider.class);
    try {
      // Unlike the loader's own iterator, its stream constructs no provider unasked.
      Iterator<ServiceLoader.Provider<Provider>> offers =
          ServiceLoader.load(ModuleLayer.boot(), Provider.class).stream().iterator();
      while (offers.hasNext()) {
        ServiceLoader.Provider<Provider> offer = offers.next();
        if ("jdk.crypto.mscapi".equals(offer.type().getModule().getName())) {
          return offer.get();
        }
      }
    } catch (ServiceConfigurationError e) {
      throwIfShortage(e);
    }
    return null;
  }
}
