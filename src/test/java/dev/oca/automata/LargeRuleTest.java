package dev.oca.automata;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.algebra.FiniteField;
import dev.oca.support.notation.Formula;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules with too many neighbourhoods for a Wolfram code. */
class LargeRuleTest {
  /** Each rule has another product of ten inner cells, or more, which is 0 almost everywhere. */
  @ParameterizedTest
  @CsvSource({"2, 16, 10", "2, 40, 10", "2, 257, 100", "3, 15, 9", "251, 40, 10"})
  void rulesThatSeldomDifferHashApart(int size, int diameter, int factors) {
    Random random = new Random(diameter);
    long hashes =
        IntStream.generate(() -> factors)
            .mapToObj(
                count ->
                    random
                        .ints(2, diameter)
                        .distinct()
                        .limit(count)
                        .sorted()
                        .mapToObj(cell -> "x" + cell)
                        .collect(Collectors.joining("*", "x1+", "+x" + diameter)))
            .distinct()
            .limit(500)
            .map(text -> Rule.parse(FiniteField.of(size), text).hashCode())
            .distinct()
            .count();
    assertEquals(500, hashes);
  }

  @ParameterizedTest
  @CsvSource({
    "2, x1+x2*x3*x9+x13+1",
    "3, x1+2*x2^2*x5+x8+2",
    "3, x1+x1*x2^2+x8",
    "16, 7*x1+x2^15*x3^4+x4",
    "17, x1+5*x2^16+x3"
  })
  void aFormulaAndItsTableAreEqualAndHashAlike(int size, String text) {
    Rule formula = Rule.parse(FiniteField.of(size), text);
    Rule table = Rule.of(formula.field(), formula.diameter(), cells -> formula.apply(cells)[0]);
    assertEquals(table, formula);
    assertEquals(table.hashCode(), formula.hashCode());
    assertEquals(table.isBipermutive(), formula.isBipermutive());
  }

  @Test
  void onlyACellsOwnTermsDecideWhetherItIsPermuted() {
    FiniteField field = FiniteField.of(251);
    String inner = "+(x2+1)^160*(x3+1)^160+x9";
    assertEquals("x1^3", NormalForm.of(field, new Formula("x1^3" + inner)).termsWith(0).toString());
    // x^k permutes the field exactly when k is prime to 250.
    assertTrue(Rule.parse(field, "x1^3" + inner).isBipermutive());
    assertFalse(Rule.parse(field, "x1^5" + inner).isBipermutive());
  }
}
