package dev.oca.crypto;

import dev.oca.engine.Hkdf;
import dev.oca.engine.RawKey;
import java.security.MessageDigest;
import java.util.Arrays;

/** Turns a key and nonce into derived bytes, and refuses the last pair that encrypted. */
final class KeySchedule {

  private static final int MIN_NONCE_BYTES = 12;
  private static final int MAX_NONCE_BYTES = 32;

  private final Hkdf hkdf = new Hkdf();
  private final String label;
  private final int length;

  /** The start of what was derived for the last encryption. It names the key without being it. */
  private byte[] lastEncryption = new byte[0];

  KeySchedule(String label, int length) {
    this.label = label;
    this.length = length;
  }

  static void checkNonce(byte[] nonce) {
    if (nonce.length < MIN_NONCE_BYTES || nonce.length > MAX_NONCE_BYTES) {
      throw new IllegalArgumentException("a nonce has 12 to 32 bytes, not " + nonce.length);
    }
  }

  byte[] derive(boolean encrypting, byte[] key, byte[] nonce) {
    RawKey.checkLength(key);
    checkNonce(nonce);
    byte[] derived = hkdf.derive(key, label, nonce, length);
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
