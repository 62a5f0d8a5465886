package dev.oca.automata;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.algebra.FiniteField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas as they are pasted from a paper. */
class FormulaTextTest {
  /** Over F2 a wrong sign or exponent would not show. */
  private static Rule rule(String text) {
    return Rule.parse(FiniteField.of(5), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {x1+x3}                             | x1+x3
          1+{x^2}                             | 1+x^2
          x_1{\\oplus}x_3                     | x1+x3
          {x}_1+{x_2}^2{\\cdot}{x_{{3}}}{}+x4 | x1+x2^2*x3+x4
          x_1{+x_2}{+}x_3                     | x1+x2+x3
          x1+{(}x2+1{)}x3+x4                  | x1+x2*x3+x3+x4
          1+x{^2}                             | 1+x^2
          {0x7}                               | 0x7
          {{x1+x3                             | x1+x3
          x1+x_{3}}                           | x1+x3
          x_1+{x_2+x_3}x_4+x_5                | x1+x2*x4+x3*x4+x5
          x_1+x_4{x_2+x_3}+x_5                | x1+x2*x4+x3*x4+x5
          x1-{x2+x3}                          | x1+4*x2+4*x3
          {1+x}^2                             | 1+2x+x^2
          1+{2x}^2                            | 1+4x^2
          x1+{x2 x3}**2+x4                    | x1+x2^2*x3^2+x4
          x1+x2*{-x3}+x4                      | x1+4*x2*x3+x4
          f(x1,x2,x3) = x1+x3                 | x1+x3
          f(x1,…) = x1+x3,                    | x1+x3
          f(x1, ..., x3) := x1+x3 .           | x1+x3
          $g_1(x_1,\\cdots,x_{d}) = x_1+x_3.$ | x1+x3
          f(x_0,\\ldots,x_{n-1})=x_0+x_2      | x1+x3
          f(x0,x1,x2) = x1+x2                 | x2+x3
          f(x1, · · · , x3) = x1+x3           | x1+x3
          f(x) = x1+x3                        | x1+x3
          P(X) = 1 + X².                      | 1+x^2
          P_f(X) = 0x7                        | 0x7
          1234567.                            | 1234567
          """)
  void readsWhatWasMeant(String pasted, String plain) {
    assertEquals(rule(plain), rule(pasted));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x1+x_{4-1}             | '{' at character 6; braces hold one number
          x1+x{4-1}              | '{' at character 5
          1+x^{1+1}              | '{' at character 5
          1+x**{2x}              | '{' at character 6
          1+x^{1}2               | '2' at character 8
          x1{-x2}+x3             | '{' at character 3
          x1{+x2+x3}x4           | '{' at character 3
          x1+{x2+x3              | '{' at character 4
          x1+x2}+x3              | '}' at character 6
          (x1+{x2)*(x3+1}+x4)    | '{' at character 5
          x1+x2+*x3              | '*' at character 7
          x₁ \\oplus x₂² ⊕ y     | 'y' at character 17
          P(X) = 1 + X^2 3       | '3' at character 16
          x1+(x2                 | it ends too soon
          x1+x3...               | '.' at character 6
          1+X+X4                 | 'X' at character 3; a cell has a number
          x1 + 7x2               | which has 0 to 4; see character 6
          x1 + x300              | not x300; see character 6
          x2 = x1+x3             | '=' at character 4
          f(x1,x2,x3,x4) = x1+x3 | the left side ends at x4
          f(x1,x2) = x1+x3       | the left side ends at x2
          f(x1,…) = x0+x2        | there is no x0
          f(x3,x2,x1) = x1+2x3   | the cells in order
          f(x1,x3) = x1+x3       | the cells in order
          P(Y) = 1+x             | the cells in order
          """)
  void aRefusalPointsAtTheCause(String text, String cause) {
    assertRefused(text, cause);
  }

  @Test
  void aPlacePastTheQuotedStartHasItsOwnQuotation() {
    assertRefused("x1+".repeat(1000) + "x7*x8+?", "character 3007 (after 'x1+x1+x7*x8+')");
    assertRefused("{".repeat(30_000) + "x1+x2" + "}".repeat(30_000), "'{' at character 1");
  }

  private static void assertRefused(String text, String cause) {
    String message =
        String.valueOf(assertThrows(IllegalArgumentException.class, () -> rule(text)).getMessage());
    assertTrue(message.contains(cause), message);
  }
}
