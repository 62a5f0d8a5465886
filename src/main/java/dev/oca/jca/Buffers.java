package dev.oca.jca;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Runs a length-preserving array operation from one ByteBuffer to another. The output, which may be
 * a mapped file, never holds a byte of the input that has not been through the operation.
 */
final class Buffers {
  private static final int SLICE_BYTES = 8192;

  /** Two addresses of one byte agree modulo this, even in two mappings of a file. */
  private static final int PAGE_BYTES = 4096;

  /** An operation on arrays whose ranges may overlap. */
  interface Transform {
    void apply(byte[] in, int inOffset, int length, byte[] out, int outOffset);
  }

  private byte[] slice = new byte[0];

  /** Consumes all of {@code in}. The caller has checked that {@code out} has room. */
  void transform(ByteBuffer in, ByteBuffer out, Transform transform) {
    int length = in.remaining();
    if (in.hasArray() && out.hasArray()) {
      int start = out.position();
      transform.apply(
          in.array(),
          in.arrayOffset() + in.position(),
          length,
          out.array(),
          out.arrayOffset() + start);
      in.position(in.limit());
      out.position(start + length);
      return;
    }
    // Where the output starts inside the input, each write destroys that much of what follows. So
    // the next slice, of at least that length, is read before this one is written.
    int overlapOffset = length > SLICE_BYTES ? overlapOffset(in, out) : 0;
    byte[] current = overlapOffset > SLICE_BYTES ? new byte[overlapOffset] : slice(length);
    byte[] ahead = overlapOffset == 0 ? current : new byte[current.length];
    for (int count = take(in, current); count > 0; ) {
      int following = overlapOffset == 0 ? 0 : take(in, ahead);
      transform.apply(current, 0, count, current, 0);
      out.put(current, 0, count);
      byte[] written = current;
      current = ahead;
      ahead = written;
      count = overlapOffset == 0 ? take(in, current) : following;
    }
    Arrays.fill(current, 0, Math.min(length, current.length), (byte) 0);
    Arrays.fill(ahead, 0, overlapOffset == 0 ? 0 : ahead.length, (byte) 0);
  }

  private static int take(ByteBuffer in, byte[] bytes) {
    int count = Math.min(bytes.length, in.remaining());
    in.get(bytes, 0, count);
    return count;
  }

  /** Gives all of {@code in} to an operation that writes nothing. */
  void drain(ByteBuffer in, Transform sink) {
    byte[] bytes = slice(in.remaining());
    while (in.hasRemaining()) {
      sink.apply(bytes, 0, take(in, bytes), bytes, 0);
    }
  }

  /**
   * How far inside the input the output starts, or 0. Java cannot compare addresses, so this probes
   * each possible distance.
   */
  private static int overlapOffset(ByteBuffer in, ByteBuffer out) {
    if (in.isDirect() != out.isDirect()) {
      return 0;
    }
    int first = 1;
    int step = 1;
    int end = in.remaining();
    if (in.isDirect()) {
      int distance =
          out.alignmentOffset(out.position(), PAGE_BYTES)
              - in.alignmentOffset(in.position(), PAGE_BYTES);
      first = Math.floorMod(distance - 1, PAGE_BYTES) + 1;
      step = PAGE_BYTES;
    } else if (out.hasArray()) {
      // A read-only buffer hides its array. If that is the output's, it starts no earlier than 0.
      end = Math.min(end, out.arrayOffset() + out.position() + 1);
    }
    for (long at = first; at < end; at += step) {
      if (isSameMemory(in, in.position() + (int) at, out)) {
        return (int) at;
      }
    }
    return 0;
  }

  /**
   * Writes two values to the output's first byte, sees whether the input changes, and restores the
   * byte.
   */
  private static boolean isSameMemory(ByteBuffer in, int index, ByteBuffer out) {
    int first = out.position();
    byte kept = out.get(first);
    out.put(first, (byte) 0);
    byte before = in.get(index);
    out.put(first, (byte) 1);
    byte after = in.get(index);
    out.put(first, kept);
    return before != after;
  }

  private byte[] slice(int wanted) {
    if (slice.length < Math.min(wanted, SLICE_BYTES)) {
      slice = new byte[SLICE_BYTES];
    }
    return slice;
  }
}
