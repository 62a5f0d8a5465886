package dev.oca.automata;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.OutOfReachException;
import java.math.BigInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RuleTest {
  private static Rule binary(String text) {
    return Rule.parse(FiniteField.BINARY, text);
  }

  @Test
  void theThreeNotationsAgree() {
    assertEquals(binary("90"), binary("0x5"));
    assertEquals(binary("150"), binary("1+x+x^2"));
    assertEquals(BigInteger.valueOf(150), binary("0x7").wolframCode().orElseThrow());
    assertEquals(5, binary("1435871850").diameter());
  }

  @Test
  void theLeftmostCellIsTheMostSignificant() {
    // Rule 30 is left XOR (centre OR right).
    assertEquals(binary("30"), Rule.of(FiniteField.BINARY, 3, c -> c[0] ^ (c[1] | c[2])));
    assertArrayEquals(new int[] {1, 1, 0}, binary("30").apply(0, 0, 1, 1, 1));
    assertEquals(binary("1+x+x^3"), Rule.of(FiniteField.BINARY, 4, c -> c[0] ^ c[1] ^ c[3]));
  }

  @Test
  void fourElementaryRulesAreBipermutive() {
    assertArrayEquals(
        new int[] {90, 105, 150, 165},
        IntStream.range(16, 256).filter(code -> binary("" + code).isBipermutive()).toArray());
    assertTrue(binary("105").isAffine() && binary("105").polynomial().isEmpty());
    assertFalse(binary("30").isAffine());
  }

  @Test
  void aNonlinearRuleOverAnyFieldGivesALatinSquare() {
    FiniteField field = FiniteField.of(4);
    // Squaring is additive in F4 but not linear.
    Rule rule =
        Rule.of(field, 3, c -> field.add(field.add(c[0], field.multiply(c[1], c[1])), c[2]));
    assertFalse(rule.isAffine());
    LatinSquare square = LatinSquare.of(rule);
    for (int i = 0; i < 16; i++) {
      int line = i;
      assertEquals(16, IntStream.range(0, 16).map(j -> square.entry(line, j)).distinct().count());
      assertEquals(16, IntStream.range(0, 16).map(j -> square.entry(j, line)).distinct().count());
    }
    assertFalse(square.isOrthogonalTo(square));
    assertTrue(LatinSquare.of(binary("90")).isOrthogonalTo(LatinSquare.of(binary("150"))));
  }

  @Test
  void refusesWhatIsPastTheLimits() {
    assertThrows(IllegalArgumentException.class, () -> binary("1+x^257"));
    assertThrows(IllegalArgumentException.class, () -> binary("9".repeat(2000)));
    assertThrows(IllegalArgumentException.class, () -> Rule.of(FiniteField.BINARY, 25, c -> 0));
    assertThrows(IllegalArgumentException.class, () -> Rule.of(FiniteField.BINARY, 3, c -> 2));
    assertThrows(OutOfReachException.class, () -> LatinSquare.of(binary("1+x^13")));
  }
}
