package dev.oca.engine.stepper;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.Polynomial;
import dev.oca.automata.LinearPair;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The words against the cell-by-cell model, on dense pairs of every width near a word's edge. */
class BinaryStepperTest {
  static IntStream degrees() {
    return IntStream.concat(
        IntStream.rangeClosed(2, 70),
        IntStream.of(95, 96, 97, 127, 128, 129, 191, 192, 193, 255, 256));
  }

  private static Polynomial rule(int n, Random random) {
    return Polynomial.fromInteger(
        FiniteField.BINARY, new BigInteger(n, random).setBit(0).setBit(n));
  }

  @ParameterizedTest
  @MethodSource("degrees")
  void walksAndJumpsAgreeWithThePair(int n) {
    Random random = new Random(n);
    LinearPair pair;
    do {
      pair = LinearPair.of(rule(n, random), rule(n, random));
    } while (!pair.isOrthogonal());
    BinaryStepper stepper =
        new BinaryStepper(pair.f().polynomial().orElseThrow(), pair.g().polynomial().orElseThrow());
    BigInteger expected = new BigInteger(2 * n, random);
    long[] state = stepper.state(expected);
    long[] states = new long[20 * state.length];
    stepper.walk(state, states, 20);
    for (int at = 0; at < states.length; at += state.length) {
      expected = pair.step(expected);
      assertArrayEquals(stepper.state(expected), Arrays.copyOfRange(states, at, at + state.length));
    }
    for (long steps : new long[] {0, 1, -1, random.nextLong(), Long.MIN_VALUE}) {
      expected = pair.jump(expected, BigInteger.valueOf(steps));
      stepper.jump(state, steps);
      assertArrayEquals(stepper.state(expected), state);
    }
  }
}
