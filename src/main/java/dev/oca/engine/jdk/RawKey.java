package dev.oca.engine.jdk;

import java.security.Key;
import java.util.ArrayList;
import java.util.List;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;

/** Gets the bytes out of a caller's key. */
public final class RawKey {
  public static final int BYTES = AesKey.BYTES;

  private RawKey() {}

  /**
   * Returns a copy that the caller may wipe, even of a key that hands out its own array.
   *
   * @throws IllegalArgumentException unless it is a secret key of 32 raw bytes
   */
  public static byte[] bytes(@Nullable Key key) {
    byte[] raw =
        key instanceof SecretKey && "RAW".equalsIgnoreCase(key.getFormat())
            ? key.getEncoded()
            : null;
    if (raw == null) {
      throw new IllegalArgumentException("OCA needs a SecretKey in RAW format");
    }
    checkLength(raw);
    return raw.clone();
  }

  /**
   * Returns the bytes of each key.
   *
   * @throws IllegalArgumentException if there is no key, or one does not have 32 raw bytes
   */
  public static List<byte[]> ring(List<? extends SecretKey> keys) {
    List<byte[]> raw = new ArrayList<>();
    for (SecretKey key : keys) {
      try {
        raw.add(bytes(key));
      } catch (IllegalArgumentException e) {
        String place = "key number " + (raw.size() + 1) + " of " + keys.size();
        throw keys.size() == 1 ? e : new IllegalArgumentException(place + ": " + e.getMessage(), e);
      }
    }
    if (raw.isEmpty()) {
      throw new IllegalArgumentException("the list of keys is empty");
    }
    return raw;
  }

  public static void checkLength(byte[] key) {
    if (key.length != BYTES) {
      throw new IllegalArgumentException("a key has 32 bytes, not " + key.length);
    }
  }
}
