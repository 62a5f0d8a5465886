package dev.oca.engine.keystream;

import dev.oca.engine.jdk.AesKey;
import dev.oca.engine.jdk.Jdk;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.ShortBufferException;
import javax.crypto.spec.IvParameterSpec;

/**
 * Whole keystream blocks. Block i is AES-256-decrypt(k, s[i+1]) XOR s[i], which is CBC decryption
 * of the orbit: HotSpot runs that mode several blocks at a time.
 */
public final class BlockStream {
  public static final int BLOCK_BYTES = Orbit.BLOCK_BYTES;

  /** The key, then the first state. */
  public static final int SEED_BYTES = AesKey.BYTES + BLOCK_BYTES;

  /**
   * HotSpot uses the AES instructions only once the caller is hot, which it counts in calls and not
   * in bytes. So a JVM's first calls are tiny, and it is warm after a megabyte or two.
   */
  private static final int COLD_CALLS = 30_000;

  private static final String MODE = "AES/CBC/NoPadding";
  private static final int COLD_SLICE_BYTES = 64;
  private static final int SLICE_BYTES = 8192;

  /** Counted without a lock: a lost update only delays the longer slices. */
  private static int coldCalls;

  private Cipher aes = Jdk.cipher(MODE);
  private final AesKey key = new AesKey();
  private final Orbit orbit;
  private final byte[] discarded = new byte[BLOCK_BYTES];

  /** Creates a stream that must be started before use. */
  public BlockStream(DrivingPair pair) {
    orbit = pair.newOrbit();
  }

  public void start(byte[] seed) {
    orbit.start(seed, AesKey.BYTES);
    rekey(seed);
  }

  /** Takes the first 32 bytes as the key, in place of the old one, and keeps the state. */
  public void rekey(byte[] source) {
    key.set(source, 0);
    Jdk.init(
        aes,
        Cipher.DECRYPT_MODE,
        key,
        new IvParameterSpec(orbit.bytes(), orbit.current(), BLOCK_BYTES));
  }

  /**
   * Overwrites the last block that SunJCE's CBC decrypted, which it keeps through a rekey. With the
   * state before it, that block is the last 16 bytes of keystream.
   */
  public void forgetLastBlock() {
    chainOnCurrentState();
  }

  /**
   * Replaces the JDK's cipher, whose Java code keeps one old block for good once HotSpot has
   * switched to the AES instructions. The new cipher needs a {@link #rekey}.
   */
  public void replaceCipher() {
    Cipher next = Jdk.cipher(MODE);
    wipe();
    aes = next;
  }

  /**
   * Overwrites the key, here and in the JDK's schedule, before either is dropped. It works after an
   * abnormal exit too. The stream then needs a {@link #rekey}.
   */
  public void wipe() {
    // Not zeros: SunJCE skips a key that equals its last, which an error can leave zeroed.
    byte[] filler = new byte[AesKey.BYTES];
    Arrays.fill(filler, (byte) 1);
    key.set(filler, 0);
    Jdk.init(aes, Cipher.DECRYPT_MODE, key, new IvParameterSpec(filler, 0, BLOCK_BYTES));
    decrypt(0, BLOCK_BYTES, discarded, 0);
  }

  void jump(long blocks) {
    orbit.jump(blocks);
    chainOnCurrentState();
  }

  /** CBC chains on the last block that it saw, so this sets the IV without a new init. */
  private void chainOnCurrentState() {
    decrypt(orbit.current(), BLOCK_BYTES, discarded, 0);
  }

  /** Writes the next {@code length} bytes, a multiple of the block size. */
  public void next(byte[] out, int offset, int length) {
    for (int done = 0; done < length; ) {
      int count = orbit.advance(length - done);
      decrypt(orbit.current() + BLOCK_BYTES - count, count, out, offset + done);
      done += count;
    }
  }

  private static int nextSliceBytes(int length) {
    if (coldCalls >= COLD_CALLS) {
      return SLICE_BYTES;
    }
    coldCalls += 1 + length / COLD_SLICE_BYTES;
    return COLD_SLICE_BYTES;
  }

  private void decrypt(int from, int length, byte[] out, int offset) {
    try {
      int slice = nextSliceBytes(length);
      for (int at = 0; at < length; at += slice) {
        aes.update(orbit.bytes(), from + at, Math.min(slice, length - at), out, offset + at);
      }
    } catch (ShortBufferException e) {
      throw Jdk.unusable("AES", e);
    }
  }
}
