package dev.oca.engine;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.security.Security;
import java.security.spec.AlgorithmParameterSpec;
import javax.crypto.Cipher;

/**
 * The JDK's primitives, always by provider name: with OCA first in the provider list, an unnamed
 * request could come back to OCA.
 */
public final class Jdk {
  /**
   * For {@code Cipher.init}, which otherwise asks for the default generator. Every call gives its
   * own IV, so nothing is drawn from it.
   */
  private static final SecureRandom SYSTEM = systemRandom();

  private Jdk() {}

  /** Reads bytes from the operating system, with no buffer between and without blocking. */
  public static byte[] entropy(int length) {
    return SYSTEM.generateSeed(length);
  }

  /** Returns a new SHA-256 digest. */
  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256", "SUN");
    } catch (GeneralSecurityException e) {
      throw unusable("SHA-256", e);
    }
  }

  static Cipher cipher(String transformation) {
    try {
      return Cipher.getInstance(transformation, "SunJCE");
    } catch (GeneralSecurityException e) {
      throw unusable(transformation, e);
    }
  }

  static void init(Cipher cipher, int mode, AesKey key, AlgorithmParameterSpec parameters) {
    try {
      cipher.init(mode, key, parameters, SYSTEM);
    } catch (GeneralSecurityException e) {
      throw unusable(cipher.getAlgorithm(), e);
    }
  }

  static ProviderException unusable(String algorithm, GeneralSecurityException cause) {
    return new ProviderException(
        "OCA needs the JDK's " + algorithm + ": " + cause.getMessage(), cause);
  }

  private static SecureRandom systemRandom() {
    try {
      Provider sun = Security.getProvider("SUN");
      // Windows has no NativePRNG. There, DRBG's generateSeed calls the system's generator.
      boolean unix = sun != null && sun.getService("SecureRandom", "NativePRNGNonBlocking") != null;
      return SecureRandom.getInstance(unix ? "NativePRNGNonBlocking" : "DRBG", "SUN");
    } catch (GeneralSecurityException e) {
      throw unusable("entropy source", e);
    }
  }
}
