package dev.oca.cli.research;

import dev.oca.algebra.FiniteField;
import dev.oca.search.Census;
import dev.oca.search.CensusResult;
import java.math.BigInteger;

/** Which pairs a census covers. A result alone does not tell one-cell pairs from all rules. */
enum CensusKind {
  LINEAR,
  ALL_RULES,
  ONE_CELL;

  /** The kind of a shard. A one-cell census has no shards. */
  static CensusKind of(boolean allRules) {
    return allRules ? ALL_RULES : LINEAR;
  }

  Census census(FiniteField field, int diameter) {
    if (this == ALL_RULES && field.size() != 2) {
      throw new IllegalArgumentException("a census of all rules is over F2, not " + field);
    }
    return switch (this) {
      case LINEAR -> Census.linear(field, diameter);
      case ALL_RULES -> Census.allRules(diameter);
      case ONE_CELL -> Census.oneCell(diameter);
    };
  }

  /** The number of ordered pairs of bipermutive rules that the census covered. */
  BigInteger pairs(CensusResult result) {
    BigInteger q = BigInteger.valueOf(result.field());
    BigInteger middles = q.pow(result.diameter() - 2);
    return switch (this) {
      case LINEAR -> middles.multiply(q.subtract(BigInteger.ONE).pow(2)).pow(2);
      case ALL_RULES -> q.pow(middles.intValueExact()).pow(2);
      case ONE_CELL -> BigInteger.valueOf(result.orthogonal());
    };
  }
}
