package dev.oca.search;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.GroupOrder;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Tests whether f is primitive modulo each of 64 irreducible r at once.
 *
 * <p>Java has no carry-less multiplication, so the arithmetic is bit-sliced: word i of a value
 * holds coefficient i for all 64 moduli. Squaring, and multiplying by a fixed base, are linear
 * maps, and so each is one product of a matrix and a vector. Not thread-safe.
 */
final class SlicedPrimitivity {
  /**
   * Raise to the exponent; then each branch goes on from there, and at a leaf the value must not be
   * 1. The exponents down to a leaf multiply to T / p for one prime p of T = 2^m - 1. Sharing them
   * takes about log2 k full exponentiations for k primes, instead of k.
   */
  record Plan(long exponent, List<Plan> branches) {}

  /** Matrix rows are stored in blocks of this many, so that one load of the vector serves all. */
  private static final int BLOCK = 4;

  private final int n;
  private final int m;
  private final Plan plan;
  private final long[] modulus;
  private final long[][] squaring;
  private final long[][] multiplying;
  private final long[] column;
  private final long[] scratch;

  SlicedPrimitivity(int n, Plan plan) {
    this.n = n;
    this.m = 2 * n;
    this.plan = plan;
    int blocks = (m + BLOCK - 1) / BLOCK;
    modulus = new long[blocks * BLOCK];
    squaring = new long[blocks][BLOCK * n];
    multiplying = new long[blocks][BLOCK * m];
    column = new long[modulus.length];
    scratch = new long[modulus.length];
  }

  static Plan plan(int m) {
    List<Long> primes =
        GroupOrder.factors(FiniteField.BINARY, m).keySet().stream()
            .map(BigInteger::longValueExact)
            .sorted(Comparator.reverseOrder())
            .toList();
    return plan(((1L << m) - 1) / product(primes), primes);
  }

  private static Plan plan(long exponent, List<Long> primes) {
    if (primes.size() == 1) {
      return new Plan(exponent, List.of());
    }
    // Splitting the large primes from the small keeps the large ones near the root.
    int split = 1;
    while (split < primes.size() - 1
        && product(primes.subList(0, split + 1)) < product(primes.subList(split, primes.size()))) {
      split++;
    }
    List<Long> large = primes.subList(0, split);
    List<Long> small = primes.subList(split, primes.size());
    return new Plan(exponent, List.of(plan(product(large), small), plan(product(small), large)));
  }

  private static long product(List<Long> factors) {
    return factors.stream().reduce(1L, Math::multiplyExact);
  }

  /** Returns a bit for each of the first {@code count} rules g, given by middle coefficients. */
  long primitiveLanes(int middleOfF, int[] middlesOfG, int count) {
    long[] f = new long[modulus.length];
    f[0] = -1;
    f[n] = -1;
    modulus[0] = -1;
    for (int bit = 0; bit < n - 1; bit++) {
      long slice = 0;
      for (int lane = 0; lane < count; lane++) {
        slice |= (long) ((middlesOfG[lane] >> bit) & 1) << lane;
      }
      modulus[1 + bit] = slice;
      f[1 + bit] = -((middleOfF >> bit) & 1);
      modulus[n + 1 + bit] = f[1 + bit];
    }
    // The low half of a value squares without reduction; the high half needs X^m, X^(m+2), ...
    fill(squaring, modulus, 2);
    fill(multiplying, f, 1);
    return passing(plan, power(f, plan.exponent())) & (-1L >>> (Long.SIZE - count));
  }

  private long passing(Plan node, long[] value) {
    if (node.branches().isEmpty()) {
      long differs = ~value[0];
      for (int i = 1; i < m; i++) {
        differs |= value[i];
      }
      return differs;
    }
    Plan left = node.branches().get(0);
    Plan right = node.branches().get(1);
    fill(multiplying, value, 1);
    long[] leftValue = power(value, left.exponent());
    long[] rightValue = power(value, right.exponent());
    return passing(left, leftValue) & passing(right, rightValue);
  }

  /** Needs {@code multiplying} to be the matrix of the base. */
  private long[] power(long[] base, long exponent) {
    long[] value = base.clone();
    for (int bit = 62 - Long.numberOfLeadingZeros(exponent); bit >= 0; bit--) {
      for (int i = 0; i < n; i++) {
        scratch[2 * i] = value[i];
        scratch[2 * i + 1] = 0;
      }
      addProduct(squaring, value, n, n, scratch);
      if ((exponent >> bit & 1) == 0) {
        System.arraycopy(scratch, 0, value, 0, m);
      } else {
        Arrays.fill(value, 0);
        addProduct(multiplying, scratch, 0, m, value);
      }
    }
    return value;
  }

  /** Makes column j of the matrix the first column times X^(stride j). */
  private void fill(long[][] matrix, long[] first, int stride) {
    System.arraycopy(first, 0, column, 0, m);
    for (int at = 0; at < matrix[0].length; at += BLOCK) {
      for (int block = 0; block < matrix.length; block++) {
        long[] rows = matrix[block];
        rows[at] = column[BLOCK * block];
        rows[at + 1] = column[BLOCK * block + 1];
        rows[at + 2] = column[BLOCK * block + 2];
        rows[at + 3] = column[BLOCK * block + 3];
      }
      for (int step = 0; step < stride; step++) {
        long top = column[m - 1];
        long below = 0;
        for (int i = 0; i < m; i++) {
          long coefficient = column[i];
          column[i] = below ^ (top & modulus[i]);
          below = coefficient;
        }
      }
    }
  }

  private static void addProduct(long[][] matrix, long[] vector, int from, int length, long[] sum) {
    for (int block = 0; block < matrix.length; block++) {
      long[] rows = matrix[block];
      long a = 0;
      long b = 0;
      long c = 0;
      long d = 0;
      for (int j = 0; j < length; j++) {
        long entry = vector[from + j];
        a ^= entry & rows[BLOCK * j];
        b ^= entry & rows[BLOCK * j + 1];
        c ^= entry & rows[BLOCK * j + 2];
        d ^= entry & rows[BLOCK * j + 3];
      }
      sum[BLOCK * block] ^= a;
      sum[BLOCK * block + 1] ^= b;
      sum[BLOCK * block + 2] ^= c;
      sum[BLOCK * block + 3] ^= d;
    }
  }
}
