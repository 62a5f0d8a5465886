package dev.oca.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiniteFieldTest {
  @Test
  void thereAreSeventyFieldsAndEachObeysTheAxioms() {
    Random random = new Random(1);
    int fields = 0;
    for (int size = -1; size <= 260; size++) {
      FiniteField field;
      try {
        field = FiniteField.of(size);
      } catch (IllegalArgumentException e) {
        continue;
      }
      fields++;
      for (int a = 1; a < size; a++) {
        int b = random.nextInt(size);
        int c = random.nextInt(size);
        assertEquals(1, field.multiply(a, field.inverse(a)));
        assertEquals(0, field.add(a, field.negate(a)));
        assertEquals(
            field.multiply(a, field.add(b, c)),
            field.add(field.multiply(a, b), field.multiply(a, c)));
        if (size == field.characteristic()) {
          assertEquals(a * b % size, field.multiply(a, b));
        }
      }
    }
    // 54 primes, and 16 higher powers.
    assertEquals(70, fields);
  }

  /** X^k in each field: the moduli are x^2+x+1, x^3+x+1, x^2+x+2, x^4+x+1 and 0x11d. */
  @ParameterizedTest
  @CsvSource({"4, 2, 2, 3", "8, 4, 2, 3", "9, 3, 3, 7", "16, 8, 2, 3", "256, 128, 2, 29"})
  void theModulusIsTheSmallestPrimitivePolynomial(int size, int a, int b, int product) {
    assertEquals(product, FiniteField.of(size).multiply(a, b));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 4, Integer.MIN_VALUE})
  void arithmeticNamesAValueThatIsNoElement(int value) {
    FiniteField f4 = FiniteField.of(4);
    for (Executable call :
        List.<Executable>of(
            () -> f4.add(value, 1),
            () -> f4.add(1, value),
            () -> f4.multiply(value, 0),
            () -> f4.multiply(0, value),
            () -> f4.negate(value),
            () -> f4.inverse(value))) {
      assertEquals(
          value + " is not an element of F4, which has 0 to 3",
          assertThrows(IndexOutOfBoundsException.class, call).getMessage());
    }
  }
}
