package dev.oca.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Counts the tables h for which f = x1 + h + xd and f + δ are orthogonal, for one δ.
 *
 * <p>Two rows of the 2n - 2 inner cells on which δ's windows agree must differ in one of the inner
 * cells of F. Each such difference is a constant plus two bits of h, so each two rows give a
 * clause.
 */
final class CoreCount {
  /** A literal is the two bits of h as a mask, and above that the sum for which it is false. */
  private static final long ODD = 1L << Integer.SIZE;

  /** It holds if one of its literals does. The support is all the bits that it reads. */
  @SuppressWarnings("ArrayRecordComponent") // Compared by content below.
  private record Clause(int support, long[] literals) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Clause that && Arrays.equals(literals, that.literals);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(literals) * 0x9e3779b9;
    }

    boolean holds(int h) {
      for (long literal : literals) {
        if ((Integer.bitCount(h & (int) literal) & 1) != literal >>> Integer.SIZE) {
          return true;
        }
      }
      return false;
    }
  }

  private final int n;
  private final Set<Clause> clauses = new HashSet<>();

  // The bits of h in the order in which they are chosen, and the clauses that each completes.
  private final List<Integer> order = new ArrayList<>();
  private final List<Clause[]> completed = new ArrayList<>();

  /** Takes a δ that gives every value equally often on n windows. */
  CoreCount(int n, int delta) {
    this.n = n;
    int[][] groups = new int[1 << n][1 << (n - 2)];
    int[] filled = new int[1 << n];
    for (int row = 0; row < 1 << (2 * n - 2); row++) {
      int value = OrthogonalCount.onWindows(delta, n, n, row);
      for (int i = 0; i < filled[value]; i++) {
        addClause(groups[value][i], row);
      }
      groups[value][filled[value]++] = row;
    }
  }

  private void addClause(int row, int other) {
    long[] literals = new long[n - 2];
    int count = 0;
    int support = 0;
    int window = (1 << (n - 1)) - 1;
    for (int i = 1; i <= n - 2; i++) {
      int ends = (((row ^ other) >> (i - 1)) ^ ((row ^ other) >> (i + n - 1))) & 1;
      int bits = (1 << ((row >> i) & window)) ^ (1 << ((other >> i) & window));
      if (bits != 0) {
        literals[count++] = Integer.toUnsignedLong(bits) | ends * ODD;
        support |= bits;
      } else if (ends == 1) {
        // The rows differ here whatever h is.
        return;
      }
    }
    literals = Arrays.copyOf(literals, count);
    Arrays.sort(literals);
    clauses.add(new Clause(support, literals));
  }

  long count() {
    List<Clause> open = new ArrayList<>(clauses);
    int chosen = 0;
    while (!open.isEmpty()) {
      int bit = mostUseful(open, chosen);
      if (bit == 0) {
        // Only a clause with no literal is left, and it cannot hold.
        return 0;
      }
      chosen |= bit;
      List<Clause> done = new ArrayList<>();
      List<Clause> rest = new ArrayList<>();
      for (Clause clause : open) {
        (clause.support != 0 && (clause.support & ~chosen) == 0 ? done : rest).add(clause);
      }
      order.add(bit);
      completed.add(done.toArray(new Clause[0]));
      open = rest;
    }
    int free = (1 << (n - 1)) - order.size();
    // Adding 1 to h changes no clause, so the first bit may be taken as 0.
    return (order.isEmpty() ? 1 : 2 * extend(0, 0)) << free;
  }

  /** The bit that completes the most clauses, or else brings the most near to that. */
  private static int mostUseful(List<Clause> open, int chosen) {
    long[] scores = new long[Integer.SIZE];
    for (Clause clause : open) {
      int missing = clause.support & ~chosen;
      long weight = 1L << (32 - 4 * Integer.bitCount(missing));
      for (; missing != 0; missing &= missing - 1) {
        scores[Integer.numberOfTrailingZeros(missing)] += weight;
      }
    }
    int best = 0;
    for (int i = 1; i < scores.length; i++) {
      best = scores[i] > scores[best] ? i : best;
    }
    return scores[best] == 0 ? 0 : 1 << best;
  }

  /** Counts the ways to finish an h whose bits are chosen up to this depth. */
  private long extend(int depth, int h) {
    Clause[] due = completed.get(depth);
    for (int i = 0; i < due.length; i++) {
      if (!due[i].holds(h)) {
        // A clause that has failed is likely to fail again, so it moves forwards.
        Clause failed = due[i];
        due[i] = due[i / 2];
        due[i / 2] = failed;
        return 0;
      }
    }
    return depth + 1 == order.size()
        ? 1
        : extend(depth + 1, h) + extend(depth + 1, h | order.get(depth + 1));
  }
}
