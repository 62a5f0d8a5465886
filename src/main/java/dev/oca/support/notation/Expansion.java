package dev.oca.support.notation;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Adds and multiplies sums of monomials, within a fixed amount of work. A sum maps each monomial to
 * its coefficient, which is not 0. Not thread-safe.
 */
final class Expansion {
  private static final int MAX_DEGREE = 4096;
  private static final int MAX_TERMS = 65_536;

  /** In variables multiplied. No text without parentheses needs as much. */
  private static final long MAX_WORK = 1 << 23;

  /** The most factors in all terms together, counting x^3 as three. */
  private static final long MAX_FACTORS = 1 << 22;

  private final Scalars scalars;
  private final boolean inCells;
  private long work;

  Expansion(Scalars scalars, boolean inCells) {
    this.scalars = scalars;
    this.inCells = inCells;
  }

  SortedMap<Monomial, Integer> term(int coefficient, Monomial monomial) {
    SortedMap<Monomial, Integer> sum = new TreeMap<>();
    add(sum, monomial, coefficient);
    return sum;
  }

  void addTo(SortedMap<Monomial, Integer> sum, boolean negated, Map<Monomial, Integer> other) {
    spend(other.size());
    int sign = negated ? scalars.minusOne() : 1;
    other.forEach(
        (monomial, value) -> add(sum, monomial, scalars.multiply().applyAsInt(sign, value)));
  }

  SortedMap<Monomial, Integer> product(Map<Monomial, Integer> a, Map<Monomial, Integer> b) {
    spend(a.size() * (b.size() + variables(b)) + b.size() * variables(a));
    SortedMap<Monomial, Integer> product = new TreeMap<>();
    a.forEach(
        (left, x) ->
            b.forEach(
                (right, y) ->
                    add(
                        product,
                        left.times(right, this::reduce),
                        scalars.multiply().applyAsInt(x, y))));
    return product;
  }

  SortedMap<Monomial, Integer> power(SortedMap<Monomial, Integer> base, int exponent) {
    if (exponent == 0) {
      return term(1, Monomial.ONE);
    }
    SortedMap<Monomial, Integer> power = base;
    for (int bit = Integer.highestOneBit(reduce(exponent)) >> 1; bit > 0; bit >>= 1) {
      power = product(power, power);
      if ((reduce(exponent) & bit) != 0) {
        power = product(power, base);
      }
    }
    return power;
  }

  /** Refuses a result that would fill the heap when its monomials are written out. */
  void checkSize(Map<Monomial, Integer> sum) {
    if (inCells && sum.keySet().stream().mapToLong(Monomial::degree).sum() > MAX_FACTORS) {
      throw tooLarge();
    }
  }

  private int reduce(int exponent) {
    if (inCells) {
      // x^q is x on every element.
      return 1 + (exponent - 1) % (scalars.size() - 1);
    }
    if (exponent > MAX_DEGREE) {
      throw new IllegalArgumentException("a written polynomial has degree at most 4,096");
    }
    return exponent;
  }

  private void add(Map<Monomial, Integer> sum, Monomial monomial, int coefficient) {
    int total = scalars.add().applyAsInt(sum.getOrDefault(monomial, 0), coefficient);
    if (total == 0) {
      sum.remove(monomial);
    } else {
      sum.put(monomial, total);
    }
    if (sum.size() > MAX_TERMS) {
      throw tooLarge();
    }
  }

  private static long variables(Map<Monomial, Integer> sum) {
    return sum.keySet().stream().mapToLong(Monomial::variables).sum();
  }

  private void spend(long more) {
    work += more;
    if (work > MAX_WORK) {
      throw tooLarge();
    }
  }

  private static IllegalArgumentException tooLarge() {
    return new IllegalArgumentException(
        "the formula is too large to multiply out; the limits are 65,536 terms, 2^22 factors and 2^23 steps");
  }
}
