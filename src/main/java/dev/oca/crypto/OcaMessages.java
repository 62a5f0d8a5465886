package dev.oca.crypto;

import dev.oca.engine.auth.AeadCipher;
import dev.oca.engine.auth.AeadSelfTest;
import dev.oca.engine.jdk.Hkdf;
import dev.oca.engine.jdk.Jdk;
import dev.oca.engine.jdk.RawKey;
import dev.oca.engine.keystream.KeySchedule;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import javax.crypto.AEADBadTagException;
import javax.crypto.SecretKey;

/**
 * Encrypts and authenticates data that fits in memory, such as a database field or a cookie.
 *
 * <pre>{@code
 * OcaMessages messages = OcaMessages.withKey(KeyFile.create(Path.of("messages.key")));
 * byte[] context = "invoice 7".getBytes(StandardCharsets.UTF_8);
 * byte[] sealed = messages.seal("42 euros".getBytes(StandardCharsets.UTF_8), context);
 * byte[] opened = messages.open(sealed, context);
 * }</pre>
 *
 * <p>A sealed message is 45 bytes longer than its plaintext: a version, the key's ID of 4 bytes, a
 * nonce of 24 bytes from the operating system, and the tag of OCA-GMAC. The ID shows which messages
 * share a key.
 *
 * <p>Instances are immutable and thread-safe, and need no registered provider.
 *
 * @since 1.3.0
 */
public final class OcaMessages {
  private static final byte VERSION = 1;
  private static final int ID_BYTES = 4;
  private static final int PREFIX_BYTES = 1 + ID_BYTES;
  private static final int BODY_AT = PREFIX_BYTES + KeySchedule.NONCE_BYTES;
  private static final int ADDED_BYTES = BODY_AT + AeadCipher.TAG_BYTES;

  /** Of plaintext and context together. The sealed message then fits an array. */
  private static final long MAX_BYTES = (1L << 31) - 64;

  private final List<byte[]> keys;

  /** For each key, the version and the ID with which its messages start. */
  private final byte[][] prefixes;

  private OcaMessages(List<byte[]> keys) {
    AeadSelfTest.shared().require();
    this.keys = keys;
    prefixes = new byte[keys.size()][PREFIX_BYTES];
    Hkdf hkdf = new Hkdf();
    for (int i = 0; i < prefixes.length; i++) {
      byte[] id = hkdf.derive(keys.get(i), "OCA/1 key id", new byte[0], ID_BYTES);
      prefixes[i][0] = VERSION;
      System.arraycopy(id, 0, prefixes[i], 1, ID_BYTES);
    }
  }

  /**
   * Uses one key.
   *
   * @throws IllegalArgumentException unless the key has 32 raw bytes
   */
  public static OcaMessages withKey(SecretKey key) {
    return withKeys(Collections.singletonList(key));
  }

  /**
   * Seals with the first key, and opens with whichever fits. To rotate keys, put the new one first
   * and keep the old ones while their messages exist.
   *
   * @throws IllegalArgumentException if there is no key, or one does not have 32 raw bytes; the
   *     message gives its place
   */
  public static OcaMessages withKeys(List<? extends SecretKey> keys) {
    return new OcaMessages(RawKey.ring(keys));
  }

  /**
   * Returns the sealed message, which differs on every call.
   *
   * @param context what the message belongs to, such as a record's name; it may be empty. It is not
   *     stored, and {@link #open} needs the same bytes.
   * @throws IllegalArgumentException if the two together pass 2^31 - 64 bytes
   */
  public byte[] seal(byte[] plaintext, byte[] context) {
    if ((long) plaintext.length + context.length > MAX_BYTES) {
      throw new IllegalArgumentException(tooLong((long) plaintext.length + context.length));
    }
    byte[] nonce = Jdk.entropy(KeySchedule.NONCE_BYTES);
    byte[] sealed = Arrays.copyOf(prefixes[0], plaintext.length + ADDED_BYTES);
    System.arraycopy(nonce, 0, sealed, PREFIX_BYTES, nonce.length);
    try {
      start(true, 0, nonce, context).doFinal(plaintext, 0, plaintext.length, sealed, BODY_AT);
    } catch (AEADBadTagException e) {
      throw new AssertionError("only decryption checks a tag", e);
    }
    return sealed;
  }

  /**
   * Verifies a sealed message, and returns its plaintext.
   *
   * @throws AEADBadTagException if the input is too short, has an unknown version, was sealed under
   *     none of these keys, was changed, or has another context; its text cannot tell the last two
   *     apart, nor a changed key ID from an unknown key
   */
  public byte[] open(byte[] sealed, byte[] context) throws AEADBadTagException {
    checkFrame(sealed, Objects.requireNonNull(context));
    byte[] nonce = Arrays.copyOfRange(sealed, PREFIX_BYTES, BODY_AT);
    boolean known = false;
    for (int key = 0; key < prefixes.length; key++) {
      if (hasPrefix(sealed, key)) {
        known = true;
        try {
          return start(false, key, nonce, context)
              .doFinal(sealed, BODY_AT, sealed.length - BODY_AT);
        } catch (AEADBadTagException e) {
          // Another key may have the same ID.
        }
      }
    }
    throw new AEADBadTagException(
        known
            ? "the message was changed, or its context is wrong"
            : "the message has an unknown key, with the ID "
                + HexFormat.of().formatHex(sealed, 1, PREFIX_BYTES)
                + "; add that key to withKeys");
  }

  /**
   * Whether a message bears the ID of the first key, and so need not be sealed again after a
   * rotation. It verifies nothing, and is false for anything too short to be a sealed message. Two
   * keys have the same ID with a chance of 2^-32.
   */
  public boolean isCurrent(byte[] sealed) {
    return sealed.length >= ADDED_BYTES && hasPrefix(sealed, 0);
  }

  private static void checkFrame(byte[] sealed, byte[] context) throws AEADBadTagException {
    if (sealed.length < ADDED_BYTES) {
      throw new AEADBadTagException(
          "the input is too short: it has "
              + sealed.length
              + " bytes, and a sealed message has at least "
              + ADDED_BYTES);
    }
    // The byte is not repeated, since the input may be plaintext that was never sealed.
    if (sealed[0] != VERSION) {
      throw new AEADBadTagException(
          "the input has an unknown version: it is not a sealed message, or a newer OCA sealed it");
    }
    long length = (long) sealed.length - ADDED_BYTES + context.length;
    if (length > MAX_BYTES) {
      throw new AEADBadTagException(tooLong(length));
    }
  }

  private static String tooLong(long length) {
    return length
        + " bytes of message and context pass the limit of 2^31 - 64; use OcaStreams for long data";
  }

  private boolean hasPrefix(byte[] sealed, int key) {
    return Arrays.equals(sealed, 0, PREFIX_BYTES, prefixes[key], 0, PREFIX_BYTES);
  }

  /** Each call has a cipher of its own, so no state is shared, or outlives a failure. */
  private AeadCipher start(boolean encrypting, int key, byte[] nonce, byte[] context) {
    AeadCipher cipher = new AeadCipher();
    cipher.init(encrypting, keys.get(key), nonce);
    cipher.updateAad(prefixes[key], 0, PREFIX_BYTES);
    cipher.updateAad(context, 0, context.length);
    return cipher;
  }
}
