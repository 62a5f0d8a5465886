package dev.oca.algebra;

import java.math.BigInteger;

/** Arithmetic modulo a polynomial over F2, with 64 coefficients to a word. */
final class BinaryRing {
  private final int degree;
  private final int words;
  private final long[] modulus;

  BinaryRing(Polynomial modulus) {
    this.degree = modulus.degree();
    this.words = degree / 64 + 1;
    this.modulus = pack(modulus);
  }

  /** Raises a reduced polynomial to an exponent of 0 or more. */
  Polynomial power(Polynomial base, BigInteger exponent) {
    long[] factor = pack(base);
    long[] power = new long[words];
    power[0] = 1;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = multiply(power, power);
      if (exponent.testBit(bit)) {
        power = multiply(power, factor);
      }
    }
    int[] coefficients = new int[degree];
    for (int i = 0; i < degree; i++) {
      coefficients[i] = (int) bit(power, i);
    }
    return new Polynomial(FiniteField.BINARY, coefficients);
  }

  /** Ben-Or's test, as in {@link Factoring#isIrreducible}. */
  boolean isField() {
    long[] power = new long[words];
    power[0] = 2;
    for (int k = 1; 2 * k <= degree; k++) {
      power = multiply(power, power);
      long[] difference = power.clone();
      difference[0] ^= 2;
      if (!areCoprime(modulus.clone(), difference)) {
        return false;
      }
    }
    return true;
  }

  /** Horner's rule over the bits of b, reducing at each step. */
  private long[] multiply(long[] a, long[] b) {
    long[] product = new long[words];
    for (int i = degreeOf(b); i >= 0; i--) {
      long reduce = -bit(product, degree - 1);
      long add = -bit(b, i);
      long carry = 0;
      for (int w = 0; w < words; w++) {
        long word = product[w];
        product[w] = (word << 1 | carry) ^ (modulus[w] & reduce) ^ (a[w] & add);
        carry = word >>> 63;
      }
    }
    return product;
  }

  /** Euclid's algorithm, which overwrites both. */
  private boolean areCoprime(long[] first, long[] second) {
    long[] a = first;
    long[] b = second;
    for (int low = degreeOf(b); low >= 0; low = degreeOf(b)) {
      for (int shift = degreeOf(a) - low; shift >= 0; shift = degreeOf(a) - low) {
        addShifted(a, b, shift);
      }
      long[] rest = a;
      a = b;
      b = rest;
    }
    return degreeOf(a) == 0;
  }

  private void addShifted(long[] target, long[] source, int shift) {
    long carry = 0;
    for (int w = shift >> 6; w < words; w++) {
      long word = source[w - (shift >> 6)];
      target[w] ^= word << shift | carry;
      // Two shifts, because Java takes a shift by 64 as a shift by 0.
      carry = word >>> 1 >>> (63 - shift);
    }
  }

  private int degreeOf(long[] value) {
    for (int w = words - 1; w >= 0; w--) {
      if (value[w] != 0) {
        return 64 * w + 63 - Long.numberOfLeadingZeros(value[w]);
      }
    }
    return -1;
  }

  private static long bit(long[] value, int i) {
    return (value[i >> 6] >>> i) & 1;
  }

  private long[] pack(Polynomial polynomial) {
    long[] packed = new long[words];
    for (int i = 0; i <= polynomial.degree(); i++) {
      packed[i >> 6] |= (long) polynomial.coefficient(i) << i;
    }
    return packed;
  }
}
