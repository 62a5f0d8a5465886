package dev.oca.automata;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.Polynomial;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A rule's value on every neighbourhood. The leftmost cell is the index's most significant digit.
 */
final class RuleTable implements LocalFunction {
  private static final int MAX_ENTRIES = 1 << 24;

  private final FiniteField field;
  private final int diameter;
  private final int[] entries;

  /** The formula that the table was made from. A large table is too costly to interpolate. */
  final @Nullable NormalForm source;

  RuleTable(FiniteField field, int diameter, int[] entries) {
    this(field, diameter, entries, null);
  }

  private RuleTable(FiniteField field, int diameter, int[] entries, @Nullable NormalForm source) {
    this.source = source;
    this.field = field;
    this.diameter = diameter;
    this.entries = entries;
  }

  static RuleTable of(FiniteField field, int diameter, ToIntFunction<int[]> function) {
    checkSize(field, diameter);
    int[] entries = new int[power(field.size(), diameter)];
    for (int index = 0; index < entries.length; index++) {
      int[] cells = new int[diameter];
      for (int i = diameter - 1, rest = index; i >= 0; i--, rest /= field.size()) {
        cells[i] = rest % field.size();
      }
      entries[index] = checkElement(field, function.applyAsInt(cells));
    }
    return new RuleTable(field, diameter, entries);
  }

  static RuleTable of(FiniteField field, NormalForm form) {
    checkSize(field, form.diameter());
    return new RuleTable(field, form.diameter(), form.values(), form);
  }

  static boolean fits(FiniteField field, int diameter) {
    return Math.pow(field.size(), diameter) <= MAX_ENTRIES;
  }

  private static void checkSize(FiniteField field, int diameter) {
    if (!fits(field, diameter)) {
      throw new IllegalArgumentException(
          "a rule's table has at most 2^24 entries, not " + field.size() + "^" + diameter);
    }
  }

  static int checkElement(FiniteField field, int value) {
    if (value < 0 || value >= field.size()) {
      throw new IllegalArgumentException("a cell of " + field + " cannot hold " + value);
    }
    return value;
  }

  /** Exact, because Math.pow is whenever the result is an integer that a double can hold. */
  static int power(int base, int exponent) {
    return (int) Math.pow(base, exponent);
  }

  int entry(int index) {
    return entries[index];
  }

  @Override
  public int evaluate(int[] cells, int from) {
    int index = 0;
    for (int i = 0; i < diameter; i++) {
      index = index * field.size() + cells[from + i];
    }
    return entries[index];
  }

  RuleTable minus(RuleTable other) {
    int[] difference = new int[entries.length];
    Arrays.setAll(difference, i -> field.add(entries[i], field.negate(other.entries[i])));
    return new RuleTable(field, diameter, difference);
  }

  BigInteger code() {
    return field.number(entries);
  }

  @Override
  public boolean permutes(int cell) {
    int stride = stride(cell);
    int q = field.size();
    // For each value, the first index of the last q entries that had it.
    int[] seenFrom = new int[q];
    Arrays.fill(seenFrom, -1);
    for (int block = 0; block < entries.length; block += q * stride) {
      for (int base = block; base < block + stride; base++) {
        for (int at = base; at < base + q * stride; at += stride) {
          if (seenFrom[entries[at]] == base) {
            return false;
          }
          seenFrom[entries[at]] = base;
        }
      }
    }
    return true;
  }

  /** By induction on the cells from the right: each must add its multiple to what is before it. */
  @Override
  public boolean isAffine() {
    Polynomial linear = linearPart(field, diameter);
    for (int cell = diameter - 1; cell >= 0; cell--) {
      int stride = stride(cell);
      for (int index = stride; index < stride * field.size(); index++) {
        if (entries[index]
            != field.add(
                entries[index % stride],
                field.multiply(linear.coefficient(cell), index / stride))) {
          return false;
        }
      }
    }
    return true;
  }

  private int stride(int cell) {
    return power(field.size(), diameter - 1 - cell);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RuleTable that && Arrays.equals(entries, that.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }
}
