package dev.oca.engine.jdk;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import javax.crypto.Mac;
import org.jspecify.annotations.Nullable;

/**
 * HKDF-SHA-256 (RFC 5869) with no salt, over the JDK's HMAC. JDK 17 has no HKDF, and Bouncy
 * Castle's would make every cipher verify a large signed jar. Not thread-safe.
 */
public final class Hkdf {
  private static final int HASH_BYTES = 32;

  private final Mac extract = Jdk.hmacSha256();
  private final Mac expand = Jdk.hmacSha256();
  private final AesKey key = new AesKey();

  /**
   * The secret whose extracted key is in {@code expand}. A call with the same secret skips the
   * extraction.
   */
  private byte @Nullable [] lastSecret;

  /** Creates a deriver, which is reusable unless a call ends abnormally. */
  public Hkdf() {
    // No salt means a hash's length of zeros, which is what a new key holds.
    init(extract);
  }

  /**
   * Derives {@code length} bytes, at most 8,160, with the ASCII label and then the detail as {@code
   * info}.
   */
  public byte[] derive(byte[] secret, String label, byte[] detail, int length) {
    if (lastSecret == null || !MessageDigest.isEqual(secret, lastSecret)) {
      extractFrom(secret);
    }
    // The block before, the info and a counter. The first block has none before it.
    byte[] message = new byte[HASH_BYTES + label.length() + detail.length + 1];
    System.arraycopy(label.getBytes(US_ASCII), 0, message, HASH_BYTES, label.length());
    System.arraycopy(detail, 0, message, HASH_BYTES + label.length(), detail.length);
    byte[] derived = new byte[length];
    for (int at = 0; at < length; at += HASH_BYTES) {
      int from = at == 0 ? HASH_BYTES : 0;
      message[message.length - 1]++;
      expand.update(message, from, message.length - from);
      byte[] block = expand.doFinal();
      System.arraycopy(block, 0, message, 0, HASH_BYTES);
      System.arraycopy(block, 0, derived, at, Math.min(HASH_BYTES, length - at));
      Arrays.fill(block, (byte) 0);
    }
    Arrays.fill(message, (byte) 0);
    return derived;
  }

  private void extractFrom(byte[] secret) {
    byte[] extracted = extract.doFinal(secret);
    key.set(extracted, 0);
    Arrays.fill(extracted, (byte) 0);
    init(expand);
    if (lastSecret != null) {
      Arrays.fill(lastSecret, (byte) 0);
    }
    lastSecret = secret.clone();
  }

  private void init(Mac mac) {
    try {
      mac.init(key);
    } catch (GeneralSecurityException e) {
      throw Jdk.unusable("HMAC", e);
    }
  }
}
