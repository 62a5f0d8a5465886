package dev.oca.random;

import static java.math.BigDecimal.ONE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.engine.generator.Normal;
import dev.oca.reference.NormalVectors;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class NormalTest {
  private static final MathContext DIGITS = new MathContext(60);
  private static final BigDecimal ROOT_TWO_PI =
      new BigDecimal("6.28318530717958647692528676655900576839433879875021164194988918")
          .sqrt(DIGITS);

  /** Φ(z) - 1/2, by its Taylor series. At |z| = 8.3, cancellation leaves 45 of the digits. */
  private static BigDecimal aboveHalf(double value) {
    BigDecimal z = new BigDecimal(value);
    BigDecimal factor = z.multiply(z).divide(BigDecimal.valueOf(-2), DIGITS);
    BigDecimal term = z;
    BigDecimal sum = z;
    for (int n = 1; term.abs().doubleValue() > 1e-50; n++) {
      term = term.multiply(factor).divide(BigDecimal.valueOf(n), DIGITS);
      sum = sum.add(term.divide(BigDecimal.valueOf(2L * n + 1), DIGITS));
    }
    return sum.divide(ROOT_TWO_PI, DIGITS);
  }

  /** Φ is increasing, so the true value lies between two whose Φ enclose u. */
  @Test
  void everyValueIsWithinAPartInTenToTheFifteenOfTheInverseOutToBothEnds() {
    Random random = new Random(1);
    LongStream ends = LongStream.of(0, -1, Long.MAX_VALUE, Long.MIN_VALUE);
    LongStream scales = LongStream.range(0, 520).map(i -> random.nextLong() >> (i % 52));
    for (long x : LongStream.concat(LongStream.concat(ends, scales), random.longs(300)).toArray()) {
      BigDecimal q =
          BigDecimal.valueOf(2 * (x >>> 12) + 1)
              .divide(BigDecimal.valueOf(1L << 53))
              .subtract(ONE.divide(BigDecimal.valueOf(2)));
      double z = Normal.of(x);
      double margin = Math.abs(z) * 1e-15;
      assertTrue(
          aboveHalf(z - margin).compareTo(q) < 0 && aboveHalf(z + margin).compareTo(q) > 0,
          x + " gives " + z);
      assertEquals(-z, Normal.of(~x));
      assertEquals(NormalVectors.normal(x), z);
    }
    assertTrue(Normal.of(-1) > 8.2 && Normal.of(-1) < 8.21);
  }

  @Test
  void aNormalValueTakesOneLongAndSoSkipsStepsBackAndRunsInParallel() {
    double[] expected =
        OcaRandom.seeded(42).longs(30_000).mapToDouble(NormalVectors::normal).toArray();
    OcaRandom random = OcaRandom.seeded(42);
    assertArrayEquals(expected, random.normals(30_000).parallel().toArray());
    random.skip(-10);
    assertEquals(expected[29_990], random.nextNormal());
    random.previousLong();
    assertEquals(3 + 0.7 * expected[29_990], random.nextNormal(3, 0.7));
    assertEquals(3, random.nextNormal(3, 0));
    for (double bad : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThrows(IllegalArgumentException.class, () -> random.nextNormal(0, bad));
    }
    assertThrows(IllegalArgumentException.class, () -> random.nextNormal(Double.NaN, 1));
    assertThrows(IllegalArgumentException.class, () -> random.normals(-1));
    assertEquals(29_992, random.position());
  }
}
