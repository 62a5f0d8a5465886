package dev.oca.engine.auth;

/**
 * An element of GHASH's field, GF(2^128), as the two big-endian halves of its block: the top bit of
 * {@code first} is the constant term (NIST SP 800-38D, section 6.3).
 *
 * <p>Elements are secret. Nothing here branches on or indexes by one, and this is a class and not a
 * record so that nothing prints one.
 */
final class GhashElement {
  /** x^128 reduced: 1 + x + x^2 + x^7. */
  private static final long REDUCTION = 0xe1L << 56;

  private final long first;
  private final long second;

  GhashElement(long first, long second) {
    this.first = first;
    this.second = second;
  }

  static GhashElement read(byte[] block) {
    long first = 0;
    long second = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      first = first << Byte.SIZE | (block[i] & 0xff);
      second = second << Byte.SIZE | (block[Long.BYTES + i] & 0xff);
    }
    return new GhashElement(first, second);
  }

  void write(byte[] block) {
    for (int i = 0; i < Long.BYTES; i++) {
      int shift = Long.SIZE - Byte.SIZE * (i + 1);
      block[i] = (byte) (first >>> shift);
      block[Long.BYTES + i] = (byte) (second >>> shift);
    }
  }

  GhashElement plus(GhashElement other) {
    return new GhashElement(first ^ other.first, second ^ other.second);
  }

  /** Horner's rule over the other's coefficients, from x^127 down. */
  GhashElement times(GhashElement other) {
    long sumFirst = 0;
    long sumSecond = 0;
    for (int i = 0; i < 2 * Long.SIZE; i++) {
      long overflow = -(sumSecond & 1);
      long coefficient = -(((i < Long.SIZE ? other.second : other.first) >>> i) & 1);
      sumSecond = (sumSecond >>> 1 | sumFirst << 63) ^ (second & coefficient);
      sumFirst = (sumFirst >>> 1) ^ (REDUCTION & overflow) ^ (first & coefficient);
    }
    return new GhashElement(sumFirst, sumSecond);
  }

  /** Raises to a power of at least 0, which is public. */
  GhashElement power(int exponent) {
    GhashElement result = exponent == 0 ? new GhashElement(Long.MIN_VALUE, 0) : this;
    for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
      result = result.times(result);
      if ((exponent & bit) != 0) {
        result = result.times(this);
      }
    }
    return result;
  }
}
