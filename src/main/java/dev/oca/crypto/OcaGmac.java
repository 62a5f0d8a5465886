package dev.oca.crypto;

import dev.oca.engine.Gmac;
import dev.oca.engine.Keystream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import javax.crypto.AEADBadTagException;

/**
 * The authenticated cipher behind Cipher "OCA-GMAC": the OCA keystream, then AES-256-GMAC.
 *
 * <p>The output is the ciphertext and a 16-byte tag. Decryption releases nothing until the tag is
 * verified. In both directions the message is held in memory, and with its associated data it may
 * have at most 2^31 - 32 bytes: for long data use {@code dev.oca.stream}.
 *
 * <p>Input and output may overlap. A call that is refused for its arguments consumes nothing. Not
 * thread-safe.
 */
public final class OcaGmac {
  /** The length of the tag that follows the ciphertext. */
  public static final int TAG_BYTES = Gmac.TAG_BYTES;

  /** The JDK's GMAC keeps its input, with the two lengths, in one array. */
  private static final long LIMIT_BYTES = (1L << 31) - 32;

  private static final byte[] ZERO_IV = new byte[Gmac.IV_BYTES];
  private static final byte[] EMPTY = new byte[0];

  private enum Phase {
    UNKEYED,
    ENCRYPTING,
    DECRYPTING,
    SPENT
  }

  private final KeySchedule schedule =
      new KeySchedule("OCA/1 aead", Keystream.SEED_BYTES + Gmac.KEY_BYTES);
  private final Keystream keystream = new Keystream();
  private final Gmac gmac = new Gmac();
  private Phase phase = Phase.UNKEYED;
  private long aadBytes;

  /** The message bytes given so far. When decrypting they are in {@code held}, tag included. */
  private int inputBytes;

  private byte[] held = EMPTY;

  /** Creates a cipher that needs {@code init} before use. */
  public OcaGmac() {}

  /**
   * Starts a message, and forgets any that was under way.
   *
   * @param key 32 bytes
   * @param nonce 12 to 32 bytes, never used before with this key when encrypting
   * @throws IllegalArgumentException for a wrong length, or when encrypting with the key and nonce
   *     of this object's last encryption
   */
  public void init(boolean encrypting, byte[] key, byte[] nonce) {
    phase = Phase.UNKEYED;
    byte[] derived = schedule.derive(encrypting, key, nonce);
    keystream.start(derived);
    gmac.setKey(derived, Keystream.SEED_BYTES);
    Arrays.fill(derived, (byte) 0);
    startMessage(encrypting);
  }

  private void startMessage(boolean encrypting) {
    aadBytes = 0;
    inputBytes = 0;
    held = EMPTY;
    if (encrypting) {
      gmac.startSigning(ZERO_IV);
    } else {
      gmac.startVerifying(ZERO_IV);
    }
    phase = encrypting ? Phase.ENCRYPTING : Phase.DECRYPTING;
  }

  /**
   * Adds associated data, which is authenticated and not encrypted.
   *
   * @throws IllegalStateException after message bytes
   */
  public void updateAad(byte[] aad, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, aad.length);
    checkAccepts(length);
    if (inputBytes > 0) {
      throw new IllegalStateException("associated data must come before the message");
    }
    gmac.update(aad, offset, length);
    aadBytes += length;
  }

  /** Returns exactly how many bytes {@code doFinal} would write for this much more input. */
  public long outputSize(int length) {
    return phase == Phase.DECRYPTING
        ? Math.max(0, (long) inputBytes + length - TAG_BYTES)
        : (long) length + TAG_BYTES;
  }

  /**
   * Adds message bytes.
   *
   * @return the bytes written: {@code length} when encrypting, and 0 when decrypting
   */
  public int update(byte[] in, int inOffset, int length, byte[] out, int outOffset) {
    Objects.checkFromIndexSize(inOffset, length, in.length);
    checkAccepts(length);
    if (phase == Phase.DECRYPTING) {
      hold(in, inOffset, length);
      return 0;
    }
    Objects.checkFromIndexSize(outOffset, length, out.length);
    keystream.xor(in, inOffset, length, out, outOffset);
    gmac.update(out, outOffset, length);
    inputBytes += length;
    return length;
  }

  /**
   * Ends the message. Another encryption needs a new nonce; a decryption may be repeated.
   *
   * @return the bytes written, as {@link #outputSize} gives them
   * @throws AEADBadTagException if the message is not authentic; nothing was written
   */
  public int doFinal(byte[] in, int inOffset, int length, byte[] out, int outOffset)
      throws AEADBadTagException {
    checkAccepts(length);
    int size = (int) outputSize(length);
    Objects.checkFromIndexSize(outOffset, size, out.length);
    update(in, inOffset, length, out, outOffset);
    if (phase == Phase.ENCRYPTING) {
      phase = Phase.SPENT;
      authenticateLengths(inputBytes);
      gmac.sign(out, outOffset + length);
      return size;
    }
    try {
      verify(size);
      keystream.seek(0);
      keystream.xor(held, 0, size, out, outOffset);
      return size;
    } finally {
      startMessage(false);
    }
  }

  /** Ends the message with all of {@code in}, and returns the output in a new array. */
  public byte[] doFinal(byte[] in) throws AEADBadTagException {
    checkAccepts(in.length);
    byte[] out = new byte[(int) outputSize(in.length)];
    doFinal(in, 0, in.length, out, 0);
    return out;
  }

  private void verify(int size) throws AEADBadTagException {
    if (inputBytes < TAG_BYTES) {
      throw new AEADBadTagException(
          "the input has " + inputBytes + " bytes, less than its 16-byte tag");
    }
    gmac.update(held, 0, size);
    authenticateLengths(size);
    if (!gmac.verify(held, size)) {
      throw new AEADBadTagException(
          "the tag does not match: wrong key, nonce or associated data, or a changed message");
    }
  }

  private void authenticateLengths(long ciphertextBytes) {
    byte[] lengths =
        ByteBuffer.allocate(2 * Long.BYTES).putLong(aadBytes).putLong(ciphertextBytes).array();
    gmac.update(lengths, 0, lengths.length);
  }

  private void hold(byte[] in, int offset, int length) {
    int needed = inputBytes + length;
    if (needed > held.length) {
      held = Arrays.copyOf(held, (int) Math.max(needed, Math.min(2L * held.length, LIMIT_BYTES)));
    }
    System.arraycopy(in, offset, held, inputBytes, length);
    inputBytes = needed;
  }

  private void checkAccepts(int length) {
    if (phase == Phase.UNKEYED) {
      throw new IllegalStateException("the cipher has no key; call init first");
    }
    if (phase == Phase.SPENT) {
      throw new IllegalStateException(
          "this nonce has encrypted a message; call init with a new one");
    }
    long total = aadBytes + inputBytes + length - (phase == Phase.DECRYPTING ? TAG_BYTES : 0);
    if (total > LIMIT_BYTES) {
      throw new IllegalStateException(
          total
              + " bytes pass the limit of 2^31 - 32 for one message; use the streams in dev.oca.stream");
    }
  }
}
