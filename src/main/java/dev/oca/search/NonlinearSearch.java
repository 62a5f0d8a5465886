package dev.oca.search;

import dev.oca.automata.Pair;
import dev.oca.workers.Workers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;

/**
 * Finds maximal pairs of nonlinear rules over F2. It draws one-cell pairs, which are all
 * orthogonal, and proves each by walking its long cycle. About one in 4^(d - 1) is maximal, so each
 * further diameter takes 16 times as long. Immutable.
 */
public final class NonlinearSearch {
  private static final int MIN_DIAMETER = 5;
  private static final int MAX_DIAMETER = 11;

  /** Up to this diameter, each pair is tried once and the search ends. */
  private static final int EXHAUSTIVE_DIAMETER = 6;

  /** A prime that shares no factor with the number of those pairs, and so shuffles them. */
  private static final long STRIDE = 1_000_003;

  private static final int BATCH = 64;

  private final int n;
  private final long seed;

  /**
   * Prepares a search.
   *
   * @throws IllegalArgumentException unless the diameter is from 5 to 11
   */
  public NonlinearSearch(int diameter, long seed) {
    if (diameter < MIN_DIAMETER || diameter > MAX_DIAMETER) {
      throw new IllegalArgumentException(
          "a nonlinear search takes a diameter from 5 to 11, not " + diameter);
    }
    this.n = diameter - 1;
    this.seed = new SplittableRandom(seed).nextLong();
  }

  /**
   * Returns distinct pairs: as many as asked for, or all if there are fewer. They depend on the
   * seed and not on the threads. Interrupting the caller ends the search with a
   * CancellationException.
   *
   * @param progress is told an estimate of the fraction done, in the calling thread
   * @throws IllegalArgumentException for a count below 1, or threads outside 1 to 1,024
   */
  public List<Pair> find(int count, int threads, DoubleConsumer progress) {
    Census.checkThreads(threads);
    if (count < 1) {
      throw new IllegalArgumentException("the count must be at least 1, not " + count);
    }
    long batches = n < EXHAUSTIVE_DIAMETER ? candidates() / BATCH : Long.MAX_VALUE;
    Set<Pair> found = new LinkedHashSet<>();
    try (Workers<List<Pair>> workers = new Workers<>(threads, 4 * threads)) {
      for (long submitted = 0, done = 0, barren = 0;
          done < batches && found.size() < count;
          done++) {
        while (submitted < batches && !workers.isFull()) {
          long batch = submitted++;
          workers.submit(() -> tryBatch(batch));
        }
        barren = found.addAll(workers.take()) ? 0 : barren + BATCH;
        // The chance that so many candidates would have held the next pair.
        double nearness = -Math.expm1(-Math.scalb((double) barren, -2 * n));
        progress.accept(Math.min(1, (found.size() + nearness) / count));
      }
    }
    return found.stream().limit(count).toList();
  }

  private int variants() {
    return 2 * (n - 1);
  }

  private long candidates() {
    return (long) variants() << (1 << (n - 1));
  }

  private List<Pair> tryBatch(long batch) {
    // The odd multiplier is unrelated to the generator's own increment, so batches do not overlap.
    SplittableRandom random = new SplittableRandom(seed + batch * 0xd1b54a32d192ed03L);
    List<Pair> maximal = new ArrayList<>();
    for (long i = batch * BATCH; i < (batch + 1) * BATCH; i++) {
      OneCellCandidate candidate;
      if (n < EXHAUSTIVE_DIAMETER) {
        long index = (Math.floorMod(seed, candidates()) + i * STRIDE) % candidates();
        candidate =
            new OneCellCandidate(n, new long[] {index / variants()}, (int) (index % variants()));
      } else {
        long[] core = random.longs(Math.max(1, (1 << (n - 1)) / Long.SIZE)).toArray();
        candidate = new OneCellCandidate(n, core, (int) ((random.nextLong() >>> 1) % variants()));
      }
      if (candidate.isMaximal()) {
        maximal.add(candidate.pair());
      }
    }
    maximal.removeIf(pair -> pair.f().isAffine());
    return maximal;
  }
}
