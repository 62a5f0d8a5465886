package dev.oca.automata;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.Polynomial;
import dev.oca.support.notation.Formula;
import dev.oca.support.notation.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A rule's algebraic normal form: its one polynomial in the cells with exponents below q.
 * Immutable.
 *
 * <p>A monomial is its cells in ascending order, from 0, each as often as its exponent says.
 */
final class NormalForm implements LocalFunction {
  /** By first cell and so on, as the literature writes x1+x2*x3+x4, with the constant last. */
  private static final Comparator<int[]> ORDER =
      Comparator.<int[], Boolean>comparing(cells -> cells.length == 0)
          .thenComparing(Arrays::compare);

  private final FiniteField field;

  /** From monomial to coefficient, which is never 0. */
  private final SortedMap<int[], Integer> terms = new TreeMap<>(ORDER);

  private NormalForm(FiniteField field, Map<int[], Integer> given) {
    this.field = field;
    terms.putAll(given);
    terms.values().removeIf(coefficient -> coefficient == 0);
  }

  static NormalForm of(FiniteField field, Formula formula) {
    Map<int[], Integer> terms = new TreeMap<>(ORDER);
    formula
        .expand(new Scalars(field.size(), field::add, field::multiply), true)
        .forEach((monomial, coefficient) -> terms.put(monomial.factors(), coefficient));
    return new NormalForm(field, terms);
  }

  static NormalForm of(Polynomial linear) {
    Map<int[], Integer> terms = new TreeMap<>(ORDER);
    IntStream.rangeClosed(0, linear.degree())
        .forEach(k -> terms.put(new int[] {k}, linear.coefficient(k)));
    return new NormalForm(linear.field(), terms);
  }

  static NormalForm of(FiniteField field, int diameter, RuleTable table) {
    int q = field.size();
    int[] values = interpolate(field, diameter, table);
    Map<int[], Integer> terms = new TreeMap<>(ORDER);
    for (int index = 0; index < values.length; index++) {
      IntStream.Builder cells = IntStream.builder();
      for (int cell = diameter - 1, rest = index; cell >= 0; cell--, rest /= q) {
        for (int exponent = 0; exponent < rest % q; exponent++) {
          cells.add(cell);
        }
      }
      terms.put(cells.build().sorted().toArray(), values[index]);
    }
    return new NormalForm(field, terms);
  }

  /**
   * Returns every coefficient, at the index whose digits are its exponents.
   *
   * <p>Interpolates a cell at a time. On one cell, the constant is h(0), and the coefficient of x^j
   * is minus the sum of h(a) a^(q-1-j) over all a.
   */
  private static int[] interpolate(FiniteField field, int diameter, RuleTable table) {
    int q = field.size();
    int[] values = new int[RuleTable.power(q, diameter)];
    Arrays.setAll(values, table::entry);
    for (int stride = 1; stride < values.length; stride *= q) {
      int[] next = new int[values.length];
      for (int index = 0; index < values.length; index++) {
        int a = index / stride % q;
        int base = index - a * stride;
        next[base] = values[base];
        for (int j = q - 1, term = field.negate(values[index]); j > 0; j--) {
          next[base + j * stride] = field.add(next[base + j * stride], term);
          term = field.multiply(term, a);
        }
      }
      values = next;
    }
    return values;
  }

  /**
   * The value on every neighbourhood, in the order of a {@link RuleTable}. This undoes the
   * interpolation a cell at a time, so its cost does not grow with the number of terms.
   */
  int[] values() {
    int q = field.size();
    int diameter = diameter();
    int[] values = new int[RuleTable.power(q, diameter)];
    for (Map.Entry<int[], Integer> term : terms.entrySet()) {
      values[
              Arrays.stream(term.getKey())
                  .map(cell -> RuleTable.power(q, diameter - 1 - cell))
                  .sum()] =
          term.getValue();
    }
    int[][] powers = new int[q][q];
    Arrays.fill(powers[0], 1);
    for (int j = 1; j < q; j++) {
      for (int a = 0; a < q; a++) {
        powers[j][a] = field.multiply(powers[j - 1][a], a);
      }
    }
    int[] coefficients = new int[q];
    // The last pass has the most to do, and so gets the cell whose values are adjacent.
    for (int stride = values.length / q; stride > 0; stride /= q) {
      for (int block = 0; block < values.length; block += q * stride) {
        for (int base = block; base < block + stride; base++) {
          for (int j = 0; j < q; j++) {
            coefficients[j] = values[base + j * stride];
            values[base + j * stride] = coefficients[0];
          }
          for (int j = 1; j < q; j++) {
            for (int a = 0, at = base; a < q && coefficients[j] != 0; a++, at += stride) {
              values[at] = field.add(values[at], field.multiply(coefficients[j], powers[j][a]));
            }
          }
        }
      }
    }
    return values;
  }

