package dev.oca.search;

import dev.oca.support.workers.Workers;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * Counts the orthogonal pairs of all binary rules without going through them, up to diameter 7.
 *
 * <p>A pair is f = x1 + h + xd and g = f + δ, where h and δ are tables over the n - 1 inner cells.
 * Let m be a state without its end cells. The pair is orthogonal exactly when δ on the n windows of
 * m, and the inner cells of F, together determine m: see docs/mathematics.md.
 *
 * <ol>
 *   <li>So δ on those windows takes every value equally often. This class finds each such δ.
 *       Reversing the cells, complementing them and adding 1 to δ keep a pair orthogonal, so it
 *       goes on with one δ of each class.
 *   <li>Two values of m on which those windows agree must differ in an inner cell of F. Each such
 *       difference is a constant plus two entries of h, so each two values give one condition on h.
 *   <li>{@link CoreCount} counts the tables h that meet every condition, by backtracking.
 * </ol>
 *
 * <p>Immutable.
 */
final class OrthogonalCount {
  private static final int TASKS = 1024;

  /** Odd, so it shuffles the tasks. The least table of a class tends to be small. */
  private static final int STRIDE = 397;

  private final int n;
  private final int entries;

  /** For each byte of a table, its part of that table with the cells reversed. */
  private final int[][] reversed = new int[Integer.BYTES][256];

  /** Each bit twice, which is the table as read one cell further on. */
  private final long[] doubled = new long[1 << 16];

  OrthogonalCount(int diameter) {
    n = diameter - 1;
    entries = 1 << (n - 1);
    for (int entry = 0; entry < entries; entry++) {
      int image = (int) (Integer.toUnsignedLong(Integer.reverse(entry)) >>> (33 - n));
      for (int bits = 0; bits < 256; bits++) {
        reversed[entry / 8][bits] |= ((bits >> (entry % 8)) & 1) << image;
      }
    }
    for (int bits = 1; bits < doubled.length; bits++) {
      doubled[bits] = doubled[bits >> 1] << 2 | 3L * (bits & 1);
    }
  }

  long run(int threads, DoubleConsumer progress) {
    // Adding 1 to δ keeps a pair orthogonal, so only tables whose first entry is 0 are tried.
    long tables = 1L << (entries - 1);
    int tasks = (int) Math.min(TASKS, tables);
    long span = tables / tasks;
    long total = 0;
    try (Workers<Long> workers = new Workers<>(threads, 16 * threads)) {
      for (int submitted = 0, done = 0; done < tasks; done++) {
        while (submitted < tasks && !workers.isFull()) {
          long from = (long) submitted++ * STRIDE % tasks * span;
          workers.submit(() -> scan(from, from + span));
        }
        total += workers.take();
        progress.accept((done + 1.0) / tasks);
      }
    }
    return 2 * total;
  }

  private long scan(long from, long to) {
    long pairs = 0;
    int[] counts = new int[1 << n];
    for (long half = from; half < to; half++) {
      int delta = (int) (half << 1);
      if (2 * Integer.bitCount(delta) == entries && isEvenOnTwoWindows(delta)) {
        int alike = sizeOfClassIfLeast(delta);
        if (alike > 0 && isEvenOnAllWindows(delta, counts)) {
          pairs += alike * new CoreCount(n, delta).count();
        }
      }
    }
    return pairs;
  }

  /** For a table with as many ones as zeros. */
  private boolean isEvenOnTwoWindows(int delta) {
    long table = Integer.toUnsignedLong(delta);
    long first = table | table << entries;
    long second = doubled[delta & 0xffff] | doubled[delta >>> 16] << 32;
    return 2 * Long.bitCount(first & second) == entries;
  }

  /** Fewer windows are cheaper to test, and refuse most tables. */
  private boolean isEvenOnAllWindows(int delta, int[] counts) {
    for (int windows = 3; windows <= n; windows++) {
      Arrays.fill(counts, 0, 1 << windows, 0);
      for (int cells = 0; cells < entries << (windows - 1); cells++) {
        if (++counts[onWindows(delta, n, windows, cells)] > entries / 2) {
          return false;
        }
      }
    }
    return true;
  }

  /** Bit i is the table's value on the n - 1 cells from cell i on. */
  static int onWindows(int table, int n, int windows, int cells) {
    int values = 0;
    for (int i = 0; i < windows; i++) {
      values |= ((table >>> ((cells >> i) & ((1 << (n - 1)) - 1))) & 1) << i;
    }
    return values;
  }

  /**
   * A table's class is what reversing and complementing the cells make of it. Returns 0 for any
   * table but the least of its class.
   */
  private int sizeOfClassIfLeast(int delta) {
    int mirror = 0;
    for (int i = 0; i < Integer.BYTES; i++) {
      mirror |= reversed[i][(delta >>> (8 * i)) & 0xff];
    }
    int complement = onComplements(delta);
    int both = onComplements(mirror);
    if (mirror < delta || complement < delta || both < delta) {
      return 0;
    }
    return 4
        / (1 + (mirror == delta ? 1 : 0) + (complement == delta ? 1 : 0) + (both == delta ? 1 : 0));
  }

  /** The table as read on complemented cells, plus 1 if that makes its first entry 0. */
  private int onComplements(int table) {
    int image = Integer.reverse(table);
    int first = (image >>> (Integer.SIZE - entries)) & 1;
    return (image ^ -first) >>> (Integer.SIZE - entries);
  }
}
