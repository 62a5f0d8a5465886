package dev.oca.search;

import static dev.oca.algebra.FiniteField.BINARY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.algebra.FiniteField;
import dev.oca.automata.Pair;
import dev.oca.automata.Rule;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the results page says of the paper's open problems. */
class OpenProblemsTest {
  /** The paper's first table. */
  @ParameterizedTest
  @CsvSource({"2, 0", "3, 8", "4, 72", "5, 1704", "6, 533480"})
  void countsTheOrthogonalPairsOfAllRules(int diameter, long pairs) {
    List<Double> progress = new ArrayList<>();
    assertEquals(pairs, Census.countOrthogonal(diameter, 3, progress::add));
    assertEquals(1, progress.get(progress.size() - 1));
  }

  /** From a separate program in C. */
  @Test
  @Tag("exhaustive")
  void countsTheOrthogonalPairsOfAllRulesAtDiameterSeven() {
    assertEquals(42_956_616_648L, Census.countOrthogonal(7, 2, done -> {}));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5})
  void everyOrthogonalBinaryPairIsAnEvenPermutation(int diameter) {
    List<Pair> pairs = new ArrayList<>();
    Census.allRules(diameter).listOrthogonal(pairs::add, done -> {});
    assertFalse(pairs.isEmpty());
    for (Pair pair : pairs) {
      // The number of states is even, so the number of cycles has the permutation's parity.
      assertFalse(pair.cycles().values().stream().reduce(BigInteger::add).orElseThrow().testBit(0));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 8, 9, 11, 13, 16})
  void theCensusAtDiameterTwoFollowsTheFormula(int q) {
    BigInteger order = BigInteger.valueOf((long) q * q - 1);
    long totient =
        LongStream.rangeClosed(1, order.longValue())
            .filter(i -> BigInteger.valueOf(i).gcd(order).equals(BigInteger.ONE))
            .count();
    assertEquals(
        totient * (q - 1) * (q - 2) / 2, Census.linear(FiniteField.of(q), 2).run().maximal());
  }

  @Test
  void theTracesOfANonlinearPairOverF4FollowAMaximalBinaryPair() {
    FiniteField f4 = FiniteField.of(4);
    String f = "x1+x2^3+x7+x65";
    Pair pair = Pair.of(Rule.parse(f4, f), Rule.parse(f4, f + "+x48"));
    Pair binary = Pair.of(Rule.parse(BINARY, "1+x^6+x^64"), Rule.parse(BINARY, "1+x^6+x^47+x^64"));
    assertTrue(pair.isOrthogonal() && binary.isMaximal());
    assertFalse(pair.f().isAffine() || pair.g().isAffine());
    BigInteger state = new BigInteger(256, new Random(1));
    BigInteger expected = traces(state);
    for (int step = 0; step < 300; step++) {
      state = pair.step(state);
      expected = binary.step(expected);
      assertEquals(expected, traces(state));
    }
  }

  /** The trace x + x^2 of each of 128 cells over F4. */
  private static BigInteger traces(BigInteger state) {
    FiniteField f4 = FiniteField.of(4);
    return BINARY.number(
        IntStream.of(f4.digits(state, 128)).map(x -> f4.add(x, f4.multiply(x, x))).toArray());
  }

  /** From a separate implementation. */
  @Test
  void countsTheOrdersAtDiameterSix() {
    assertEquals(
        "{4=1, 7=4, 8=1, 10=5, 12=2, 14=2, 30=1, 31=8, 36=2, 42=2, 51=4, 62=6, 63=4, 73=4, 93=2,"
            + " 105=6, 126=4, 127=8, 155=2, 210=2, 217=4, 248=2, 254=2, 255=10, 315=6, 341=14,"
            + " 381=2, 508=2, 510=4, 511=6, 651=2, 889=14, 1023=32}",
        Census.linear(BINARY, 6).orders(done -> {}).toString());
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "2, 5", "3, 2", "3, 3", "4, 2", "5, 2"})
  void theOrdersAreThoseOfAWalkOfEveryPair(int size, int diameter) {
    Census census = Census.linear(FiniteField.of(size), diameter);
    Map<Long, Long> walked = new TreeMap<>();
    census.listOrthogonal(pair -> walked.merge(orderByWalking(pair), 1L, Long::sum), done -> {});
    assertEquals(walked, census.orders(done -> {}));
  }

  /** A linear map is the identity once it fixes each state with a single 1. */
  private static long orderByWalking(Pair pair) {
    List<BigInteger> basis = new ArrayList<>();
    for (int i = 0; i < pair.cells(); i++) {
      basis.add(BigInteger.valueOf(pair.field().size()).pow(i));
    }
    List<BigInteger> images = new ArrayList<>(basis);
    long order = 0;
    do {
      images.replaceAll(pair::step);
      order++;
    } while (!images.equals(basis));
    return order;
  }

  @Test
  void whatIsPastALimitIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> Census.countOrthogonal(8, 1, done -> {}));
    assertThrows(IllegalArgumentException.class, () -> NonlinearSearch.nearLinear(5, 1));
    assertThrows(IllegalArgumentException.class, () -> NonlinearSearch.nearLinear(14, 1));
    for (Census census :
        List.of(
            Census.linear(BINARY, 14), Census.allRules(4), Census.linear(BINARY, 6).shard(1, 2))) {
      assertThrows(IllegalArgumentException.class, () -> census.orders(done -> {}));
    }
  }

  /** The counts are from a separate program in C. */
  @ParameterizedTest
  @CsvSource({"6, 4", "7, 2", "8, 14", "9, 24"})
  void aNearLinearSearchFindsEachPairOnceAndEnds(int diameter, int pairs) {
    List<Pair> all = NonlinearSearch.nearLinear(diameter, 1).find(1000, 2, done -> {});
    assertEquals(pairs, all.size());
    all.forEach(OpenProblemsTest::assertMaximalAndNonlinear);
    List<Pair> reordered = NonlinearSearch.nearLinear(diameter, 2).find(1000, 1, done -> {});
    assertEquals(new HashSet<>(all), Set.copyOf(reordered));
  }

  @Test
  void aNearLinearSearchDependsOnItsSeedAndNotOnItsThreads() {
    List<Pair> found = NonlinearSearch.nearLinear(9, 1).find(5, 1, done -> {});
    assertEquals(found, NonlinearSearch.nearLinear(9, 1).find(5, 4, done -> {}));
    assertNotEquals(found, NonlinearSearch.nearLinear(9, 2).find(5, 1, done -> {}));
  }

  @Test
  void thePublishedNearLinearPairsAreMaximal() throws IOException {
    List<MatchResult> rows =
        Pattern.compile("\\| (\\d+) \\| `(x1[^`]+)` \\| (\\d+) \\|")
            .matcher(Files.readString(Path.of("docs/results.md")))
            .results()
            .toList();
    assertEquals(List.of("11", "12", "13"), rows.stream().map(row -> row.group(1)).toList());
    for (MatchResult row : rows) {
      Rule f = Rule.parse(BINARY, row.group(2));
      assertEquals(Integer.parseInt(row.group(1)), f.diameter());
      assertMaximalAndNonlinear(Pair.of(f, Rule.parse(BINARY, row.group(2) + "+x" + row.group(3))));
    }
  }

  /** Walks from state 1 on the rules' values alone. */
  private static void assertMaximalAndNonlinear(Pair pair) {
    int n = pair.diameter() - 1;
    int[] values = new int[2 << n];
    for (int word = 0; word < values.length; word++) {
      int[] cells = BINARY.digits(BigInteger.valueOf(word), n + 1);
      values[word] = pair.f().apply(cells)[0] | pair.g().apply(cells)[0] << n;
    }
    int state = 1;
    int steps = 0;
    do {
      int next = 0;
      for (int i = 0; i < n; i++) {
        next |= values[(state >> i) & (values.length - 1)] << i;
      }
      state = next;
    } while (++steps <= 1 << (2 * n) && state != 1);
    assertEquals((1 << (2 * n)) - 1, steps);
    assertTrue(!pair.f().isAffine() && !pair.g().isAffine());
  }
}
