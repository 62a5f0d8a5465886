package dev.oca.automata;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.Polynomial;

/** How a rule that is not linear is kept: as a table, or as a formula where that would be large. */
sealed interface LocalFunction permits RuleTable, NormalForm {
  /** The value on the neighbourhood that starts at {@code from}. */
  int evaluate(int[] cells, int from);

  /** Whether the value is a permutation of an end cell, whatever the others hold. */
  boolean permutes(int cell);

  boolean isAffine();

  /** The polynomial that agrees with the rule, less its constant, on each unit vector. */
  default Polynomial linearPart(FiniteField field, int diameter) {
    int offset = field.negate(evaluate(new int[diameter], 0));
    int[] coefficients = new int[diameter];
    for (int cell = 0; cell < diameter; cell++) {
      int[] unit = new int[diameter];
      unit[cell] = 1;
      coefficients[cell] = field.add(evaluate(unit, 0), offset);
    }
    return Polynomial.of(field, coefficients);
  }
}
