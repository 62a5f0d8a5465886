package dev.oca.automata;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.algebra.FiniteField;
import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NormalFormTest {
  private static Rule binary(String text) {
    return Rule.parse(FiniteField.BINARY, text);
  }

  @ParameterizedTest
  @CsvSource({
    "x1+x3, 90",
    "x1 + x2 + x3, 150",
    "x1+x2+x3+x2*x3, 30",
    "x3+x1+x2, 150",
    "1+x1+x2+x3, 105",
    "x1+x2+x257, 1+x+x^256",
    "x1 \\oplus x2 \\oplus x3, 150",
    "$x_{1} \\oplus \\left(x_2 \\oplus x_3 \\oplus x_2 \\cdot x_3\\right)$, 30",
    "x[1] + x[2]**2 + x[3], 150",
    "x₁ ⊕ x₂² ⊕ x₃, 150",
    "x1+(x2+1)(x3+1)+1, 30",
    "x1+x2+x3+x2, 90",
    "x^2_{1}+x^{3}_2+x²₃, 150",
    "x0 + x2, 90",
    "x[0]+x[1]+x[256], 1+x+x^256"
  })
  void namesTheRulesOfTheLiterature(String form, String other) {
    assertEquals(binary(other), binary(form));
    assertEquals(binary(other).hashCode(), binary(form).hashCode());
  }

  @ParameterizedTest
  @CsvSource({"2, 3", "2, 7", "3, 4", "4, 3", "5, 3", "9, 2"})
  void everyTableReadsBackFromItsForm(int size, int diameter) {
    Random random = new Random(size);
    FiniteField field = FiniteField.of(size);
    for (int i = 0; i < 20; i++) {
      Rule rule = Rule.of(field, diameter, cells -> random.nextInt(size));
      assertEquals(rule, Rule.parse(field, rule.normalForm().orElseThrow()));
    }
  }

  @Test
  void parenthesesMultiplyOutAsTheFieldDoes() {
    Rule expected =
        Rule.of(
            FiniteField.of(5),
            4,
            c -> Math.floorMod(c[3] - c[0] - 2 * (int) Math.pow(c[1] - c[2] + 3, 7) * c[1], 5));
    assertEquals(expected, Rule.parse(FiniteField.of(5), "-(x1 - x4) - 2(x2 - x3 + 3)**7 x2"));
  }

  @Test
  void aLongExpansionOverALargeFieldFillsItsTable() {
    FiniteField field = FiniteField.of(64);
    // Every nonzero element has order dividing 63.
    assertEquals(
        Rule.of(field, 3, c -> (c[0] ^ c[1] ^ c[2]) == 0 ? 0 : 1),
        Rule.parse(field, "(x1+x2+x3)^63"));
  }

  @Test
  void aTypedFormIsPrintedBackThoughItNeedsALargeTable() {
    String form = "x1+x1*x2^2+x8+x9";
    assertEquals(form, Rule.parse(FiniteField.of(3), form).normalForm().orElseThrow());
  }

  @Test
  void aFormulaPastTheLimitsIsRefused() {
    String product =
        IntStream.rangeClosed(1, 60).mapToObj(i -> "(1+x" + i + ")").collect(Collectors.joining());
    assertTrue(refusal(product).contains("65,536 terms"));
    assertTrue(refusal("(".repeat(30_000) + "x1" + ")".repeat(30_000)).contains("100 deep"));
  }

  private static String refusal(String text) {
    return assertThrows(IllegalArgumentException.class, () -> binary(text)).getMessage();
  }

  @Test
  void aFormulaEqualsItsTable() {
    Rule table = Rule.of(FiniteField.BINARY, 14, c -> c[0] ^ (c[1] & c[6]) ^ c[13]);
    assertEquals(table, binary("x1+x2*x7+x14"));
    assertEquals(table.hashCode(), binary("x1+x2*x7+x14").hashCode());
    assertFalse(binary("x1+x1*x7+x200").isBipermutive());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x0+x257",
        "x1+x258",
        "x1+",
        "x1*x2+x2*x1",
        "x1+(x2",
        "x1+x2)",
        "x1+()",
        "x[1+x3",
        "x[1]2+x3",
        "x1^x3",
        "x1+x2²₃+x4",
        "x1+x^2_{2}1+x4",
        "x1+x^2_{2+1}+x4",
        "x₁+x₂ ₃",
        "x1^2^2+x3",
        "x1**x3",
        "x1+x^2",
        "x1+x99999999999"
      })
  void refusesWhatIsNoForm(String text) {
    assertThrows(IllegalArgumentException.class, () -> binary(text));
  }

  @ParameterizedTest
  @CsvSource({"2, 3", "2, 7", "3, 4", "4, 3", "5, 3", "8, 3"})
  void theOneCellInverterAgreesWithDeBruijn(int size, int diameter) {
    Random random = new Random(size + diameter);
    FiniteField field = FiniteField.of(size);
    for (int k = 2; k < diameter; k++) {
      int cell = k - 1;
      int a = 1 + random.nextInt(size - 1);
      int c = random.nextInt(size);
      int[] inner = random.ints(64, 0, size).toArray();
      Rule f =
          Rule.of(
              field,
              diameter,
              x ->
                  field.add(
                      field.add(x[0], x[diameter - 1]), inner[x[1] * size + x[diameter - 2]]));
      Rule g =
          Rule.of(
              field,
              diameter,
              x -> field.add(f.apply(x)[0], field.add(field.multiply(a, x[cell]), c)));
      Pair pair = Pair.of(f, g);
      assertEquals(OptionalInt.of(k), pair.oneCell());
      Inverter fast = Inverter.oneCell(pair);
      Inverter paths = Inverter.deBruijn(pair);
      for (int i = 0; i < 50; i++) {
        BigInteger state = BigInteger.valueOf(random.nextInt(pair.states().intValue()));
        assertEquals(paths.invert(state), fast.invert(state));
      }
    }
  }

  @Test
  void aOneCellPairRunsBothWaysAtTheLargestDiameter() {
    Pair pair = Pair.of(binary("x1+x2*x100+x257"), binary("1+x1+x2*x100+x77+x257"));
    assertTrue(pair.isOrthogonal());
    BigInteger state = new BigInteger(512, new Random(1));
    assertEquals(state, pair.inverter().invert(pair.step(state)));
    assertEquals(state, pair.jump(pair.jump(state, BigInteger.TEN), BigInteger.TEN.negate()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x1+x2*x3+x40", "x1+x40", "x1+x2*x3+x4+x5+x40", "1+x1+x2*x3+x40"})
  void aPairIsNotOneCellUnlessItsRulesDifferInOneInnerCell(String g) {
    Pair pair = Pair.of(binary("x1+x2*x3+x40"), binary(g));
    assertEquals(OptionalInt.empty(), pair.oneCell());
    assertThrows(IllegalArgumentException.class, () -> Inverter.oneCell(pair));
  }
}
