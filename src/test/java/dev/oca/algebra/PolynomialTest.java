package dev.oca.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolynomialTest {
  private static final int[] SIZES = {2, 3, 4, 5, 9, 256};

  private static Polynomial random(FiniteField field, int degree, Random random) {
    int[] coefficients = random.ints(degree + 1, 0, field.size()).toArray();
    coefficients[degree] = 1;
    return Polynomial.of(field, coefficients);
  }

  @Property(seed = "1", tries = 200)
  void factorsAreIrreducibleAndMultiplyBack(@ForAll long seed) {
    Random random = new Random(seed);
    FiniteField field = FiniteField.of(SIZES[random.nextInt(SIZES.length)]);
    Polynomial twice = random(field, random.nextInt(4), random);
    Polynomial whole =
        random(field, 1 + random.nextInt(20), random).multiply(twice).multiply(twice);
    Polynomial product = Polynomial.of(field, 1);
    for (Map.Entry<Polynomial, Integer> factor : whole.factor().entrySet()) {
      assertTrue(factor.getKey().isIrreducible());
      for (int i = 0; i < factor.getValue(); i++) {
        product = product.multiply(factor.getKey());
      }
    }
    assertEquals(whole, product);
    assertEquals(whole, Polynomial.parse(field, whole.toString()));
    assertEquals(whole, Polynomial.parse(field, whole.toHex()));
  }

  @Property(seed = "2", tries = 100)
  void packedArithmeticAgreesWithThePlainOne(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int degree) {
    Random random = new Random(seed);
    Polynomial modulus = random(FiniteField.BINARY, degree, random);
    Polynomial base = random(FiniteField.BINARY, degree + 3, random);
    Polynomial plain = Polynomial.of(FiniteField.BINARY, 1);
    for (int i = 0; i < 11; i++) {
      plain = plain.multiply(base).mod(modulus);
    }
    assertEquals(plain, base.modPow(BigInteger.valueOf(11), modulus));
    assertEquals(Factoring.isIrreducible(modulus), modulus.isIrreducible());
  }

  /** Gauss's formula gives the counts. */
  @ParameterizedTest
  @CsvSource({"2, 1, 2", "2, 10, 99", "3, 5, 48", "4, 4, 60", "9, 2, 36"})
  void countsTheMonicIrreducibles(int size, int degree, int expected) {
    long first = Math.round(Math.pow(size, degree));
    assertEquals(
        expected,
        LongStream.range(first, 2 * first)
            .filter(
                i ->
                    Polynomial.fromInteger(FiniteField.of(size), BigInteger.valueOf(i))
                        .isIrreducible())
            .count());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0x7",
        "0X07",
        "1+x+x^2",
        " X^2 + 1+X ",
        "x**2+1*x+x^0",
        "1 + x + x²",
        "x^{2}−x−1",
        "1+x+x+x+x^2",
        "(1+x)^2 \\oplus x",
        "x(x+1)+1"
      })
  void readsEveryWayOfWriting(String text) {
    assertEquals(
        Polynomial.of(FiniteField.BINARY, 1, 1, 1), Polynomial.parse(FiniteField.BINARY, text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "+",
        "1+",
        "1++x",
        "(1+x",
        "x(1)+x(2)",
        "1+x²3",
        "1+x²₂",
        "1+x^2_{1}",
        "(1+x^4096)*x",
        "1+2x",
        "1+y",
        "x^",
        "x^-1",
        "1+x^1 2",
        "x^99999",
        "x^99999999999",
        "0x",
        "0xg"
      })
  void refusesTextThatIsNoPolynomial(String text) {
    assertThrows(IllegalArgumentException.class, () -> Polynomial.parse(FiniteField.BINARY, text));
  }

  @ParameterizedTest
  @CsvSource({
    "0x7, -1, 2147483636",
    "0x7, -9, 2147483636",
    "0x0, -1, 2147483639",
    "0x7, 2147483647, 2147483636"
  })
  void aShiftOutOfRangeNamesItsBound(String text, int k, int bound) {
    Polynomial p = Polynomial.parse(FiniteField.BINARY, text);
    assertEquals(
        "the exponent of X must be from 0 to " + bound + ", not " + k,
        assertThrows(IndexOutOfBoundsException.class, () -> p.shift(k)).getMessage());
  }

  @Test
  void aNegativeExponentHasNoCoefficient() {
    Polynomial one = Polynomial.of(FiniteField.BINARY, 1);
    assertEquals(0, one.coefficient(Integer.MAX_VALUE));
    assertEquals(
        "the exponent of X must be from 0 to 2147483647, not -1",
        assertThrows(IndexOutOfBoundsException.class, () -> one.coefficient(-1)).getMessage());
  }
}
