package dev.oca.search;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.Polynomial;
import dev.oca.automata.LinearPair;
import dev.oca.automata.Rule;
import java.math.BigInteger;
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

  private Polynomial polynomial(long number) {
    return rules.get(BigInteger.valueOf(number));
  }
}
