package dev.oca.engine.keystream;

import dev.oca.engine.jdk.Hkdf;
import dev.oca.engine.jdk.RawKey;
import dev.oca.engine.safety.Guard;
import java.security.MessageDigest;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns a key and nonce into derived bytes, and refuses to encrypt twice in a row with the same
 * two.
 */
public final class KeySchedule {
  /** A generated nonce is long enough that random ones do not collide. */
  public static final int NONCE_BYTES = 24;

  private static final int MIN_NONCE_BYTES = 12;
  private static final int MAX_NONCE_BYTES = 32;

  private final Guard guard = new Guard();
  private @Nullable Hkdf hkdf;

  /**
   * The start of what was derived for the last encryption. It identifies the caller's key and
   * nonce, and holds neither.
   */
  private byte[] lastEncryption = new byte[0];

  public KeySchedule() {}

  public static void checkNonce(byte[] nonce) {
    if (nonce.length < MIN_NONCE_BYTES || nonce.length > MAX_NONCE_BYTES) {
      throw new IllegalArgumentException("a nonce has 12 to 32 bytes, not " + nonce.length);
    }
  }

  /** The detail ends with the nonce, which the caller has checked. */
  public byte[] derive(boolean encrypting, byte[] key, String label, byte[] detail, int length) {
    RawKey.checkLength(key);
    if (hkdf == null || guard.isBroken()) {
      hkdf = new Hkdf();
    }
    guard.begin();
    byte[] derived = hkdf.derive(key, label, detail, length);
    guard.end();
    if (encrypting) {
      byte[] start = Arrays.copyOf(derived, RawKey.BYTES);
      if (MessageDigest.isEqual(start, lastEncryption)) {
        throw new IllegalArgumentException(
            "this key and nonce have just been used to encrypt; use a new nonce");
      }
      lastEncryption = start;
    }
    return derived;
  }
}