  /** The number of the last cell that is read, counted from 1. */
  int diameter() {
    return terms.keySet().stream()
        .mapToInt(cells -> cells.length == 0 ? 0 : cells[cells.length - 1] + 1)
        .max()
        .orElse(0);
  }

  @Override
  public int evaluate(int[] cells, int from) {
    int sum = 0;
    for (Map.Entry<int[], Integer> term : terms.entrySet()) {
      int product = term.getValue();
      int[] factors = term.getKey();
      for (int i = 0; i < factors.length && product != 0; i++) {
        product = field.multiply(product, cells[from + factors[i]]);
      }
      sum = field.add(sum, product);
    }
    return sum;
  }

  /** The sum of the terms that have a cell. */
  NormalForm termsWith(int cell) {
    Map<int[], Integer> kept = new TreeMap<>(terms);
    kept.keySet().removeIf(cells -> Arrays.binarySearch(cells, cell) < 0);
    return new NormalForm(field, kept);
  }

  /** Whether no term has both this cell and another. */
  boolean separates(int cell) {
    return terms.keySet().stream()
        .allMatch(
            cells -> Arrays.binarySearch(cells, cell) < 0 || cells[0] == cells[cells.length - 1]);
  }

  /** Exact over F2, and over other fields for a cell that it {@link #separates}. */
  @Override
  public boolean permutes(int cell) {
    if (!separates(cell)) {
      return false;
    }
    // The other terms add the same to every value.
    NormalForm own = termsWith(cell);
    int[] cells = new int[cell + 1];
    boolean[] seen = new boolean[field.size()];
    for (; cells[cell] < field.size(); cells[cell]++) {
      int value = own.evaluate(cells, 0);
      if (seen[value]) {
        return false;
      }
      seen[value] = true;
    }
    return true;
  }

  @Override
  public boolean isAffine() {
    return terms.keySet().stream().allMatch(cells -> cells.length <= 1);
  }

  /** The polynomial, if there is neither a constant nor a product. */
  @Nullable Polynomial linear() {
    if (!terms.keySet().stream().allMatch(cells -> cells.length == 1)) {
      return null;
    }
    int[] coefficients = new int[diameter()];
    terms.forEach((cells, coefficient) -> coefficients[cells[0]] = coefficient);
    return Polynomial.of(field, coefficients);
  }

  NormalForm minus(NormalForm other) {
    Map<int[], Integer> difference = new TreeMap<>(terms);
    other.terms.forEach(
        (cells, coefficient) -> difference.merge(cells, field.negate(coefficient), field::add));
    return new NormalForm(field, difference);
  }

  /** A hash to which every term contributes. */
  int hashOfTerms() {
    long hash = 0;
    for (Map.Entry<int[], Integer> term : terms.entrySet()) {
      hash += mix(term.getValue() + Arrays.stream(term.getKey()).mapToLong(NormalForm::mix).sum());
    }
    return Long.hashCode(hash);
  }

  /** The same for a table's normal form, whose terms may be too many to hold. */
  static int hashOfTerms(FiniteField field, int diameter, RuleTable table) {
    int q = field.size();
    int[] coefficients = interpolate(field, diameter, table);
    long hash = 0;
    for (int index = 0; index < coefficients.length; index++) {
      if (coefficients[index] != 0) {
        long term = coefficients[index];
        for (int cell = diameter - 1, rest = index; rest > 0; cell--, rest /= q) {
          term += (rest % q) * mix(cell);
        }
        hash += mix(term);
      }
    }
    return Long.hashCode(hash);
  }

  private static long mix(long value) {
    return new SplittableRandom(value).nextLong();
  }

  /** Returns the terms as {@code x1+2*x2^2*x3+x4+1}. */
  @Override
  public String toString() {
    List<String> written = new ArrayList<>();
    terms.forEach(
        (cells, coefficient) -> {
          List<String> factors = new ArrayList<>();
          if (coefficient != 1 || cells.length == 0) {
            factors.add(coefficient.toString());
          }
          for (int cell : Arrays.stream(cells).distinct().toArray()) {
            long exponent = Arrays.stream(cells).filter(other -> other == cell).count();
            factors.add("x" + (cell + 1) + (exponent > 1 ? "^" + exponent : ""));
          }
          written.add(String.join("*", factors));
        });
    return written.isEmpty() ? "0" : String.join("+", written);
  }
}
