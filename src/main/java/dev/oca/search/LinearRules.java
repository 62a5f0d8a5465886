package dev.oca.search;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.Polynomial;
import java.math.BigInteger;

/** The bipermutive linear rules of one diameter, numbered in ascending order. */
record LinearRules(FiniteField field, int diameter) {
  BigInteger count() {
    return units().pow(2).multiply(middles());
  }

  Polynomial get(BigInteger number) {
    BigInteger q = BigInteger.valueOf(field.size());
    BigInteger[] restAndConstant = number.divideAndRemainder(units());
    // Above the constant, the rules are consecutive integers from the first with a top digit of 1.
    return Polynomial.fromInteger(
        field,
        restAndConstant[0].add(middles()).multiply(q).add(restAndConstant[1]).add(BigInteger.ONE));
  }

  /**
   * Counts the coprime ordered pairs. Of monic polynomials with a nonzero constant there are a(k)
   * of degree k. A pair of degree n is its gcd times a coprime pair, so a(n)^2 is the sum of a(k)
   * c(n - k), which gives c(n). Scaling either rule keeps a pair coprime.
   */
  long orthogonalPairs() {
    long q = field.size();
    long[] monic = new long[diameter];
    long[] coprime = new long[diameter];
    for (int n = 0; n < diameter; n++) {
      monic[n] = n == 0 ? 1 : n == 1 ? q - 1 : q * monic[n - 1];
      coprime[n] = monic[n] * monic[n];
      for (int k = 1; k <= n; k++) {
        coprime[n] -= monic[k] * coprime[n - k];
      }
    }
    return (q - 1) * (q - 1) * coprime[diameter - 1];
  }

  private BigInteger units() {
    return BigInteger.valueOf(field.size() - 1L);
  }

  private BigInteger middles() {
    return BigInteger.valueOf(field.size()).pow(diameter - 2);
  }
}
