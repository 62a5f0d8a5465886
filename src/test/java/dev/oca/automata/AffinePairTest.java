package dev.oca.automata;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.OutOfReachException;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What algebra and single steps say, against the table of all states. */
class AffinePairTest {
  private static Rule affine(FiniteField field, int diameter, Random random) {
    StringBuilder text = new StringBuilder().append(random.nextInt(field.size()));
    for (int cell = 1; cell <= diameter; cell++) {
      int least = cell == 1 || cell == diameter ? 1 : 0;
      text.append("+" + random.nextInt(least, field.size()) + "*x" + cell);
    }
    return Rule.parse(field, text.toString());
  }

  private static Pair binary(String f, String g) {
    return Pair.of(Rule.parse(FiniteField.BINARY, f), Rule.parse(FiniteField.BINARY, g));
  }

  @ParameterizedTest
  @CsvSource({"2, 3", "2, 5", "3, 2", "3, 3", "4, 3", "5, 2"})
  void algebraAgreesWithTheTable(int size, int diameter) {
    FiniteField field = FiniteField.of(size);
    Random random = new Random(size * 100L + diameter);
    for (int i = 0; i < 100; i++) {
      Pair pair = Pair.of(affine(field, diameter, random), affine(field, diameter, random));
      int[] map = LatinSquare.of(pair.f()).superpose(LatinSquare.of(pair.g()));
      boolean orthogonal = IntStream.of(map).distinct().count() == map.length;
      assertEquals(orthogonal, pair.isOrthogonal(), pair::toString);
      int start = map[0] == 0 ? 1 : 0;
      long visited = IntStream.iterate(start, s -> map[s]).limit(map.length).distinct().count();
      assertEquals(orthogonal && visited == map.length - 1, pair.isMaximal(), pair::toString);
      for (int steps : new int[] {0, 1, 1025, 5000}) {
        assertEquals(
            IntStream.iterate(start, s -> map[s]).skip(steps).findFirst().orElseThrow(),
            pair.jump(BigInteger.valueOf(start), BigInteger.valueOf(steps)).intValue());
      }
      if (orthogonal) {
        int state = random.nextInt(map.length);
        assertEquals(state, pair.inverter().invert(BigInteger.valueOf(map[state])).intValue());
      } else {
        assertThrows(IllegalStateException.class, pair::inverter);
        assertThrows(
            IllegalStateException.class, () -> pair.jump(BigInteger.ONE, BigInteger.ONE.negate()));
      }
    }
  }

  @Test
  void noDiameterIsOutOfReachButForTheCycles() {
    // 1 + X^256 is a power of 1 + X, which divides exactly the polynomials with an even weight.
    Pair pair = binary("x1+x257+1", "x1+x2+x3+x4+x257");
    assertTrue(pair.isOrthogonal());
    assertFalse(binary("x1+x257+1", "x1+x2+x3+x257").isOrthogonal());
    BigInteger state = new BigInteger(512, new Random(1));
    assertEquals(state, pair.jump(pair.jump(state, BigInteger.TEN), BigInteger.TEN.negate()));
    assertThrows(OutOfReachException.class, pair::cycles);
  }
}
