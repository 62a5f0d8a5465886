package dev.oca.search;

import dev.oca.automata.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;

/** One-cell pairs drawn at random, each walked in full. About one in 4^n is maximal. */
final class DrawnCandidates implements Candidates {
  /** Up to this diameter, each pair is tried once and the search ends. */
  private static final int EXHAUSTIVE_DIAMETER = 6;

  /** A prime that shares no factor with the number of those pairs, and so shuffles them. */
  private static final long STRIDE = 1_000_003;

  private static final int BATCH = 64;

  private final int n;
  private final long seed;

  DrawnCandidates(int n, long seed) {
    this.n = n;
    this.seed = seed;
  }

  @Override
  public long batches() {
    return n < EXHAUSTIVE_DIAMETER ? candidates() / BATCH : Long.MAX_VALUE;
  }

  @Override
  public double findsPerBatch() {
    return Math.scalb((double) BATCH, -2 * n);
  }

  @Override
  public Callable<List<Pair>> batch(long number) {
    return () -> tryBatch(number);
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
