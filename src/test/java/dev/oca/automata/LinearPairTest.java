package dev.oca.automata;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.Polynomial;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LinearPairTest {
  private static final int[] SIZES = {2, 2, 3, 4, 5, 7, 8, 9, 25, 256};

  private static Polynomial randomRule(FiniteField field, int n, Random random) {
    int[] coefficients = random.ints(n + 1, 0, field.size()).toArray();
    coefficients[0] = 1 + random.nextInt(field.size() - 1);
    coefficients[n] = 1 + random.nextInt(field.size() - 1);
    return Polynomial.of(field, coefficients);
  }

  /** A pair with at most 2^bits states, or else of diameter 2. */
  private static LinearPair randomPair(long seed, int bits) {
    Random random = new Random(seed);
    FiniteField field = FiniteField.of(SIZES[random.nextInt(SIZES.length - (bits < 16 ? 1 : 0))]);
    int n =
        1 + random.nextInt(Math.max(1, (int) (bits * Math.log(2) / Math.log(field.size()) / 2)));
    return LinearPair.of(randomRule(field, n, random), randomRule(field, n, random));
  }

  private static LinearPair binary(String f, String g) {
    return LinearPair.of(
        Polynomial.parse(FiniteField.BINARY, f), Polynomial.parse(FiniteField.BINARY, g));
  }

  @Test
  void rules90And150TakeTheKnownPath() {
    LinearPair pair = binary("0x5", "0x7");
    assertEquals(
        "58a4d2e9fc763b1",
        Stream.iterate(BigInteger.ONE, pair::step)
            .skip(1)
            .limit(15)
            .map(s -> s.toString(16))
            .collect(Collectors.joining()));
  }

  @Test
  void theOrderOfThePairMatters() {
    assertEquals(255, binary("0x1d", "0x1f").order().intValueExact());
    assertEquals(30, binary("0x1f", "0x1d").order().intValueExact());
  }

  @Property(seed = "1", tries = 200)
  void eachRowOfTheMatrixIsAShiftOfFModuloR(@ForAll long seed) {
    LinearPair pair = randomPair(seed, 100);
    int[][] rows = pair.sylvesterMatrix();
    for (int i = 0; i < rows.length; i++) {
      assertEquals(
          pair.f().polynomial().orElseThrow().shift(i).mod(pair.modulus()),
          Polynomial.of(pair.field(), rows[i]));
    }
  }

  @Property(seed = "2", tries = 300)
  void algebraAgreesWithWalkingEveryState(@ForAll long seed) {
    LinearPair pair = randomPair(seed, 12);
    Pair walked = new TablePair(pair.f(), pair.g());
    assertEquals(walked.isOrthogonal(), pair.isOrthogonal());
    assertEquals(walked.isMaximal(), pair.isMaximal());
    if (pair.isOrthogonal()) {
      BigInteger state = BigInteger.valueOf(seed).mod(pair.states());
      assertEquals(walked.cycles(), pair.cycles());
      assertEquals(walked.order(), pair.order());
      assertEquals(walked.period(state), pair.period(state));
      assertEquals(
          walked.jump(state, BigInteger.valueOf(seed)), pair.jump(state, BigInteger.valueOf(seed)));
      assertEquals(walked.inverter().invert(state), pair.inverter().invert(state));
    }
  }

  @Property(seed = "3", tries = 100)
  void hIsARootOfItsCharacteristicPolynomial(@ForAll long seed) {
    LinearPair pair = randomPair(seed, 60);
    Polynomial characteristic = pair.characteristicPolynomial();
    assertEquals(pair.cells(), characteristic.degree());
    Polynomial value = Polynomial.of(pair.field());
    for (int k = pair.cells(); k >= 0; k--) {
      value =
          value
              .multiply(pair.f().polynomial().orElseThrow())
              .add(Polynomial.of(pair.field(), characteristic.coefficient(k)))
              .mod(pair.modulus());
    }
    assertEquals(-1, value.degree());
  }

  @Property(seed = "4", tries = 40)
  void jumpsAgreeWithStepsAtEveryDiameter(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 256) int n) {
    Random random = new Random(seed);
    LinearPair pair =
        Stream.generate(
                () ->
                    LinearPair.of(
                        randomRule(FiniteField.BINARY, n, random),
                        randomRule(FiniteField.BINARY, n, random)))
            .filter(Pair::isOrthogonal)
            .findFirst()
            .orElseThrow();
    BigInteger state = new BigInteger(2 * n, random);
    BigInteger far = new BigInteger(300, random);
    assertEquals(
        pair.step(pair.step(state)),
        pair.jump(pair.jump(state, far.negate()), far.add(BigInteger.TWO)));
    assertEquals(state, pair.inverter().invert(pair.step(state)));
  }

  @Test
  void aCommonFactorIsNamed() {
    LinearPair pair = binary("0x9", "0xf");
    assertTrue(
        assertThrows(IllegalStateException.class, pair::inverter).getMessage().endsWith("1+x"));
    assertThrows(
        IllegalStateException.class, () -> Inverter.deBruijn(pair).invert(BigInteger.ZERO));
    assertThrows(IllegalArgumentException.class, () -> pair.step(BigInteger.valueOf(64)));
    assertThrows(IllegalArgumentException.class, () -> pair.step(BigInteger.valueOf(-1)));
  }
}
