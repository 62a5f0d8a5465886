package dev.oca.automata;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oca.algebra.FiniteField;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every pair of bipermutive binary rules up to diameter 5, through the model and not the census.
 */
class AllPairsTest {
  private static List<Pair> pairs(int diameter) {
    List<Rule> rules =
        IntStream.range(0, 1 << (1 << (diameter - 2)))
            .mapToObj(
                core ->
                    Rule.of(
                        FiniteField.BINARY,
                        diameter,
                        cells -> {
                          int middle =
                              FiniteField.BINARY
                                  .number(Arrays.copyOfRange(cells, 1, diameter - 1))
                                  .intValue();
                          return cells[0] ^ cells[diameter - 1] ^ ((core >> middle) & 1);
                        }))
            .toList();
    return rules.stream().flatMap(f -> rules.stream().map(g -> Pair.of(f, g))).toList();
  }

  @ParameterizedTest
  @CsvSource({"2, 0, 0", "3, 8, 8", "4, 72, 8", "5, 1704, 36"})
  void theInvertersUndoHOnEveryStateOfEveryOrthogonalPair(
      int diameter, int orthogonal, int maximal) {
    List<Pair> pairs = pairs(diameter).stream().filter(Pair::isOrthogonal).toList();
    assertEquals(orthogonal, pairs.size());
    assertEquals(maximal, pairs.stream().filter(Pair::isMaximal).count());
    for (Pair pair : pairs) {
      List<Inverter> inverters = new ArrayList<>(List.of(Inverter.deBruijn(pair)));
      if (pair instanceof LinearPair linear) {
        inverters.add(Inverter.algebraic(linear));
      }
      for (BigInteger state = BigInteger.ZERO;
          state.compareTo(pair.states()) < 0;
          state = state.add(BigInteger.ONE)) {
        for (Inverter inverter : inverters) {
          assertEquals(state, inverter.invert(pair.step(state)));
        }
      }
    }
  }

  @Test
  void aMultipermutationIsFixedByAnyTwoOfItsFourParts() {
    for (Pair pair : pairs(4)) {
      Set<List<Integer>> projections = new HashSet<>();
      for (int state = 0; state < 64; state++) {
        int image = pair.step(BigInteger.valueOf(state)).intValue();
        int[] parts = {state % 8, state / 8, image % 8, image / 8};
        for (int i = 0; i < 4; i++) {
          for (int j = 0; j < i; j++) {
            projections.add(List.of(i, j, parts[i], parts[j]));
          }
        }
      }
      assertEquals(projections.size() == 6 * 64, pair.isMultipermutation());
    }
  }

  @Test
  void aNonlinearPairCanBeMaximal() {
    Rule f = Rule.parse(FiniteField.BINARY, "1435871850");
    Rule g = Rule.parse(FiniteField.BINARY, "2572773030");
    assertEquals("{1=1, 255=1}", Pair.of(f, g).cycles().toString());
    assertEquals("{1=1, 2=1, 3=1, 16=1, 70=1, 164=1}", Pair.of(g, f).cycles().toString());
  }
}
