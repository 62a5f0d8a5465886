package dev.oca.engine.stepper;

import dev.oca.algebra.Polynomial;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The map H of an orthogonal binary linear pair, 64 cells to a word. Immutable.
 *
 * <p>A state is {@link #words} longs, with cell 0 as the lowest bit of the first. Branches and
 * indexes depend on the pair and on distances, which are public, and never on a state.
 */
public final class BinaryStepper {
  private final int n;
  private final int words;

  // The exponents strictly between 0 and n. Both rules have those two terms.
  private final int[] tapsOfF;
  private final int[] tapsOfG;

  private final Polynomial f;
  private final Polynomial modulus;

  /** The inverse of f modulo r, which is the pair's algebraic inverter. */
  private final Polynomial inverse;

  /** r without its leading term. */
  private final long[] feedback;

  /** Takes the polynomials of a pair that is known to be binary and orthogonal. */
  public BinaryStepper(Polynomial f, Polynomial g) {
    this.n = f.degree();
    this.words = Math.max(2, (2 * n + Long.SIZE - 1) / Long.SIZE);
    this.tapsOfF = taps(f);
    this.tapsOfG = taps(g);
    this.f = f;
    this.modulus = f.shift(n).subtract(g);
    this.inverse = f.modPow(BigInteger.ONE.negate(), modulus);
    this.feedback = state(modulus.toInteger().clearBit(2 * n));
  }

  private static int[] taps(Polynomial rule) {
    int[] taps = new int[rule.degree()];
    int count = 0;
    for (int k = 1; k < rule.degree(); k++) {
      taps[count] = k;
      count += rule.coefficient(k);
    }
    return Arrays.copyOf(taps, count);
  }

  /** Returns 2n, the number of cells in a state. */
  public int cells() {
    return 2 * n;
  }

  /** Returns the length of a state, which is at least 2. */
  public int words() {
    return words;
  }

  /** Returns the words of a state that is given as an integer. */
  public long[] state(BigInteger number) {
    long[] state = new long[words];
    for (int w = 0; w < words; w++) {
      state[w] = number.shiftRight(Long.SIZE * w).longValue();
    }
    return state;
  }

  /** Takes {@code count} steps, and writes the state after each to {@code states}, from index 0. */
  public void walk(long[] state, long[] states, int count) {
    if (n <= Long.SIZE) {
      walkNarrow(state, states, count);
      return;
    }
    long[] now = Arrays.copyOf(state, words + 1);
    for (int at = 0; at < count * words; at += words) {
      stepWide(now, states, at);
      System.arraycopy(states, at, now, 0, words);
    }
    System.arraycopy(now, 0, state, 0, words);
  }

  /** Shifts by n are in two parts, because Java takes a shift by 64 as a shift by 0. */
  private void walkNarrow(long[] state, long[] states, int count) {
    long half = -1L >>> -n;
    long bitsOfF = bits(tapsOfF);
    long bitsOfG = bits(tapsOfG);
    long low = state[0];
    long high = state[1];
    for (int at = 0; at < 2 * count; at += 2) {
      long ends = low ^ (low >>> 1 >>> (n - 1) | high << -n);
      long left = (ends ^ sum(bitsOfF, low, high)) & half;
      long right = (ends ^ sum(bitsOfG, low, high)) & half;
      low = left | right << 1 << (n - 1);
      high = right >>> -n;
      states[at] = low;
      states[at + 1] = high;
    }
    state[0] = low;
    state[1] = high;
  }

  private static long bits(int[] taps) {
    long bits = 0;
    for (int k : taps) {
      bits |= 1L << k;
    }
    return bits;
  }

  /**
   * A loop over bits, which C2 does not unroll. It would shape a loop over an array for the first
   * pair that ran, and halve the speed of the others.
   */
  private static long sum(long taps, long low, long high) {
    long sum = 0;
    for (long rest = taps; rest != 0; rest &= rest - 1) {
      int k = Long.numberOfTrailingZeros(rest);
      sum ^= low >>> k | high << -k;
    }
    return sum;
  }

  /** Reads a state with a zero word after it. */
  private void stepWide(long[] now, long[] states, int at) {
    Arrays.fill(states, at, at + words, 0);
    for (int cell = 0; cell < n; cell += Long.SIZE) {
      long valid = -1L >>> Math.max(0, cell + Long.SIZE - n);
      long right = sum(tapsOfG, now, cell) & valid;
      int word = (n + cell) / Long.SIZE;
      states[at + cell / Long.SIZE] |= sum(tapsOfF, now, cell) & valid;
      states[at + word] |= right << n;
      if (word + 1 < words) {
        states[at + word + 1] |= right >>> 1 >>> ~n;
      }
    }
  }

  private long sum(int[] taps, long[] now, int cell) {
    long sum = from(now, cell) ^ from(now, cell + n);
    for (int k : taps) {
      sum ^= from(now, cell + k);
    }
    return sum;
  }

  /** The 64 cells from this one on. */
  private static long from(long[] now, int cell) {
    return now[cell >> 6] >>> cell | now[(cell >> 6) + 1] << 1 << ~cell;
  }

  /**
   * Moves by any number of steps, backwards through the inverter.
   *
   * <p>H^t is u(T), where u = f^t modulo r, and T drops cell 0 and appends the cell that the
   * recurrence r gives.
   */
  public void jump(long[] state, long steps) {
    Polynomial u = (steps < 0 ? inverse : f).modPow(BigInteger.valueOf(steps).abs(), modulus);
    long[] shifted = Arrays.copyOf(state, words + 1);
    Arrays.fill(state, 0);
    for (int k = 0; k <= u.degree(); k++) {
      long coefficient = -u.coefficient(k);
      long products = 0;
      for (int w = 0; w < words; w++) {
        state[w] ^= shifted[w] & coefficient;
        products ^= shifted[w] & feedback[w];
        shifted[w] = shifted[w] >>> 1 | shifted[w + 1] << 63;
      }
      shifted[(2 * n - 1) / Long.SIZE] |= (Long.bitCount(products) & 1L) << (2 * n - 1);
    }
    Arrays.fill(shifted, 0);
  }
}
