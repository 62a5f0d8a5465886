package dev.oca.search;

import static dev.oca.algebra.FiniteField.BINARY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.automata.Pair;
import dev.oca.automata.Rule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Whether a pair's longest cycle says anything of that of a pair one mutation away. */
class GeneticStepTest {
  private static final int N = 6;
  private static final int SAMPLES = 40_000;

  /** The pair of diameter 7 with f = x1 + table(x2..x6) + x7, and g = f + x_k + c. */
  private record OneCell(int table, int k, int c) {
    static OneCell draw(Random random) {
      return new OneCell(random.nextInt(), 2 + random.nextInt(N - 1), random.nextInt(2));
    }

    OneCell mutate(int entry) {
      return new OneCell(table ^ (1 << entry), k, c);
    }

    /** Bit 0 of a window is x1. */
    int f(int window) {
      return (window ^ (table >> ((window >> 1) & 31)) ^ (window >> N)) & 1;
    }

    int g(int window) {
      return f(window) ^ ((window >> (k - 1)) & 1) ^ c;
    }

    int longestCycle() {
      int[] values = IntStream.range(0, 2 << N).map(w -> f(w) | (g(w) << N)).toArray();
      boolean[] seen = new boolean[1 << (2 * N)];
      int longest = 0;
      for (int start = 0; start < seen.length; start++) {
        int length = 0;
        for (int state = start; !seen[state]; length++) {
          seen[state] = true;
          int next = 0;
          for (int i = 0; i < N; i++) {
            next |= values[(state >> i) & (values.length - 1)] << i;
          }
          state = next;
        }
        longest = Math.max(longest, length);
      }
      return longest;
    }
  }

  @Test
  void theQuickWalkFindsThePairsLongestCycle() {
    Random random = new Random(2);
    for (int i = 0; i < 20; i++) {
      OneCell quick = OneCell.draw(random);
      Pair pair =
          Pair.of(
              Rule.of(BINARY, N + 1, x -> quick.f(BINARY.number(x).intValue())),
              Rule.of(BINARY, N + 1, x -> quick.g(BINARY.number(x).intValue())));
      assertEquals(quick.k(), pair.oneCell().orElseThrow());
      assertEquals(pair.cycles().lastKey().intValue(), quick.longestCycle());
    }
  }

  @Test
  void theCorrelationOfAWorkedExampleIsRight() {
    // The deviations are (-1, 0, 1) and (-1, 1, 0).
    assertEquals(0.5, correlation(new double[] {1, 2, 3}, new double[] {5, 7, 6}), 1e-15);
  }

  @Test
  @Tag("exhaustive")
  void theLongestCyclesOfNeighboursHaveThePublishedCorrelation() throws Exception {
    Random random = new Random(1);
    double[] parents = new double[SAMPLES];
    double[] children = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      OneCell parent = OneCell.draw(random);
      parents[i] = parent.longestCycle();
      children[i] = parent.mutate(random.nextInt(32)).longestCycle();
    }
    double correlation = correlation(parents, children);
    double standardError = 1 / Math.sqrt(SAMPLES);
    String figure = String.format(Locale.ROOT, "%.3f ± %.3f", correlation, standardError);
    assertTrue(Math.abs(correlation) < 3 * standardError, figure);
    assertTrue(
        Files.readString(Path.of("docs/results.md")).contains(figure.replace('-', '−')), figure);
  }

  private static double correlation(double[] x, double[] y) {
    return covariance(x, y) / Math.sqrt(covariance(x, x) * covariance(y, y));
  }

  private static double covariance(double[] x, double[] y) {
    double meanX = Arrays.stream(x).average().orElseThrow();
    double meanY = Arrays.stream(y).average().orElseThrow();
    return IntStream.range(0, x.length).mapToDouble(i -> (x[i] - meanX) * (y[i] - meanY)).sum()
        / x.length;
  }
}
