package dev.oca.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Irreducibility and factors of polynomials. Both rest on X^(q^k) - X being the product of the
 * monic irreducibles whose degree divides k.
 */
final class Factoring {
  private Factoring() {}

  /** Ben-Or's test. Most polynomials have a small factor, and it stops at the first. */
  static boolean isIrreducible(Polynomial polynomial) {
    Polynomial x = Polynomial.of(polynomial.field(), 0, 1);
    Polynomial power = x;
    for (int k = 1; 2 * k <= polynomial.degree(); k++) {
      power = frobenius(power, polynomial);
      if (!polynomial.gcd(power.subtract(x)).isOne()) {
        return false;
      }
    }
    return true;
  }

  static SortedMap<Polynomial, Integer> factor(Polynomial polynomial) {
    if (polynomial.degree() < 0) {
      throw new ArithmeticException("the zero polynomial has no factorisation");
    }
    SortedMap<Polynomial, Integer> factors = new TreeMap<>();
    // The seed changes only the order of the work.
    Random random = new Random(0);
    Polynomial x = Polynomial.of(polynomial.field(), 0, 1);
    Polynomial rest = polynomial.monic();
    Polynomial power = x;
    for (int k = 1; 2 * k <= rest.degree(); k++) {
      power = frobenius(power, rest);
      List<Polynomial> found = new ArrayList<>();
      split(rest.gcd(power.subtract(x)), k, random, found);
      for (Polynomial factor : found) {
        while (rest.mod(factor).degree() < 0) {
          rest = rest.divide(factor);
          factors.merge(factor, 1, Integer::sum);
        }
      }
    }
    if (rest.degree() > 0) {
      factors.put(rest, 1);
    }
    return Collections.unmodifiableSortedMap(factors);
  }

  private static Polynomial frobenius(Polynomial value, Polynomial modulus) {
    return value.modPow(BigInteger.valueOf(value.field().size()), modulus);
  }

  /** Cantor and Zassenhaus: splits a product of distinct irreducibles of one degree. */
  private static void split(Polynomial product, int degree, Random random, List<Polynomial> found) {
    if (product.degree() <= degree) {
      if (product.degree() == degree) {
        found.add(product);
      }
      return;
    }
    FiniteField field = product.field();
    Polynomial part = product;
    while (part.degree() == 0 || part.degree() == product.degree()) {
      Polynomial sample =
          new Polynomial(field, random.ints(product.degree(), 0, field.size()).toArray());
      part = product.gcd(zeroAtHalf(sample, degree, product));
    }
    split(part, degree, random, found);
    split(product.divide(part), degree, random, found);
  }

  /** Maps a random value to one that is zero modulo about half of the factors. */
  private static Polynomial zeroAtHalf(Polynomial sample, int degree, Polynomial product) {
    FiniteField field = sample.field();
    BigInteger size = BigInteger.valueOf(field.size()).pow(degree);
    if (field.characteristic() != 2) {
      return sample.modPow(size.shiftRight(1), product).subtract(Polynomial.of(field, 1));
    }
    Polynomial trace = sample;
    for (int i = 1; i < size.bitLength() - 1; i++) {
      trace = trace.modPow(BigInteger.TWO, product).add(sample);
    }
    return trace;
  }
}
