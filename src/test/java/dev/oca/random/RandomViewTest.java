package dev.oca.random;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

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
  }
}
