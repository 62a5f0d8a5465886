package dev.oca.engine.keystream;

import static dev.oca.engine.keystream.BlockStream.BLOCK_BYTES;

import dev.oca.engine.safety.Guard;
import java.util.Arrays;

/**
 * The keystream by the byte: seekable, and applied to messages. After an abnormal exit it must not
 * be used again, and its owner keeps a {@link Guard} to know. Not thread-safe.
 */
public final class Keystream {
  /** The length of the derived bytes that {@link #start} reads. */
  public static final int SEED_BYTES = BlockStream.SEED_BYTES;

  /** Short enough that the keystream is still in the first-level cache for the XOR. */
  private static final int MAX_PAD_BYTES = 8192;

  private final DrivingPair pair;
  private final BlockStream blocks;

  // pad[next, end) is the keystream from the current position on, and ends on a block boundary.
  private byte[] pad = new byte[BLOCK_BYTES];
  private int next;
  private int end;
  private long position;

  /** Creates a keystream that must be started before use. */
  public Keystream(DrivingPair pair) {
    this.pair = pair;
    this.blocks = new BlockStream(pair);
  }

  /**
   * Returns the keystream of Cipher "OCA" at position 0. It keeps no key schedule, which takes
   * kilobytes.
   */
  public static Keystream started(byte[] key, byte[] nonce) {
    DrivingPair pair = DrivingPair.standard();
    Keystream keystream = new Keystream(pair);
    byte[] seed =
        new KeySchedule().derive(false, key, pair.label(), pair.detail(nonce), SEED_BYTES);
    keystream.start(seed);
    Arrays.fill(seed, (byte) 0);
    return keystream;
  }

  DrivingPair pair() {
    return pair;
  }

  /** Starts at position 0 with the key and first state in {@code seed}. */
  public void start(byte[] seed) {
    blocks.start(seed);
    next = 0;
    end = 0;
    position = 0;
  }

  public long position() {
    return position;
  }

  /** Moves to any position, forwards or backwards, in time logarithmic in the distance. */
  public void seek(long target) {
    pair.checkPosition(target);
    if (target == position) {
      return;
    }
    blocks.jump(target / BLOCK_BYTES - (position + end - next) / BLOCK_BYTES);
    position = target;
    next = (int) (target % BLOCK_BYTES);
    end = next == 0 ? 0 : BLOCK_BYTES;
    blocks.next(pad, 0, end);
  }

  /** Writes the next bytes themselves. */
  public void fill(byte[] out, int offset, int length) {
    pair.checkRemaining(position, length);
    int done = Math.min(length, end - next);
    System.arraycopy(pad, next, out, offset, done);
    next += done;
    int whole = (length - done) & -BLOCK_BYTES;
    blocks.next(out, offset + done, whole);
    done += whole;
    if (done < length) {
      refill(length - done);
      next = length - done;
      System.arraycopy(pad, 0, out, offset + done, next);
    }
    position += length;
  }

  /** Writes the input XOR the keystream. The two ranges may overlap. */
  public void xor(byte[] in, int inOffset, int length, byte[] out, int outOffset) {
    pair.checkRemaining(position, length);
    int shift = outOffset - inOffset;
    if (in != out || shift <= 0 || shift >= length) {
      xorForwards(in, inOffset, length, out, outOffset);
      return;
    }
    // The output would overtake the input. Nothing is moved until it has been through the XOR.
    byte[] head = Arrays.copyOfRange(in, inOffset, outOffset);
    xorForwards(head, 0, shift, head, 0);
    xorForwards(out, outOffset, length - shift, out, outOffset);
    System.arraycopy(out, outOffset, out, outOffset + shift, length - shift);
    System.arraycopy(head, 0, out, outOffset, shift);
    Arrays.fill(head, (byte) 0);
  }

  /**
   * XORs the start of {@code data} in place, through a scratch array that is as long. That takes
   * more memory than {@link #xor}, and is faster because the two share an index.
   */
  public void xorInPlace(byte[] data, int length, byte[] scratch) {
    fill(scratch, 0, length);
    Xor.apply(scratch, 0, data, 0, data, 0, length);
  }

  private void xorForwards(byte[] in, int from, int length, byte[] out, int outOffset) {
    for (int done = 0; done < length; ) {
      int count = length - done;
      if (next == end && in != out && count >= BLOCK_BYTES) {
        // The output can serve as the pad.
        count = Math.min(count, MAX_PAD_BYTES) & -BLOCK_BYTES;
        blocks.next(out, outOffset + done, count);
        Xor.apply(in, from + done, out, outOffset + done, out, outOffset + done, count);
      } else {
        if (next == end) {
          refill(count);
        }
        count = Math.min(count, end - next);
        Xor.apply(in, from + done, pad, next, out, outOffset + done, count);
        next += count;
      }
      done += count;
    }
    position += length;
  }

  private void refill(int wanted) {
    end = (Math.min(wanted, MAX_PAD_BYTES) + BLOCK_BYTES - 1) & -BLOCK_BYTES;
    next = 0;
    if (pad.length < end) {
      pad = new byte[Math.min(Math.max(end, 2 * pad.length), MAX_PAD_BYTES)];
    }
    blocks.next(pad, 0, end);
  }
}
