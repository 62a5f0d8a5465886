package dev.oca.random;

import dev.oca.engine.generator.Normal;
import dev.oca.engine.generator.Ranges;

/**
 * How one value is made from the longs at a position. Each kind takes a fixed number of them and
 * rejects none, so that the place of every value in a stream is known beforehand.
 */
abstract class ValueKind {
  /** How many longs a value takes. */
  final int longs;

  private ValueKind(int longs) {
    this.longs = longs;
  }

  /**
   * Returns the value; for a double, its bits. Only a kind that takes two longs reads {@code y}.
   */
  abstract long of(long x, long y);

  final long at(OcaRandom source, long position) {
    return of(source.at(position), longs == 1 ? 0 : source.at(position + 1));
  }

  /** Writes the next values to the start of a batch, which has room for all their longs. */
  void fill(Tiles tiles, long[] batch, int count) {
    tiles.fill(batch, count * longs);
    for (int i = 0; i < count; i++) {
      batch[i] = longs == 1 ? of(batch[i], 0) : of(batch[2 * i], batch[2 * i + 1]);
    }
  }

  /** The long itself, shifted down with its sign. */
  static ValueKind topBits(int bits) {
    return new ValueKind(1) {
      @Override
      long of(long x, long y) {
        return x >> (Long.SIZE - bits);
      }
    };
  }

  /** origin + ⌊x · range / 2^64⌋, for an unsigned long x. */
  static ValueKind ints(int origin, int bound) {
    checkRange(origin < bound, origin, bound);
    return new ValueKind(1) {
      @Override
      long of(long x, long y) {
        return origin + below((long) bound - origin, x);
      }

      @Override
      void fill(Tiles tiles, long[] batch, int count) {
        int[] values = new int[count];
        tiles.fill(values, origin, bound);
        for (int i = 0; i < count; i++) {
          batch[i] = values[i];
        }
      }
    };
  }

  /** origin + ⌊X · range / 2^128⌋, for the unsigned X = 2^64 · x + y. */
  static ValueKind longs(long origin, long bound) {
    checkRange(origin < bound, origin, bound);
    long range = bound - origin;
    return new ValueKind(2) {
      @Override
      long of(long x, long y) {
        long middle = x * range;
        long sum = middle + productHigh(y, range);
        return origin + productHigh(x, range) + (Long.compareUnsigned(sum, middle) < 0 ? 1 : 0);
      }
    };
  }

  /** The doubles from 0 up to 1, which need no scaling. */
  static ValueKind units() {
    return new ValueKind(1) {
      @Override
      long of(long x, long y) {
        return Double.doubleToRawLongBits(unit(x));
      }

      /** A loop of its own, which stays fast in a JVM that has drawn other kinds. */
      @Override
      void fill(Tiles tiles, long[] batch, int count) {
        tiles.fill(batch, count);
        for (int i = 0; i < count; i++) {
          batch[i] = of(batch[i], 0);
        }
      }
    };
  }

  static ValueKind doubles(double origin, double bound) {
    Ranges.check(origin, bound);
    return new ValueKind(1) {
      @Override
      long of(long x, long y) {
        return Double.doubleToRawLongBits(Ranges.scale(unit(x), origin, bound));
      }
    };
  }

  static ValueKind normals() {
    return new ValueKind(1) {
      @Override
      long of(long x, long y) {
        return Double.doubleToRawLongBits(Normal.of(x));
      }

      @Override
      void fill(Tiles tiles, long[] batch, int count) {
        double[] values = new double[count];
        tiles.fillNormals(values);
        for (int i = 0; i < count; i++) {
          batch[i] = Double.doubleToRawLongBits(values[i]);
        }
      }
    };
  }

  /** The double in that range, rounded down. JDK 17's own can pass a negative bound. */
  static float nextFloat(OcaRandom source, long position, float origin, float bound) {
    double value = Double.longBitsToDouble(doubles(origin, bound).at(source, position));
    float nearest = (float) value;
    return nearest > value ? Math.nextDown(nearest) : nearest;
  }

  /**
   * ⌊x · range / 2^64⌋, for an unsigned x and a range below 2^32. It multiplies each half of x,
   * which HotSpot can do in vectors, and no unsigned sum overflows.
   */
  static long below(long range, long x) {
    long low = (x & 0xffff_ffffL) * range;
    return ((x >>> 32) * range + (low >>> 32)) >>> 32;
  }

  /** The top 53 bits, as a double from 0 up to 1. */
  static double unit(long bits) {
    return (double) (bits >>> 11) * 0x1.0p-53;
  }

  private static void checkRange(boolean valid, long origin, long bound) {
    if (!valid) {
      throw new IllegalArgumentException(
          "the bound " + bound + " must be greater than the origin " + origin);
    }
  }

  /** The high half of the product of two unsigned longs. */
  private static long productHigh(long a, long b) {
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }
}
