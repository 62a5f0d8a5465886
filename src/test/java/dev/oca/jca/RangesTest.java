package dev.oca.jca;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.OcaProvider;
import dev.oca.random.OcaSecureRandom;
import java.security.SecureRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Floating-point values in a range, from the two classes that extend SecureRandom. */
class RangesTest {
  static Stream<SecureRandom> generators() {
    return Stream.of(new OcaSecureRandom(), OcaProvider.seededRandom(new byte[1]));
  }

  /** In a range of one number, half of all products round up to the bound. */
  @ParameterizedTest
  @MethodSource("generators")
  void noValueReachesItsBound(SecureRandom random) {
    for (float bound : new float[] {-1000, 0, 1000}) {
      float onlyFloat = Math.nextDown(bound);
      double onlyDouble = Math.nextDown((double) bound);
      for (int i = 0; i < 100; i++) {
        assertEquals(onlyFloat, random.nextFloat(onlyFloat, bound));
        assertEquals(onlyDouble, random.nextDouble(onlyDouble, bound));
      }
      assertTrue(random.doubles(100, onlyDouble, bound).allMatch(x -> x == onlyDouble));
    }
  }

  /** The margins are more than eight standard errors. */
  @ParameterizedTest
  @MethodSource("generators")
  void theWidestRangeIsUniform(SecureRandom random) {
    double max = Double.MAX_VALUE;
    double[] sums = new double[3];
    for (double streamed : random.doubles(-max, max).limit(10_000).toArray()) {
      sums[0] += Math.abs(streamed / max - 1);
      sums[1] += Math.abs(random.nextDouble(-max, max) / max);
      sums[2] += Math.abs(random.nextFloat(-Float.MAX_VALUE, Float.MAX_VALUE) / Float.MAX_VALUE);
    }
    assertArrayEquals(new double[] {10_000, 5_000, 5_000}, sums, 500);
    assertThrows(IllegalArgumentException.class, () -> random.nextFloat(1, 1));
    assertThrows(IllegalArgumentException.class, () -> random.nextDouble(0, Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> random.doubles(0, 2 * max));
    assertThrows(IllegalArgumentException.class, () -> random.doubles(-1, 0, 1));
  }

  @Test
  void whereTheJdkIsRightTheValuesAreItsOwn() {
    SecureRandom ours = OcaProvider.seededRandom(new byte[1]);
    SecureRandom bytes = OcaProvider.seededRandom(new byte[1]);
    SecureRandom jdk =
        new SecureRandom() {
          @Override
          public void nextBytes(byte[] out) {
            bytes.nextBytes(out);
          }
        };
    for (int i = 0; i < 2_000; i++) {
      float origin = i * -0.37f;
      float bound = 0.1f + i;
      assertEquals(jdk.nextFloat(origin, bound), ours.nextFloat(origin, bound));
      assertEquals(jdk.nextDouble(origin, bound), ours.nextDouble(origin, bound));
      assertArrayEquals(
          jdk.doubles(2, origin, bound).toArray(), ours.doubles(2, origin, bound).toArray());
      assertArrayEquals(
          jdk.doubles(origin, bound).limit(2).toArray(),
          ours.doubles(origin, bound).limit(2).toArray());
    }
  }
}
