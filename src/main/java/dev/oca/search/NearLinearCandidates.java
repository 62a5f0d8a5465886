package dev.oca.search;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.Polynomial;
import dev.oca.automata.LinearPair;
import dev.oca.automata.Pair;
import dev.oca.automata.Rule;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * The pairs that differ from a maximal linear one-cell pair in one entry of the inner table, other
 * than the first. Each is in one batch.
 */
final class NearLinearCandidates implements Candidates {
  private static final int MOST_PER_BATCH = 64;

  /** The rule f with the coefficient of X^k in bit k, and the k for which g = f + X^k. */
  private record Base(int f, int cell) {
    int g() {
      return f ^ (1 << cell);
    }
  }

  private final int n;
  private final int batchSize;
  private final int batchesPerBase;
  private final List<Base> bases = new ArrayList<>();

  /** The cycle of the latest base. Its batches share it, since it has 64 MiB at diameter 13. */
  private @Nullable LinearCycle cycle;

  NearLinearCandidates(int n, long seed) {
    this.n = n;
    batchSize = Math.min(MOST_PER_BATCH, 1 << (n - 1));
    batchesPerBase = (1 << (n - 1)) / batchSize;
    for (int inner = 0; inner < 1 << (n - 1); inner++) {
      for (int cell = 1; cell < n; cell++) {
        Base base = new Base(1 | inner << 1 | 1 << n, cell);
        if (LinearPair.of(polynomial(base.f), polynomial(base.g())).isMaximal()) {
          bases.add(base);
        }
      }
    }
    Collections.shuffle(bases, new Random(seed));
  }

  private static Polynomial polynomial(int rule) {
    return Polynomial.fromInteger(FiniteField.BINARY, BigInteger.valueOf(rule));
  }

  @Override
  public long batches() {
    return (long) bases.size() * batchesPerBase;
  }

  /** An even permutation of N arcs is one cycle with a chance of 2 / N. */
  @Override
  public double findsPerBatch() {
    return batchSize / Math.scalb((double) n, n);
  }

  @Override
  public Callable<List<Pair>> batch(long number) {
    Base base = bases.get((int) (number / batchesPerBase));
    int first = (int) (number % batchesPerBase) * batchSize;
    if (cycle == null || first == 0) {
      cycle = new LinearCycle(n, base.f, base.g());
    }
    LinearCycle linear = cycle;
    return () -> {
      LinearCycle.Trial trial = linear.new Trial();
      List<Pair> maximal = new ArrayList<>();
      for (int entry = Math.max(1, first); entry < first + batchSize; entry++) {
        if (trial.staysMaximal(entry)) {
          maximal.add(proved(base, entry));
        }
      }
      return maximal;
    };
  }

  /** Walks the pair's whole cycle too, which shares nothing with the test by arcs. */
  private Pair proved(Base base, int entry) {
    long[] core = new long[Math.max(1, (1 << (n - 1)) / Long.SIZE)];
    for (int inner = 0; inner < 1 << (n - 1); inner++) {
      long value = (Integer.bitCount(inner << 1 & base.f) & 1) ^ (inner == entry ? 1 : 0);
      core[inner / Long.SIZE] |= value << inner;
    }
    if (!new OneCellCandidate(n, core, 2 * (base.cell - 1)).isMaximal()) {
      throw new IllegalStateException("the walk contradicts the arcs, which is a fault in OCA");
    }
    return Pair.of(rule(base.f, entry), rule(base.g(), entry));
  }

  private Rule rule(int linear, int entry) {
    StringJoiner product = new StringJoiner("*");
    for (int k = 1; k < n; k++) {
      product.add("(x" + (k + 1) + ((entry >> (k - 1) & 1) == 1 ? ")" : "+1)"));
    }
    StringJoiner sum = new StringJoiner("+").add(product.toString());
    for (int k = 0; k <= n; k++) {
      if ((linear >> k & 1) == 1) {
        sum.add("x" + (k + 1));
      }
    }
    return Rule.parse(FiniteField.BINARY, sum.toString());
  }
}
