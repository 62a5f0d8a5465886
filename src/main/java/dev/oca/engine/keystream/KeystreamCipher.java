package dev.oca.engine.keystream;

import dev.oca.engine.safety.Guard;
import java.util.Arrays;

/**
 * Cipher "OCA", as the provider and the plain classes share it: a key and nonce, and a place in
 * their keystream. After an abnormal exit it refuses until the next {@link #init}. Callers check
 * array ranges. Not thread-safe.
 */
public final class KeystreamCipher {
  private final KeySchedule schedule = new KeySchedule();
  private final Guard guard = new Guard();
  private Keystream keystream = new Keystream(DrivingPair.standard());
  private boolean keyed;

  /** Creates a cipher that needs {@code init} before use. */
  public KeystreamCipher() {}

  /** Starts at position 0. */
  public void init(boolean encrypting, byte[] key, byte[] nonce, DrivingPair pair) {
    init(encrypting, key, nonce, pair, 0);
  }

  /** Starts at a position. After any failure the cipher has no key. */
  public void init(boolean encrypting, byte[] key, byte[] nonce, DrivingPair pair, long position) {
    keyed = false;
    KeySchedule.checkNonce(nonce);
    byte[] seed =
        schedule.derive(encrypting, key, pair.label(), pair.detail(nonce), Keystream.SEED_BYTES);
    if (guard.isBroken() || !pair.name().equals(keystream.pair().name())) {
      keystream = new Keystream(pair);
    }
    guard.begin();
    keystream.start(seed);
    Arrays.fill(seed, (byte) 0);
    keystream.seek(position);
    guard.end();
    keyed = true;
  }

  /** Makes the cipher refuse until the next {@code init}. */
  public void dropKey() {
    keyed = false;
  }

  public boolean hasKey() {
    return keyed;
  }

  public long position() {
    if (!keyed) {
      throw new IllegalStateException("the cipher has no key; call init first");
    }
    guard.refuseUntilInit();
    return keystream.position();
  }

  /** Throws what {@link #xor} would throw for this many bytes, and changes nothing. */
  public void checkAccepts(long length) {
    keystream.pair().checkRemaining(position(), length);
  }

  /** Writes the input XOR the keystream. The two ranges may overlap. */
  public void xor(byte[] in, int inOffset, int length, byte[] out, int outOffset) {
    checkAccepts(length);
    guard.begin();
    keystream.xor(in, inOffset, length, out, outOffset);
    guard.end();
  }

  /** Writes the next bytes of the keystream itself. */
  public void fill(byte[] out, int length) {
    checkAccepts(length);
    guard.begin();
    keystream.fill(out, 0, length);
    guard.end();
  }

  public void seek(long target) {
    checkAccepts(0);
    keystream.pair().checkPosition(target);
    guard.begin();
    keystream.seek(target);
    guard.end();
  }
}
