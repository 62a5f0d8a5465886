package dev.oca.automata;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.GroupOrder;
import dev.oca.algebra.OutOfReachException;
import dev.oca.algebra.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * The cycles of multiplication by a unit f modulo r.
 *
 * <p>The ring splits into one component for each power p^e of an irreducible in r. If f has order t
 * modulo p, the periods of a component's nonzero elements are t times powers of the characteristic,
 * and q^deg gcd(f^T - 1, p^e) of its elements have a period that divides T. A state's period is the
 * least common multiple of its components' periods.
 */
final class CycleStructure {
  private static final int MAX_LENGTHS = 65_536;

  /** For each component, the number of its elements with each period. */
  private final List<Map<BigInteger, BigInteger>> components = new ArrayList<>();

  /** Every prime that can divide the order. */
  private final Set<BigInteger> primes = new TreeSet<>();

  private final BigInteger order;

  CycleStructure(Polynomial f, Polynomial r) {
    primes.add(BigInteger.valueOf(f.field().characteristic()));
    SortedMap<Polynomial, Integer> factors = r.factor();
    // Factors every group order first, so that one out of reach is reported before the long work.
    factors
        .keySet()
        .forEach(factor -> primes.addAll(GroupOrder.factors(f.field(), factor.degree()).keySet()));
    factors.forEach((irreducible, exponent) -> components.add(component(f, irreducible, exponent)));
    order =
        components.stream()
            .flatMap(periods -> periods.keySet().stream())
            .reduce(BigInteger.ONE, Pair::lcm);
  }

  private Map<BigInteger, BigInteger> component(
      Polynomial f, Polynomial irreducible, int exponent) {
    FiniteField field = f.field();
    Set<BigInteger> groupPrimes = GroupOrder.factors(field, irreducible.degree()).keySet();

    BigInteger period =
        leastDivisor(
            GroupOrder.of(field, irreducible.degree()),
            groupPrimes,
            steps -> f.modPow(steps, irreducible).isOne());
    Polynomial modulus =
        Collections.nCopies(exponent, irreducible).stream()
            .reduce(Polynomial::multiply)
            .orElseThrow();
    Map<BigInteger, BigInteger> periods = new HashMap<>(Map.of(BigInteger.ONE, BigInteger.ONE));
    BigInteger counted = BigInteger.ONE;
    for (int dimension = 0; dimension < modulus.degree(); ) {
      dimension = modulus.gcd(f.modPow(period, modulus).subtract(Polynomial.of(field, 1))).degree();
      BigInteger fixed = BigInteger.valueOf(field.size()).pow(dimension);
      periods.merge(period, fixed.subtract(counted), BigInteger::add);
      counted = fixed;
      period = period.multiply(BigInteger.valueOf(field.characteristic()));
    }
    return periods;
  }

  BigInteger order() {
    return order;
  }

  /** Returns the least divisor of the order that passes a test which all its multiples pass. */
  BigInteger leastDivisor(Predicate<BigInteger> test) {
    return leastDivisor(order, primes, test);
  }

  private static BigInteger leastDivisor(
      BigInteger multiple, Set<BigInteger> primes, Predicate<BigInteger> test) {
    BigInteger least = multiple;
    for (BigInteger prime : primes) {
      while (least.mod(prime).signum() == 0 && test.test(least.divide(prime))) {
        least = least.divide(prime);
      }
    }
    return least;
  }

  SortedMap<BigInteger, BigInteger> cycles() {
    SortedMap<BigInteger, BigInteger> states =
        new TreeMap<>(Map.of(BigInteger.ONE, BigInteger.ONE));
    for (Map<BigInteger, BigInteger> component : components) {
      SortedMap<BigInteger, BigInteger> combined = new TreeMap<>();
      states.forEach(
          (a, many) ->
              component.forEach(
                  (b, more) ->
                      combined.merge(Pair.lcm(a, b), many.multiply(more), BigInteger::add)));
      if (combined.size() > MAX_LENGTHS) {
        throw new OutOfReachException("the pair has cycles of more than 65,536 different lengths");
      }
      states = combined;
    }
    states.replaceAll((length, count) -> count.divide(length));
    return Collections.unmodifiableSortedMap(states);
  }
}
