package dev.oca.random;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.oca.reference.NormalVectors;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.BaseStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousUniformSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RandomViewTest {
  private final OcaRandom random = OcaRandom.seeded(1);
  private final Random view = random.asRandom();
  private final OcaRandom twin = OcaRandom.seeded(1);

  private static Object call(Method method, RandomGenerator generator) throws Exception {
    Class<?>[] types = method.getParameterTypes();
    Object[] arguments = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      // Reflection widens an int to any other number.
      arguments[i] =
          types[i] == byte[].class
              ? new byte[11]
              : types[i] == boolean.class ? true : (Object) (5 + i);
    }
    Object result = method.invoke(generator, arguments);
    if (result instanceof BaseStream<?, ?> stream) {
      return stream.iterator().next();
    }
    return result == null ? java.nio.ByteBuffer.wrap((byte[]) arguments[0]) : result;
  }

  @Test
  void everyMethodGivesTheGeneratorsValueAndMovesIt() throws Exception {
    for (Method method : RandomGenerator.class.getMethods()) {
      if (!Modifier.isStatic(method.getModifiers())) {
        assertEquals(call(method, twin), call(method, view), method.toString());
        assertEquals(twin.position(), random.position(), method.toString());
      }
    }
    assertThrows(UnsupportedOperationException.class, () -> view.setSeed(0));
  }

  /** By the algorithm in the Javadoc of shuffle. */
  @Test
  void theViewShufflesAList() {
    List<Integer> cards = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9));
    List<Integer> expected = new ArrayList<>(cards);
    Collections.shuffle(cards, view);
    for (int i = expected.size() - 1; i > 0; i--) {
      Collections.swap(expected, i, twin.nextInt(i + 1));
    }
    assertEquals(expected, cards);
  }

  @Test
  void commonsRngTakesTheGeneratorsLongs() {
    UniformRandomProvider provider = random::nextLong;
    assertArrayEquals(
        twin.doubles(5).toArray(),
        ContinuousUniformSampler.of(provider, 0, 1).samples(5).toArray());
    // The mean of 10,000 values has a standard deviation of 0.02.
    assertEquals(
        4, PoissonSampler.of(random::nextLong, 4.0).samples(10_000).average().orElseThrow(), 0.1);
  }

  @Test
  void thePortableViewDiffersOnlyInItsNormalAndExponentialValues() throws Exception {
    Random portable = random.asPortableRandom();
    for (Method method : RandomGenerator.class.getMethods()) {
      if (!Modifier.isStatic(method.getModifiers())
          && !method.getName().matches("nextGaussian|nextExponential")) {
        assertEquals(call(method, twin), call(method, portable), method.toString());
      }
    }
    for (int i = 0; i < 1000; i++) {
      assertEquals(NormalVectors.normal(twin.nextLong()), portable.nextGaussian());
      assertEquals(3 + 2 * NormalVectors.normal(twin.nextLong()), portable.nextGaussian(3, 2));
      assertEquals(-StrictMath.log1p(-twin.nextDouble()), portable.nextExponential());
    }
    assertEquals(twin.position(), random.position());
    assertThrows(UnsupportedOperationException.class, () -> portable.setSeed(0));
  }

  /** The JDKs' own nextGaussian parts ways only after millions of values. CI runs this on both. */
  @Test
  @Tag("exhaustive")
  void thePortableViewGivesNextNormalForFifteenMillionValues() {
    Random portable = random.asPortableRandom();
    for (int i = 0; i < 15_000_000; i++) {
      assertEquals(twin.nextNormal(), portable.nextGaussian());
    }
    assertEquals(15_000_000, random.position());
  }
}
