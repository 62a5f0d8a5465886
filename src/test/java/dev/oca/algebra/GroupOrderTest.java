package dev.oca.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GroupOrderTest {
  private static void assertFactored(int size, int degree) {
    BigInteger product = BigInteger.ONE;
    for (Map.Entry<BigInteger, Integer> factor :
        GroupOrder.factors(FiniteField.of(size), degree).entrySet()) {
      assertTrue(factor.getKey().isProbablePrime(40));
      product = product.multiply(factor.getKey().pow(factor.getValue()));
    }
    assertEquals(BigInteger.valueOf(size).pow(degree).subtract(BigInteger.ONE), product);
  }

  @Test
  void factorsArePrimeAndMultiplyBack() {
    IntStream.concat(IntStream.rangeClosed(1, 128), IntStream.of(256, 400, 512))
        .forEach(degree -> assertFactored(2, degree));
    for (int size : new int[] {3, 5, 9, 49, 251, 256}) {
      IntStream.rangeClosed(1, 8).forEach(degree -> assertFactored(size, degree));
    }
  }

  @Test
  void saysSoWhenFactorsAreOutOfReach() {
    OutOfReachException e =
        assertThrows(OutOfReachException.class, () -> GroupOrder.factors(FiniteField.BINARY, 454));
    assertTrue(e.getMessage().contains("2^454 - 1"));
  }
}
