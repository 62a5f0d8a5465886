package dev.oca.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.algebra.FiniteField;
import dev.oca.automata.Pair;
import dev.oca.reference.BinaryMatrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CensusTest {
  private static List<String> list(Census census) {
    List<String> pairs = new ArrayList<>();
    census.list(pair -> pairs.add(pair.toString()), done -> {});
    return pairs;
  }

  /**
   * Goes through the binary linear pairs in order, and keeps those that an oracle calls maximal.
   */
  private static List<String> oracle(
      int diameter, java.util.function.BiPredicate<BinaryMatrix, Long> maximal) {
    List<String> pairs = new ArrayList<>();
    for (int f = (1 << (diameter - 1)) + 1; f < 1 << diameter; f += 2) {
      for (int g = (1 << (diameter - 1)) + 1; g < 1 << diameter; g += 2) {
        if (maximal.test(
            BinaryMatrix.sylvester(BigInteger.valueOf(f), BigInteger.valueOf(g)),
            (1L << (2 * diameter - 2)) - 1)) {
          pairs.add(String.format("0x%x 0x%x", f, g));
        }
      }
    }
    return pairs;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7})
  void agreesWithMatrixPowersAndWithWalking(int diameter) {
    List<String> fast = list(Census.linear(FiniteField.BINARY, diameter));
    assertEquals(
        oracle(
            diameter,
            (matrix, period) ->
                matrix.powerIsIdentity(period)
                    && LongStream.range(1, period)
                        .filter(e -> period % e == 0)
                        .noneMatch(matrix::powerIsIdentity)),
        fast);
    assertEquals(
        oracle(
            diameter,
            (matrix, period) ->
                Stream.iterate(matrix.times(BigInteger.ONE), matrix::times)
                        .limit(period)
                        .takeWhile(state -> !state.equals(BigInteger.ONE))
                        .count()
                    == period - 1),
        fast);
  }

  /** From Berlekamp-Massey on each orbit, and from PARI/GP. */
  @ParameterizedTest
  @CsvSource({
    "2, 0, 0, 0",
    "3, 2, 2, 1",
    "4, 10, 2, 1",
    "5, 42, 6, 3",
    "6, 170, 32, 15",
    "7, 682, 76, 42",
    "8, 2730, 372, 181",
    "9, 10922, 1072, 572",
    "10, 43690, 3758, 1872",
    "11, 174762, 11880, 5899",
    "12, 699050, 60276, 30156"
  })
  void countsBinaryPairs(int diameter, long orthogonal, long maximal, long ascending) {
    CensusResult result = Census.linear(FiniteField.BINARY, diameter).run();
    assertEquals(
        List.of(orthogonal, maximal, ascending),
        List.of(result.orthogonal(), result.maximal(), result.maximalAscending()));
  }

  @ParameterizedTest
  @CsvSource({
    "3, 2, 8, 4",
    "3, 3, 104, 16",
    "3, 4, 968, 80",
    "3, 5, 8744, 656",
    "4, 2, 54, 24",
    "4, 3, 1026, 264",
    "5, 3, 5312, 480"
  })
  void countsLinearPairsOverFieldsLargerThanF2(
      int size, int diameter, long orthogonal, long maximal) {
    CensusResult result = Census.linear(FiniteField.of(size), diameter).run();
    assertEquals(List.of(orthogonal, maximal), List.of(result.orthogonal(), result.maximal()));
  }

  @ParameterizedTest
  @ValueSource(ints = {14, 17, 19})
  void theSlicedTestAgreesWithTheCriterionAtLargeDiameters(int diameter) {
    Enumeration fast = new BinaryEnumeration(diameter);
    long f = fast.rules() / 3;
    Tally tally = new Tally();
    fast.scan(f, true, tally);
    assertArrayEquals(
        LongStream.range(0, 4096)
            .filter(g -> Pair.of(fast.rule(f), fast.rule(g)).isMaximal())
            .toArray(),
        tally.pairs.stream().mapToLong(pair -> pair[1]).filter(g -> g < 4096).toArray());
  }

  @ParameterizedTest
  @CsvSource({"2, 0, 0, 0", "3, 8, 8, 0", "4, 72, 8, 0", "5, 1704, 36, 12"})
  void countsAllRules(int diameter, long orthogonal, long maximal, long nonlinear) {
    CensusResult result = Census.allRules(diameter).run();
    assertEquals(
        List.of(orthogonal, maximal, nonlinear),
        List.of(result.orthogonal(), result.maximal(), result.maximalNonlinear()));
  }

  @Test
  @Tag("exhaustive")
  void atDiameterSixTheCountIsThePapersAndListedPairsAreMaximal() {
    assertEquals(533_480, Census.allRules(6).run().orthogonal());
    List<Pair> some = new ArrayList<>();
    Census.allRules(6).shard(1, 37).list(some::add, done -> {});
    assertFalse(some.isEmpty());
    assertTrue(some.stream().allMatch(Pair::isMaximal));
  }

  @Test
  void givesTheDistributionOfLongestCycles() {
    assertEquals(
        "{4=4, 6=2, 7=8, 12=2, 14=8, 21=12, 26=4, 33=4, 39=4, 41=4, 44=4, 47=4, 51=4, 63=8}",
        Census.allRules(4).run().longestCycles().toString());
  }

  private static List<CensusResult> shards(Census census, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> census.threads(1).shard(i, count).run())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 40})
  void shardsAddUp(int count) {
    for (Census census :
        List.of(
            Census.linear(FiniteField.BINARY, 4),
            Census.linear(FiniteField.BINARY, 11),
            Census.linear(FiniteField.of(3), 3),
            Census.allRules(5))) {
      assertEquals(census.run(), CensusResult.merge(shards(census, count)));
    }
  }

  @Test
  void aMergeRefusesMissingRepeatedAndMismatchedShards() {
    List<CensusResult> parts = shards(Census.linear(FiniteField.BINARY, 6), 3);
    Map.of(
            "missing 1 of 3 shards: 2",
            List.of(parts.get(0), parts.get(2)),
            "1/3 is repeated",
            List.of(parts.get(0), parts.get(0), parts.get(2)),
            "mismatched",
            List.of(
                parts.get(0), parts.get(1), Census.linear(FiniteField.BINARY, 7).shard(3, 3).run()))
        .forEach(
            (message, given) ->
                assertTrue(
                    assertThrows(IllegalArgumentException.class, () -> CensusResult.merge(given))
                        .getMessage()
                        .contains(message)));
  }

  @Test
  void anInterruptEndsARun() {
    assertThrows(
        CancellationException.class,
        () ->
            Census.linear(FiniteField.BINARY, 14).run(done -> Thread.currentThread().interrupt()));
    assertTrue(Thread.interrupted());
  }
}
