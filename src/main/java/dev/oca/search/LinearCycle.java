package dev.oca.search;

import java.util.Arrays;

/**
 * The long cycle of a maximal linear one-cell pair over F2, and what one changed entry of its inner
 * table does to it. Immutable.
 *
 * <p>Only states with that entry in a window get a new successor. They cut the cycle into arcs, and
 * the new pair is maximal exactly when the new successors join the arcs into one cycle.
 */
final class LinearCycle {
  private final int n;
  private final int half;

  // H(state) is low[its low half] ^ high[its high half].
  private final int[] low;
  private final int[] high;

  /** Each nonzero state's place on the cycle. */
  private final int[] places;

  /** Takes the rules with the coefficient of X^k in bit k. */
  LinearCycle(int n, int f, int g) {
    this.n = n;
    half = (1 << n) - 1;
    low = new int[1 << n];
    high = new int[1 << n];
    for (int cells = 0; cells <= half; cells++) {
      low[cells] = image(f, cells) | image(g, cells) << n;
      high[cells] = image(f, cells << n) | image(g, cells << n) << n;
    }
    places = new int[1 << (2 * n)];
    for (int place = 0, state = 1; place < places.length - 1; place++, state = step(state)) {
      places[state] = place;
    }
  }

  private int image(int rule, int state) {
    int image = 0;
    for (int i = 0; i < n; i++) {
      image |= (Integer.bitCount(state & rule << i) & 1) << i;
    }
    return image;
  }

  private int step(int state) {
    return low[state & half] ^ high[state >>> n];
  }

  /** Tries entries one after another in one thread, with arrays that serve them all. */
  final class Trial {
    private final long[] cuts = new long[places.length / Long.SIZE];
    private final int[] cutsBefore = new int[cuts.length];
    private final int[] from = new int[n << (n + 1)];
    private final int[] to = new int[from.length];
    private final int[] nextCut = new int[from.length];

    /** Takes the inner cells, not all 0, on which both rules change their value. */
    boolean staysMaximal(int entry) {
      int count = findChanges(entry);
      Arrays.fill(cuts, 0);
      for (int i = 0; i < count; i++) {
        cuts[from[i] >>> 6] |= 1L << from[i];
      }
      for (int word = 1, sum = 0; word < cuts.length; word++) {
        sum += Long.bitCount(cuts[word - 1]);
        cutsBefore[word] = sum;
      }
      for (int i = 0; i < count; i++) {
        // An arc runs from its start to the first cut at or after that.
        int cut = rank(to[i]);
        nextCut[rank(from[i])] = cut == count ? 0 : cut;
      }
      int joined = 1;
      for (int cut = nextCut[0]; cut != 0; cut = nextCut[cut]) {
        joined++;
      }
      return joined == count;
    }

    private int rank(int place) {
      return cutsBefore[place >>> 6] + Long.bitCount(cuts[place >>> 6] & ((1L << place) - 1));
    }

    /** Lists the place of each state that changes, and that of its new successor. */
    private int findChanges(int entry) {
      int[] lowAllows = windowsThatAllow(entry, 0);
      int[] highAllows = windowsThatAllow(entry, n);
      int count = 0;
      for (int window = 0; window < n; window++) {
        int below = (2 << window) - 1;
        for (int others = 0; others < 2 << n; others++) {
          int state = (others & below) | entry << (window + 1) | (others & ~below) << (n - 1);
          int hits = lowAllows[state & half] & highAllows[state >>> n];
          // A state with the entry in several windows is listed for the first.
          if (Integer.numberOfTrailingZeros(hits) == window) {
            from[count] = state;
            to[count++] = step(state) ^ hits ^ hits << n;
          }
        }
      }
      // A loop of its own, so that many of these slow reads are under way at once.
      for (int i = 0; i < count; i++) {
        from[i] = places[from[i]];
        to[i] = places[to[i]];
      }
      return count;
    }

    /** For each half of a state at this shift, the windows in which it agrees with the entry. */
    private int[] windowsThatAllow(int entry, int shift) {
      int[] allowed = new int[1 << n];
      for (int window = 0; window < n; window++) {
        int read = ((half >> 1) << (window + 1) >>> shift) & half;
        int wanted = (entry << (window + 1) >>> shift) & half;
        for (int cells = 0; cells <= half; cells++) {
          allowed[cells] |= (cells & read) == wanted ? 1 << window : 0;
        }
      }
      return allowed;
    }
  }
}
