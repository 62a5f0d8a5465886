package dev.oca.random;

import dev.oca.engine.generator.Normal;
import dev.oca.engine.keystream.Longs;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * Makes arrays of numbers from a generator's bytes. A tile is the buffer through which the bytes
 * pass. One object serves one call, so that a generator holds no tile between calls.
 */
abstract class Tiles {
  private final byte[] tile;

  /** Makes a tile of {@code mostBytes}, or a smaller one if that holds all the {@code longs}. */
  Tiles(long longs, int mostBytes) {
    tile = new byte[(int) Math.min(longs * Long.BYTES, mostBytes)];
  }

  /** Writes at least the next {@code length} bytes to the start of the tile. */
  abstract void draw(byte[] tile, int length);

  final void fill(long[] out, int length) {
    for (int done = 0; done < length; ) {
      int count = drawUpTo(length - done);
      asLongs(tile).get(out, done, count);
      done += count;
    }
  }

  final void fill(double[] out) {
    for (int done = 0; done < out.length; ) {
      int count = drawUpTo(out.length - done);
      toDoubles(tile, out, done, count);
      done += count;
    }
  }

  private static void toDoubles(byte[] tile, double[] out, int offset, int count) {
    LongBuffer longs = asLongs(tile);
    for (int i = offset; i < offset + count; i++) {
      out[i] = ValueKind.unit(longs.get(i - offset));
    }
  }

  final void fillNormals(double[] out) {
    for (int done = 0; done < out.length; ) {
      int count = drawUpTo(out.length - done);
      toOffsets(tile, out, done, count);
      Normal.replaceOffsets(out, done, done + count);
      done += count;
    }
  }

  private static void toOffsets(byte[] tile, double[] out, int offset, int count) {
    LongBuffer longs = asLongs(tile);
    for (int i = offset; i < offset + count; i++) {
      out[i] = Normal.offset(longs.get(i - offset));
    }
  }

  final void fill(int[] out, int origin, int bound) {
    for (int done = 0; done < out.length; ) {
      int count = drawUpTo(out.length - done);
      scale(tile, count, (long) bound - origin);
      toInts(tile, out, done, count, origin);
      done += count;
    }
  }

  /**
   * Replaces each long by its place in the range. This is a loop of its own, because JDK 17
   * vectorises none that has both longs and ints.
   */
  private static void scale(byte[] tile, int count, long range) {
    LongBuffer longs = asLongs(tile);
    for (int i = 0; i < count; i++) {
      longs.put(i, ValueKind.below(range, longs.get(i)));
    }
  }

  private static void toInts(byte[] tile, int[] out, int offset, int count, int origin) {
    for (int i = offset; i < offset + count; i++) {
      out[i] = origin + (int) Longs.get(tile, (i - offset) * Long.BYTES);
    }
  }

  private static LongBuffer asLongs(byte[] tile) {
    return ByteBuffer.wrap(tile).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
  }

  private int drawUpTo(int longs) {
    int count = Math.min(longs, tile.length / Long.BYTES);
    draw(tile, count * Long.BYTES);
    return count;
  }

  final void wipe() {
    Arrays.fill(tile, (byte) 0);
  }
}
