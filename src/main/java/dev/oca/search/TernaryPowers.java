package dev.oca.search;

import java.util.Arrays;

/**
 * Raises one f to a power modulo r = X^n f - g over F3, for many polynomials g at a time.
 *
 * <p>The arithmetic is bit-sliced, in loops that the compiler vectorises. Polynomials come as their
 * integers in base 3. Not thread-safe.
 */
final class TernaryPowers {
  /** The words of one coefficient. More would not stay in the cache. */
  private static final int MAX_WORDS = 256;

  /** One coefficient, with a bit for each g in each array. */
  private static final class Trits {
    final long[] nonzero;
    final long[] negative;

    Trits(int words, int element) {
      nonzero = new long[words];
      negative = new long[words];
      set(element);
    }

    void set(int element) {
      Arrays.fill(nonzero, element == 0 ? 0 : -1);
      Arrays.fill(negative, element == 2 ? -1 : 0);
    }

    /** The sum is Boothby and Bradshaw's, from arXiv:0901.1413. */
    void addProduct(Trits a, Trits b) {
      for (int i = 0; i < nonzero.length; i++) {
        long term = a.nonzero[i] & b.nonzero[i];
        long termSign = (a.negative[i] ^ b.negative[i]) & term;
        long sign = negative[i];
        long left = nonzero[i] ^ termSign;
        long right = sign ^ term;
        nonzero[i] = (left ^ sign) | (right ^ termSign);
        negative[i] = left & right;
      }
    }
  }

  private final int n;
  private final int m;
  private final int[] f;
  private final int words;

  /** 0, 1 and -1. */
  private final Trits[] constants;

  /** X^m modulo r. */
  private final Trits[] tail;

  /** The power in its first m coefficients, and zero above them between operations. */
  private final Trits[] power;

  private TernaryPowers(int n, int f, int words) {
    this.n = n;
    this.m = 2 * n;
    this.words = words;
    this.f = new int[n + 1];
    for (int k = 0, rest = f; k <= n; k++, rest /= 3) {
      this.f[k] = rest % 3;
    }
    constants = new Trits[3];
    Arrays.setAll(constants, element -> new Trits(words, element));
    tail = new Trits[m];
    Arrays.setAll(tail, j -> new Trits(words, 0));
    power = new Trits[3 * m];
    Arrays.setAll(power, j -> new Trits(words, j == 0 ? 1 : 0));
  }

  /** Returns those g for which f to the exponent is not 1, in their order. */
  static int[] notOne(int n, int f, long exponent, int[] gs) {
    int[] kept = new int[gs.length];
    int count = 0;
    int batches = (gs.length + Long.SIZE * MAX_WORDS - 1) / (Long.SIZE * MAX_WORDS);
    for (int batch = 0; batch < batches; batch++) {
      int[] lanes =
          Arrays.copyOfRange(gs, gs.length * batch / batches, gs.length * (batch + 1) / batches);
      TernaryPowers powers = new TernaryPowers(n, f, (lanes.length + Long.SIZE - 1) / Long.SIZE);
      powers.setModuli(lanes);
      powers.raise(exponent);
      long[] differs = powers.differenceFromOne();
      for (int lane = 0; lane < lanes.length; lane++) {
        kept[count] = lanes[lane];
        count += (int) (differs[lane / Long.SIZE] >>> lane) & 1;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /** X^m = (g - X^n (f less its leading term)) times that term's coefficient, which is 1 or -1. */
  private void setModuli(int[] gs) {
    Trits digit = new Trits(words, 0);
    int[] rests = gs.clone();
    for (int j = 0; j <= n; j++) {
      for (int word = 0; word < words; word++) {
        long nonzero = 0;
        long negative = 0;
        for (int lane = word * Long.SIZE, end = Math.min(gs.length, lane + Long.SIZE);
            lane < end;
            lane++) {
          int rest = rests[lane] / 3;
          int value = rests[lane] - 3 * rest;
          rests[lane] = rest;
          nonzero |= (long) ((value + 1) >> 1) << lane;
          negative |= (long) (value >> 1) << lane;
        }
        digit.nonzero[word] = nonzero;
        digit.negative[word] = negative;
      }
      tail[j].addProduct(digit, constants[f[n]]);
    }
    for (int k = 0; k < n; k++) {
      tail[n + k].addProduct(constants[(3 - f[k]) % 3], constants[f[n]]);
    }
  }

  private void raise(long exponent) {
    for (char digit : Long.toString(exponent, 3).toCharArray()) {
      cube();
      for (int times = digit - '0'; times > 0; times--) {
        multiplyByF();
      }
    }
  }

  /** In characteristic 3, cubing only spreads the coefficients. */
  private void cube() {
    for (int j = m - 1; j > 0; j--) {
      swap(j, 3 * j);
    }
    reduce(3 * (m - 1));
  }

  /** From the top down, so that each coefficient is read before anything is added to it. */
  private void multiplyByF() {
    int spare = power.length - 1;
    for (int j = m - 1; j >= 0; j--) {
      swap(j, spare);
      for (int k = 0; k <= n; k++) {
        if (f[k] != 0) {
          power[j + k].addProduct(power[spare], constants[f[k]]);
        }
      }
      power[spare].set(0);
    }
    reduce(m - 1 + n);
  }

  private void reduce(int degree) {
    for (int j = degree; j >= m; j--) {
      for (int i = 0; i < m; i++) {
        if (i <= n || f[i - n] != 0) {
          power[j - m + i].addProduct(power[j], tail[i]);
        }
      }
      power[j].set(0);
    }
  }

  private void swap(int i, int j) {
    Trits held = power[i];
    power[i] = power[j];
    power[j] = held;
  }

  private long[] differenceFromOne() {
    power[0].addProduct(constants[1], constants[2]);
    long[] differs = new long[words];
    for (int j = 0; j < m; j++) {
      for (int i = 0; i < words; i++) {
        differs[i] |= power[j].nonzero[i];
      }
    }
    return differs;
  }
}
