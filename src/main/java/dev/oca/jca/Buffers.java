package dev.oca.jca;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Runs a length-preserving array operation from one ByteBuffer to another, in constant memory. */
final class Buffers {
  private static final int SLICE_BYTES = 8192;

  /** An operation on arrays whose ranges may overlap. */
  interface Transform {
    void apply(byte[] in, int inOffset, int length, byte[] out, int outOffset);
  }

  /** Takes bytes in order. */
  interface Sink {
    void accept(byte[] in, int offset, int length);
  }

  private byte[] slice = new byte[0];

  /** Consumes all of {@code in}. The caller has checked that {@code out} has room. */
  void transform(ByteBuffer in, ByteBuffer out, Transform transform) {
    int length = in.remaining();
    int start = out.position();
    if (in.hasArray() && out.hasArray()) {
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
    // Direct and read-only buffers can overlap unseen. put is safe under overlap, so the bytes
    // move first and are then transformed where they lie.
    out.put(in);
    byte[] bytes = slice(length);
    for (int done = 0; done < length; ) {
      int count = Math.min(bytes.length, length - done);
      out.get(start + done, bytes, 0, count);
      transform.apply(bytes, 0, count, bytes, 0);
      out.put(start + done, bytes, 0, count);
      done += count;
    }
    Arrays.fill(bytes, 0, Math.min(length, bytes.length), (byte) 0);
  }

  /** Consumes all of {@code in}, up to the slice that the sink refuses. */
  void drain(ByteBuffer in, Sink sink) {
    byte[] bytes = slice(in.remaining());
    while (in.hasRemaining()) {
      int count = Math.min(bytes.length, in.remaining());
      in.get(in.position(), bytes, 0, count);
      sink.accept(bytes, 0, count);
      in.position(in.position() + count);
    }
  }

  private byte[] slice(int wanted) {
    if (slice.length < Math.min(wanted, SLICE_BYTES)) {
      slice = new byte[SLICE_BYTES];
    }
    return slice;
  }
}
