package dev.oca.automata;

import dev.oca.algebra.OutOfReachException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/**
 * The Latin square of a bipermutive rule. The row is the low half of a state, the column is the
 * high half, and the entry is the automaton's output.
 */
public final class LatinSquare {
  private static final int MAX_ORDER = 4096;

  private final int order;
  private final int[] entries;

  private LatinSquare(int order, int[] entries) {
    this.order = order;
    this.entries = entries;
  }

  /**
   * Builds the square.
   *
   * @throws IllegalArgumentException if the rule is not bipermutive
   * @throws OutOfReachException if the order q^n is above 4,096
   */
  public static LatinSquare of(Rule rule) {
    rule.requireBipermutive("the rule");
    int q = rule.field().size();
    int n = rule.diameter() - 1;
    if (Math.pow(q, n) > MAX_ORDER) {
      throw new OutOfReachException(
          "walking " + q + "^" + 2 * n + " states is out of reach; the limit is 2^24");
    }
    int order = RuleTable.power(q, n);
    // Grow the words a cell at a time: the image of a word is the rule on its first d cells,
    // followed by the image of the word without its first cell.
    int[] local = new int[order * q];
    Arrays.setAll(
        local, word -> rule.apply(rule.field().digits(BigInteger.valueOf(word), n + 1))[0]);
    int[] images = local;
    for (int cells = n + 1; cells < 2 * n; cells++) {
      int[] shorter = images;
      images = new int[shorter.length * q];
      Arrays.setAll(images, word -> local[word % local.length] + q * shorter[word / q]);
    }
    return new LatinSquare(order, images);
  }

  /** Returns the number of rows, q^n. */
  public int order() {
    return order;
  }

  /**
   * Returns an entry. Rows, columns and entries count from 0.
   *
   * @throws IndexOutOfBoundsException unless the row and the column are from 0 to {@code order() -
   *     1}
   */
  public int entry(int row, int column) {
    return entries[Objects.checkIndex(row, order) + order * Objects.checkIndex(column, order)];
  }

  /**
   * Whether superposing the two squares shows every pair of entries. It is false if their orders
   * differ.
   */
  public boolean isOrthogonalTo(LatinSquare other) {
    return order == other.order && isPermutation(superpose(other));
  }

  /** Returns H as a table: this square's entry is the low half, and the other's the high half. */
  int[] superpose(LatinSquare other) {
    int[] map = new int[entries.length];
    Arrays.setAll(map, state -> entries[state] + order * other.entries[state]);
    return map;
  }

  static boolean isPermutation(int[] map) {
    BitSet seen = new BitSet(map.length);
    for (int image : map) {
      seen.set(image);
    }
    return seen.cardinality() == map.length;
  }
}
