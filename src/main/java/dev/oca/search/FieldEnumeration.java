package dev.oca.search;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.GroupOrder;
import dev.oca.algebra.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Linear pairs over a field other than F2: a sieve for irreducible r, then a test of f. Polynomials
 * are their integers in base q, which have the order of the rules' numbers.
 *
 * <p>Two symmetries keep a pair maximal. One takes (f, g) to (λ f(μX), λ μ^-n g(μX)), where λ^2n =
 * 1. The other reverses the cells, and gives (g*, f*). With them, only the least f of each class is
 * sieved, and only those g are tested whose reciprocal is of no lesser class.
 */
final class FieldEnumeration extends LinearEnumeration {
  private record Scaling(int lambda, int mu) {}

  private final FiniteField field;
  private final int q;
  private final int n;

  /** q^n, below every rule. */
  private final int lowest;

  private final boolean symmetric;
  private final FieldSieve sieve;
  private final List<Scaling> scalings = new ArrayList<>();

  /** For each rule g, the least rule in the class of g*. */
  private final int[] reciprocalClasses;

  /** T/p for each prime p of T = q^2n - 1, the smallest prime first. */
  private final long[] exponents;

  /** Unless {@code symmetric}, it uses no symmetry, and counts each pair with its own f. */
  FieldEnumeration(FiniteField field, int diameter, boolean symmetric) {
    super(field, diameter);
    this.field = field;
    this.symmetric = symmetric;
    q = field.size();
    n = diameter - 1;
    lowest = (int) Math.pow(q, n);
    sieve = new FieldSieve(field, n);
    for (int lambda = 1; lambda < q; lambda++) {
      for (int mu = 1; mu < q && power(lambda, 2 * n) == 1; mu++) {
        scalings.add(new Scaling(lambda, mu));
      }
    }
    reciprocalClasses = new int[symmetric ? q * lowest : 0];
    Arrays.setAll(reciprocalClasses, g -> leastOfClass(reciprocal(g)));
    BigInteger group = GroupOrder.of(field, 2 * n);
    exponents =
        GroupOrder.factors(field, 2 * n).keySet().stream()
            .mapToLong(prime -> group.divide(prime).longValueExact())
            .toArray();
  }

  @Override
  public void scan(long number, boolean listing, Tally tally) {
    int f = (int) (lowest + number / (q - 1) * q + number % (q - 1) + 1);
    if (!symmetric || listing) {
      for (int g : partners(f, false)) {
        tally.countMaximal(number, (long) (g - lowest) / q * (q - 1) + g % q - 1, listing);
      }
      return;
    }
    if (leastOfClass(f) != f) {
      return;
    }
    Map<Integer, Scaling> images = new HashMap<>();
    scalings.forEach(scaling -> images.put(substitute(f, scaling.lambda(), scaling.mu()), scaling));
    for (int g : partners(f, true)) {
      images.forEach(
          (first, scaling) -> {
            int factor = field.multiply(scaling.lambda(), power(field.inverse(scaling.mu()), n));
            int second = substitute(g, factor, scaling.mu());
            tally.countMaximal(first, second, false);
            if (reciprocalClasses[g] != f) {
              tally.countMaximal(reciprocal(second), reciprocal(first), false);
            }
          });
    }
  }

  /** The g that make a maximal pair with f, in order. */
  private int[] partners(int f, boolean halved) {
    boolean[] reducible = sieve.mark(f);
    int[] gs =
        IntStream.range(lowest, reducible.length)
            .filter(g -> !reducible[g] && g % q != 0 && (!halved || reciprocalClasses[g] >= f))
            .toArray();
    for (long exponent : exponents) {
      gs = q == 3 ? TernaryPowers.notOne(n, f, exponent, gs) : sift(f, gs, exponent);
    }
    return gs;
  }

  /** Keeps the g for which f to the exponent is not 1. */
  private int[] sift(int f, int[] gs, long exponent) {
    Polynomial first = polynomial(f);
    return Arrays.stream(gs)
        .filter(
            g ->
                !first
                    .modPow(BigInteger.valueOf(exponent), first.shift(n).subtract(polynomial(g)))
                    .isOne())
        .toArray();
  }

  private Polynomial polynomial(int integer) {
    return Polynomial.fromInteger(field, BigInteger.valueOf(integer));
  }

  private int leastOfClass(int f) {
    int least = f;
    for (Scaling scaling : scalings) {
      least = Math.min(least, substitute(f, scaling.lambda(), scaling.mu()));
    }
    return least;
  }

  /** factor · p(μX). */
  private int substitute(int p, int factor, int mu) {
    return p == 0
        ? 0
        : field.multiply(p % q, factor) + q * substitute(p / q, field.multiply(factor, mu), mu);
  }

  private int reciprocal(int p) {
    int reversed = 0;
    for (int k = 0, rest = p; k <= n; k++, rest /= q) {
      reversed = reversed * q + rest % q;
    }
    return reversed;
  }

  private int power(int element, int exponent) {
    return exponent == 0 ? 1 : field.multiply(element, power(element, exponent - 1));
  }
}
