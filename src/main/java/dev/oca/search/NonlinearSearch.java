package dev.oca.search;

import dev.oca.automata.Pair;
import dev.oca.support.workers.Workers;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;

/**
 * Finds maximal pairs of nonlinear rules over F2.
 *
 * <pre>{@code
 * NonlinearSearch search = new NonlinearSearch(6, 42);
 * List<Pair> pairs = search.find(3, 1, done -> {}); // three pairs, on one thread
 * assert pairs.size() == 3;
 * assert pairs.get(0).isMaximal() && !pairs.get(0).f().isAffine();
 * }</pre>
 *
 * <p>It tries {@linkplain Pair#oneCell one-cell pairs}, which are all orthogonal, and proves each
 * find by walking its long cycle. Instances are immutable.
 *
 * @since 1.1.0
 */
public final class NonlinearSearch {
  /**
   * Each thread has arrays of its own, and more threads would keep more cycles' tables in the heap.
   */
  private static final int MOST_NEAR_LINEAR_THREADS = 8;

  private final int n;
  private final long seed;
  private final boolean nearLinear;

  /**
   * Prepares a search among all one-cell pairs. About one in 4^(d - 1) is maximal, so each further
   * diameter takes 16 times as long.
   *
   * @param seed any value; it chooses the order in which pairs are tried
   * @throws IllegalArgumentException unless the diameter is from 5 to 11
   */
  public NonlinearSearch(int diameter, long seed) {
    this(checked("nonlinear", diameter, 5, 11), seed, false);
  }

  private NonlinearSearch(int diameter, long seed, boolean nearLinear) {
    this.n = diameter - 1;
    this.seed = new SplittableRandom(seed).nextLong();
    this.nearLinear = nearLinear;
  }

  /**
   * Prepares a much faster search, among the pairs that differ from a maximal linear one-cell pair
   * in one entry of the table over the inner cells. There are few, and it tries each once. At
   * diameter 13 it needs 256 MiB of heap. It uses at most 8 threads.
   *
   * @param seed any value; it chooses the order in which pairs are tried
   * @throws IllegalArgumentException unless the diameter is from 6 to 13
   * @since 1.3.0
   */
  public static NonlinearSearch nearLinear(int diameter, long seed) {
    return new NonlinearSearch(checked("near-linear", diameter, 6, 13), seed, true);
  }

  private static int checked(String kind, int diameter, int least, int most) {
    if (diameter < least || diameter > most) {
      throw new IllegalArgumentException(
          "a "
              + kind
              + " search takes a diameter from "
              + least
              + " to "
              + most
              + ", not "
              + diameter);
    }
    return diameter;
  }

  /**
   * Returns distinct pairs: as many as asked for, or all if there are fewer. They depend on the
   * seed and not on the threads.
   *
   * @param progress is told an estimate of the fraction done, from 0 to 1, in the calling thread
   * @throws IllegalArgumentException for a count below 1, or threads outside 1 to 1,024
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public List<Pair> find(int count, int threads, DoubleConsumer progress) {
    Census.checkThreads(threads);
    if (count < 1) {
      throw new IllegalArgumentException("the count must be at least 1, not " + count);
    }
    Candidates candidates =
        nearLinear ? new NearLinearCandidates(n, seed) : new DrawnCandidates(n, seed);
    long batches = candidates.batches();
    Set<Pair> found = new LinkedHashSet<>();
    int used = nearLinear ? Math.min(threads, MOST_NEAR_LINEAR_THREADS) : threads;
    try (Workers<List<Pair>> workers = new Workers<>(used, 4 * used)) {
      for (long submitted = 0, done = 0, barren = 0;
          done < batches && found.size() < count;
          done++) {
        while (submitted < batches && !workers.isFull()) {
          workers.submit(candidates.batch(submitted++));
        }
        barren = found.addAll(workers.take()) ? 0 : barren + 1;
        // The chance that so many candidates would have held the next pair.
        double nearness = -Math.expm1(-barren * candidates.findsPerBatch());
        double tried = (done + 1.0) / batches;
        progress.accept(Math.min(1, Math.max(tried, (found.size() + nearness) / count)));
      }
    }
    return found.stream().limit(count).toList();
  }
}
