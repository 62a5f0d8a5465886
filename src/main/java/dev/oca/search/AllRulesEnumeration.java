package dev.oca.search;

import dev.oca.algebra.FiniteField;
import dev.oca.automata.Rule;
import java.math.BigInteger;
import java.util.PrimitiveIterator;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Every pair of bipermutive rules over F2, or every one-cell pair, up to diameter 6.
 *
 * <p>Such a rule is its first cell, plus its last, plus any function of the n - 1 between. That
 * function's truth table, of at most 16 bits, is called the core here. Two rules can be orthogonal
 * only if their cores differ in exactly half of the bits, since the first cells of F and G must be
 * jointly uniform. Complementing g keeps orthogonality, though not the cycles.
 */
final class AllRulesEnumeration implements Enumeration {
  private final boolean oneCell;
  private final int n;
  private final int states;
  private final int coreBits;

  /** The cores in order of Wolfram code, and the inverse of that. */
  private final int[] cores;

  private final int[] numbers;

  private final DifferenceFilter filter;

  // The output is affine in the core: low[its low byte, state] ^ high[its high byte, state].
  private final byte[] low;
  private final byte[] high;

  AllRulesEnumeration(int diameter, boolean oneCell) {
    this.oneCell = oneCell;
    n = diameter - 1;
    states = 1 << (2 * n);
    coreBits = 1 << (n - 1);
    long[] codes = IntStream.range(0, 1 << coreBits).mapToLong(this::wolframCode).toArray();
    cores =
        IntStream.range(0, codes.length)
            .boxed()
            .sorted((a, b) -> Long.compareUnsigned(codes[a], codes[b]))
            .mapToInt(core -> core)
            .toArray();
    numbers = new int[cores.length];
    for (int number = 0; number < cores.length; number++) {
      numbers[cores[number]] = number;
    }
    filter = new DifferenceFilter(n);
    low = new byte[states << 8];
    high = new byte[states << 8];
    for (int i = 0; i < low.length; i++) {
      int state = i % states;
      low[i] = (byte) evaluate(i / states, state);
      high[i] = (byte) (evaluate((i / states) << 8, state) ^ evaluate(0, state));
    }
  }

  @Override
  public long rules() {
    return cores.length;
  }

  @Override
  public Rule rule(long number) {
    return Rule.wolfram(
        FiniteField.BINARY,
        new BigInteger(Long.toUnsignedString(wolframCode(cores[(int) number]))));
  }

  @Override
  public long orthogonalByFormula() {
    return 0;
  }

  @Override
  public void scan(long number, boolean listing, Tally tally) {
    int f = cores[(int) number];
    for (int partner : partners(f)) {
      int longest = longestCycle(f, cores[partner]);
      tally.orthogonal++;
      tally.longestCycles.merge(longest, 1L, Long::sum);
      if (longest == states - 1) {
        tally.countMaximal(number, partner, listing);
        tally.nonlinear += rule(number).isAffine() && rule(partner).isAffine() ? 0 : 1;
      }
    }
  }

  @Override
  public PrimitiveIterator.OfLong orthogonalTo(long f) {
    return partners(cores[(int) f]).stream().mapToLong(partner -> partner).iterator();
  }

  private SortedSet<Integer> partners(int f) {
    return oneCell ? oneCellPartners(f) : allPartners(f);
  }

  private SortedSet<Integer> allPartners(int f) {
    // The states grouped by F. The pair is orthogonal if G is injective on each group.
    int[] grouped = new int[states];
    int[] filled = new int[1 << n];
    for (int state = 0; state < states; state++) {
      int value = output(f, state);
      grouped[(value << n) + filled[value]++] = state;
    }
    SortedSet<Integer> partners = new TreeSet<>();
    filter.survivors(
        grouped,
        difference -> {
          int g = f ^ difference;
          if (isInjectiveOnGroups(g, grouped)) {
            partners.add(numbers[g]);
            partners.add(numbers[g ^ (cores.length - 1)]);
          }
        });
    return partners;
  }

  private SortedSet<Integer> oneCellPartners(int f) {
    SortedSet<Integer> partners = new TreeSet<>();
    for (int cell = 0; cell < n - 1; cell++) {
      int g = f;
      for (int inner = 0; inner < coreBits; inner++) {
        g ^= ((inner >> cell) & 1) << inner;
      }
      partners.add(numbers[g]);
      partners.add(numbers[g ^ (cores.length - 1)]);
    }
    return partners;
  }

  private boolean isInjectiveOnGroups(int g, int[] grouped) {
    for (int start = 0; start < states; start += 1 << n) {
      int seen = 0;
      for (int i = start; i < start + (1 << n); i++) {
        int bit = 1 << output(g, grouped[i]);
        if ((seen & bit) != 0) {
          return false;
        }
        seen |= bit;
      }
    }
    return true;
  }

  private int longestCycle(int f, int g) {
    int[] next = new int[states];
    for (int state = 0; state < states; state++) {
      next[state] = output(f, state) | output(g, state) << n;
    }
    int longest = 0;
    for (int start = 0; start < states; start++) {
      int length = 0;
      for (int state = start; next[state] >= 0; length++) {
        int image = next[state];
        next[state] = -1;
        state = image;
      }
      longest = Math.max(longest, length);
    }
    return longest;
  }

  private int output(int core, int state) {
    return low[(core & 0xff) * states + state] ^ high[(core >> 8) * states + state];
  }

  private int evaluate(int core, int state) {
    int output = 0;
    for (int i = 0; i < n; i++) {
      output |= local(core, state >> i) << i;
    }
    return output;
  }

  /** The rule on the lowest n + 1 cells of a word. */
  private int local(int core, int word) {
    return (word ^ (word >> n) ^ (core >> ((word >> 1) & (coreBits - 1)))) & 1;
  }

  private long wolframCode(int core) {
    long code = 0;
    for (int index = 0; index < 2 << n; index++) {
      code |= (long) local(core, Integer.reverse(index) >>> (31 - n)) << index;
    }
    return code;
  }
}
