package dev.oca.search;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.Polynomial;
import dev.oca.automata.LinearPair;
import dev.oca.automata.Rule;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;

/**
 * Linear pairs over any field, each put to the criterion in turn: the oracle for its subclasses.
 */
class LinearEnumeration implements Enumeration {
  private final LinearRules rules;

  LinearEnumeration(FiniteField field, int diameter) {
    rules = new LinearRules(field, diameter);
  }

  @Override
  public final long rules() {
    return rules.count().longValueExact();
  }

  @Override
  public final Rule rule(long number) {
    return Rule.linear(polynomial(number));
  }

  @Override
  public final long orthogonalByFormula() {
    return rules.orthogonalPairs();
  }

  @Override
  public void scan(long f, boolean listing, Tally tally) {
    Polynomial first = polynomial(f);
    for (long g = 0, count = rules(); g < count; g++) {
      if (LinearPair.of(first, polynomial(g)).isMaximal()) {
        tally.countMaximal(f, g, listing);
      }
    }
  }

  @Override
  public final PrimitiveIterator.OfLong orthogonalTo(long f) {
    Polynomial first = polynomial(f);
    return LongStream.range(0, rules()).filter(g -> first.gcd(polynomial(g)).isOne()).iterator();
  }

  /**
   * Counts one f's orthogonal pairs by their order. Reversing the cells takes (f, g) to (g*, f*)
   * and keeps the order, so a pair with f below g* stands for both.
   */
  final Map<Long, Long> orders(long f) {
    Polynomial first = polynomial(f);
    Map<Long, Long> orders = new HashMap<>();
    for (PrimitiveIterator.OfLong gs = orthogonalTo(f); gs.hasNext(); ) {
      Polynomial second = polynomial(gs.nextLong());
      int side = first.compareTo(reversed(second));
      if (side <= 0) {
        long order = LinearPair.of(first, second).order().longValueExact();
        orders.merge(order, side < 0 ? 2L : 1L, Long::sum);
      }
    }
    return orders;
  }

  private static Polynomial reversed(Polynomial rule) {
    int[] coefficients = new int[rule.degree() + 1];
    Arrays.setAll(coefficients, k -> rule.coefficient(rule.degree() - k));
    return Polynomial.of(rule.field(), coefficients);
  }

  private Polynomial polynomial(long number) {
    return rules.get(BigInteger.valueOf(number));
  }
}
