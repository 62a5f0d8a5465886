package dev.oca.search;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Rules out most partners of a binary rule f, 64 at a time.
 *
 * <p>Let g differ from f by a function D of the middle cells. Two states with the same F have the
 * same G exactly when D agrees on each of their n pairs of middles, and then the pair is not
 * orthogonal. One such test on a word of 64 differences is n loads.
 */
final class DifferenceFilter {
  /** Past this many pairs of states, checking the few survivors one by one is cheaper. */
  private static final int MAX_TESTS = 480;

  private final int n;
  private final int coreBits;

  /** The differences with half of their bits set, and one of each complementary two. */
  private final int[] differences;

  /** For each word of differences and two middles: the lanes whose difference agrees on them. */
  private final long[][] agreements;

  DifferenceFilter(int n) {
    this.n = n;
    coreBits = 1 << (n - 1);
    differences =
        IntStream.range(0, 1 << (coreBits - 1))
            .filter(bits -> 2 * Integer.bitCount(bits) == coreBits)
            .toArray();
    agreements = new long[(differences.length + 63) / 64][coreBits * coreBits];
    for (int i = 0; i < differences.length; i++) {
      for (int both = 0; both < coreBits * coreBits; both++) {
        long same =
            ~((differences[i] >> (both / coreBits)) ^ (differences[i] >> (both % coreBits))) & 1;
        agreements[i / 64][both] |= same << i;
      }
    }
  }

  /** Gives the sink each difference that may be orthogonal. {@code grouped} is sorted by F. */
  void survivors(int[] grouped, IntConsumer sink) {
    int[] tests = tests(grouped);
    for (int word = 0; word < agreements.length; word++) {
      long[] agree = agreements[word];
      long alive = -1L >>> Math.max(0, 64 * (word + 1) - differences.length);
      for (int at = 0; at < tests.length && alive != 0; at += 5) {
        alive &=
            ~(agree[tests[at]]
                & agree[tests[at + 1]]
                & agree[tests[at + 2]]
                & agree[tests[at + 3]]
                & agree[tests[at + 4]]);
      }
      for (; alive != 0; alive &= alive - 1) {
        sink.accept(differences[64 * word + Long.numberOfTrailingZeros(alive)]);
      }
    }
  }

  /** Five indices for each pair of states. Below n = 5 the rest are 0, where all lanes agree. */
  private int[] tests(int[] grouped) {
    int[] tests = new int[5 * Math.min(MAX_TESTS, grouped.length)];
    for (int test = 0; test < tests.length / 5; test++) {
      // The groups take turns: tests from one group rule out much the same differences.
      int group = (test % (1 << n)) << n;
      int first = test >> n;
      int second = first ^ (1 + test % ((1 << n) - 1));
      for (int i = 0; i < n; i++) {
        tests[5 * test + i] =
            middle(grouped[group + first], i) * coreBits + middle(grouped[group + second], i);
      }
    }
    return tests;
  }

  private int middle(int state, int position) {
    return (state >> (position + 1)) & (coreBits - 1);
  }
}
