package dev.oca.engine.auth;

import dev.oca.engine.keystream.DrivingPair;
import dev.oca.engine.keystream.KeySchedule;
import dev.oca.engine.keystream.Keystream;
import dev.oca.engine.safety.Guard;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import javax.crypto.AEADBadTagException;
import org.jspecify.annotations.Nullable;

/**
 * Cipher "OCA-GMAC", as the provider and the plain classes share it. A call that is refused
 * consumes nothing. After an abnormal exit it refuses until the next {@link #init}. Not
 * thread-safe.
 */
public final class AeadCipher {
  public static final int TAG_BYTES = Gmac.TAG_BYTES;

  /** Decryption holds a message in one array, so a longer one could never be opened. */
  private static final long LIMIT_BYTES = (1L << 31) - 32;

  private static final String LABEL = "OCA/1 aead";
  private static final int LENGTHS_BYTES = 2 * Long.BYTES;

  private enum Phase {
    UNKEYED,
    ENCRYPTING,
    DECRYPTING,
    SPENT
  }

  private final KeySchedule schedule = new KeySchedule();
  private final Guard guard = new Guard();
  private Keystream keystream = new Keystream(DrivingPair.standard());
  private Gmac gmac;
  private final byte[] iv = new byte[Gmac.IV_BYTES];
  private Phase phase = Phase.UNKEYED;
  private long aadBytes;

  /** The message bytes given so far. When decrypting they are in {@code held}, tag included. */
  private int inputBytes;

  private byte[] held = new byte[0];

  /** Creates a cipher that needs {@code init} before use. */
  public AeadCipher() {
    this(new Gmac());
  }

  /** For the self-test, whose MAC has short segments. */
  AeadCipher(Gmac gmac) {
    this.gmac = gmac;
  }

  /** Starts a message, and forgets any that was under way. After any failure it has no key. */
  public void init(boolean encrypting, byte[] key, byte[] nonce) {
    phase = Phase.UNKEYED;
    KeySchedule.checkNonce(nonce);
    byte[] derived =
        schedule.derive(encrypting, key, LABEL, nonce, Keystream.SEED_BYTES + Gmac.KEY_BYTES);
    if (guard.isBroken()) {
      keystream = new Keystream(DrivingPair.standard());
      gmac = new Gmac();
    }
    guard.begin();
    keystream.start(derived);
    gmac.setKey(derived, Keystream.SEED_BYTES);
    Arrays.fill(derived, (byte) 0);
    startMessage();
    guard.end();
    phase = encrypting ? Phase.ENCRYPTING : Phase.DECRYPTING;
  }

  private void startMessage() {
    aadBytes = 0;
    inputBytes = 0;
    held = new byte[0];
  }

  /** Throws what {@link #updateAad} would throw for this many bytes, and changes nothing. */
  public void checkAcceptsAad(int length) {
    checkAccepts(length);
    if (inputBytes > 0) {
      throw new IllegalStateException("associated data must come before the message");
    }
  }

  public void updateAad(byte[] aad, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, aad.length);
    checkAcceptsAad(length);
    guard.begin();
    gmac.update(aad, offset, length);
    aadBytes += length;
    guard.end();
  }

  /** Returns exactly how many bytes {@code doFinal} would write for this much more input. */
  public long outputSize(int length) {
    return phase == Phase.DECRYPTING
        ? Math.max(0, (long) inputBytes + length - TAG_BYTES)
        : (long) length + TAG_BYTES;
  }

  /** Returns the bytes written: {@code length} when encrypting, and 0 when decrypting. */
  public int update(byte[] in, int inOffset, int length, byte[] out, int outOffset) {
    Objects.checkFromIndexSize(inOffset, length, in.length);
    checkAccepts(length);
    boolean encrypting = phase == Phase.ENCRYPTING;
    if (encrypting) {
      Objects.checkFromIndexSize(outOffset, length, out.length);
    }
    guard.begin();
    if (encrypting) {
      encrypt(in, inOffset, length, out, outOffset);
    } else {
      hold(in, inOffset, length);
    }
    guard.end();
    return encrypting ? length : 0;
  }

  /** Ends the message, and returns the bytes written. */
  public int doFinal(byte[] in, int inOffset, int length, byte[] out, int outOffset)
      throws AEADBadTagException {
    checkAccepts(length);
    int size = (int) outputSize(length);
    Objects.checkFromIndexSize(outOffset, size, out.length);
    Objects.checkFromIndexSize(inOffset, length, in.length);
    guard.begin();
    AEADBadTagException refusal = null;
    if (phase == Phase.ENCRYPTING) {
      encrypt(in, inOffset, length, out, outOffset);
      gmac.sign(iv, lengths(inputBytes), 0, LENGTHS_BYTES, out, outOffset + length);
      phase = Phase.SPENT;
    } else {
      hold(in, inOffset, length);
      refusal = verify(size);
      if (refusal == null) {
        keystream.seek(0);
        keystream.xor(held, 0, size, out, outOffset);
      }
      startMessage();
    }
    guard.end();
    if (refusal != null) {
      throw refusal;
    }
    return size;
  }

  /** Ends the message, and returns the output in a new array. */
  public byte[] doFinal(byte[] in, int offset, int length) throws AEADBadTagException {
    checkAccepts(length);
    byte[] out = new byte[(int) outputSize(length)];
    doFinal(in, offset, length, out, 0);
    return out;
  }

  private void encrypt(byte[] in, int inOffset, int length, byte[] out, int outOffset) {
    keystream.xor(in, inOffset, length, out, outOffset);
    gmac.update(out, outOffset, length);
    inputBytes += length;
  }

  /** Ends the MAC's message whatever the input, for the cipher may go on to another. */
  private @Nullable AEADBadTagException verify(int size) {
    if (inputBytes < TAG_BYTES) {
      gmac.forgetMessage();
      return new AEADBadTagException(
          "the input has " + inputBytes + " bytes, less than its 16-byte tag");
    }
    gmac.update(held, 0, size);
    return gmac.verify(iv, lengths(size), 0, LENGTHS_BYTES, held, size)
        ? null
        : new AEADBadTagException(
            "the tag does not match: wrong key, nonce or associated data, or a changed message");
  }

  private byte[] lengths(long ciphertextBytes) {
    return ByteBuffer.allocate(LENGTHS_BYTES).putLong(aadBytes).putLong(ciphertextBytes).array();
  }

  private void hold(byte[] in, int offset, int length) {
    int needed = inputBytes + length;
    if (needed > held.length) {
      held = Arrays.copyOf(held, (int) Math.max(needed, Math.min(2L * held.length, LIMIT_BYTES)));
    }
    System.arraycopy(in, offset, held, inputBytes, length);
    inputBytes = needed;
  }

  /** Throws what {@link #update} would throw for this many bytes, and changes nothing. */
  public void checkAccepts(int length) {
    if (phase == Phase.UNKEYED) {
      throw new IllegalStateException("the cipher has no key; call init first");
    }
    guard.refuseUntilInit();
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
