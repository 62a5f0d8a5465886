package dev.oca.automata;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.Polynomial;
import dev.oca.support.notation.Formula;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable local rule, and the no-boundary automaton that it defines.
 *
 * <pre>{@code
 * Rule rule = Rule.parse(FiniteField.BINARY, "150");
 * assert rule.equals(Rule.parse(FiniteField.BINARY, "x1 + x2 + x3"));
 * assert rule.diameter() == 3 && rule.isBipermutive();
 * assert Arrays.equals(rule.apply(1, 0, 0, 1, 1), new int[] {1, 1, 0});
 * }</pre>
 *
 * <p>A linear rule is kept as its polynomial, however it was given, and may have a diameter up to
 * 257. So may one that is given in algebraic normal form. Any other is kept as a table of at most
 * 2^24 entries.
 */
public final class Rule {
  private static final int MAX_DIAMETER = 257;
  private static final int MAX_CODE_DIGITS = 4096;

  /** Interpolation takes d q steps for each entry of a table, which is too many past this q. */
  private static final int MAX_FIELD_TO_INTERPOLATE = 16;

  private final FiniteField field;
  private final int diameter;

  // Exactly one of these is null.
  private final @Nullable Polynomial polynomial;
  private final @Nullable LocalFunction function;

  /** 0 until first use. Threads that race compute the same value. */
  private int hash;

  private Rule(
      FiniteField field,
      int diameter,
      @Nullable Polynomial polynomial,
      @Nullable LocalFunction function) {
    this.field = field;
    this.diameter = diameter;
    this.polynomial = polynomial;
    this.function = function;
  }

  /**
   * Returns the rule that sums each cell k times the coefficient of X^k.
   *
   * @throws IllegalArgumentException unless the degree is from 1 to 256
   */
  public static Rule linear(Polynomial polynomial) {
    checkDiameter(polynomial.degree() + 1);
    return new Rule(polynomial.field(), polynomial.degree() + 1, polynomial, null);
  }

  /**
   * Returns the rule that a function gives, from the cells of a neighbourhood, leftmost first. The
   * function is called once for each neighbourhood, and is not kept.
   *
   * @throws IllegalArgumentException if the diameter is below 2, there are more than 2^24
   *     neighbourhoods, or the function returns a value outside 0 to q - 1
   */
  public static Rule of(FiniteField field, int diameter, ToIntFunction<int[]> function) {
    checkDiameter(diameter);
    return of(RuleTable.of(field, diameter, function), field, diameter);
  }

  private static Rule of(RuleTable table, FiniteField field, int diameter) {
    Polynomial linear =
        table.isAffine() && table.entry(0) == 0 ? table.linearPart(field, diameter) : null;
    return new Rule(field, diameter, linear, linear == null ? table : null);
  }

  /**
   * Returns the rule with a Wolfram code: the table as base-q digits, where the leftmost cell is
   * the most significant digit of the index. The diameter is the smallest, from 2, whose table
   * holds the code; for a bipermutive rule no other is possible.
   *
   * @throws IllegalArgumentException if the code is negative, or the table would have more than
   *     4,096 entries
   */
  public static Rule wolfram(FiniteField field, BigInteger code) {
    int diameter = 2;
    int q = field.size();
    for (int entries = q * q; entries <= MAX_CODE_DIGITS; entries *= q) {
      if (code.compareTo(BigInteger.valueOf(q).pow(entries)) < 0) {
        return of(new RuleTable(field, diameter, field.digits(code, entries)), field, diameter);
      }
      diameter++;
    }
    throw new IllegalArgumentException(
        "a Wolfram code has at most 4,096 digits in base "
            + q
            + "; write a linear rule as a polynomial");
  }

  /**
   * Reads a Wolfram code ({@code 150}), a hex polynomial ({@code 0x7}), a polynomial ({@code
   * 1+x+x^2}) or an algebraic normal form ({@code x1+x2*x3+x4}). In a normal form, cells count from
   * 1 at the left, or from 0 if it names {@code x0}. The last cell that it reads gives the
   * diameter. A formula may have parentheses, and like terms add up. It may start with {@code
   * f(x1,x2,x3) =} or {@code P(x) =}, and end with a full stop or a comma.
   *
   * @throws IllegalArgumentException if the text is none of these, or the rule is past a limit of
   *     this class or of {@link #wolfram}
   */
  public static Rule parse(FiniteField field, String text) {
    Formula formula = new Formula(text);
    if (formula.hasCells()) {
      return of(NormalForm.of(field, formula), field);
    }
    Optional<String> code = formula.decimal();
    if (code.isEmpty()) {
      return linear(Polynomial.parse(field, text));
    }
    if (formula.hasLeftSide()) {
      throw new IllegalArgumentException(
          "a decimal is a Wolfram code, which takes no left side; write a polynomial in hex or in x");
    }
    return wolfram(field, new BigInteger(code.get()));
  }

  private static Rule of(NormalForm form, FiniteField field) {
    int diameter = form.diameter();
    checkDiameter(diameter);
    // Over a larger field, only a table can tell whether an end cell in a product is permuted.
    boolean needsTable = field.size() > 2 && !(form.separates(0) && form.separates(diameter - 1));
    if (needsTable || hasCode(field, diameter)) {
      return of(RuleTable.of(field, form), field, diameter);
    }
    Polynomial linear = form.linear();
    return linear == null ? new Rule(field, diameter, null, form) : linear(linear);
  }

  /** Whether such a rule's table is short enough to be written as a Wolfram code. */
  private static boolean hasCode(FiniteField field, int diameter) {
    return Math.pow(field.size(), diameter) <= MAX_CODE_DIGITS;
  }

  private static void checkDiameter(int diameter) {
    if (diameter < 2 || diameter > MAX_DIAMETER) {
      throw new IllegalArgumentException("a rule's diameter is from 2 to 257, not " + diameter);
    }
  }

  /** Returns the field of the cells. */
  public FiniteField field() {
    return field;
  }

  /** Returns d, the number of cells that the rule reads, from 2 to 257. */
  public int diameter() {
    return diameter;
  }

  /** Returns the polynomial, if the rule is linear. */
  public Optional<Polynomial> polynomial() {
    return Optional.ofNullable(polynomial);
  }

  /** Whether the rule is linear, or linear plus a constant. */
  public boolean isAffine() {
    return function == null || function.isAffine();
  }

  /** Whether the rule permutes its leftmost cell, and also its rightmost, for any other cells. */
  public boolean isBipermutive() {
    return permutes(0) && permutes(diameter - 1);
  }

  boolean permutes(int cell) {
    return function != null
        ? function.permutes(cell)
        : Objects.requireNonNull(polynomial).coefficient(cell) != 0;
  }

  void requireBipermutive(String name) {
    if (!isBipermutive()) {
      String text = toString();
      throw new IllegalArgumentException(
          name
              + " "
              + (text.length() > 80 ? text.substring(0, 80) + "..." : text)
              + " is not bipermutive: it does not permute its "
              + (permutes(0) ? "rightmost" : "leftmost")
              + " cell");
    }
  }

  /** Returns the Wolfram code, if the table has at most 4,096 entries. */
  public Optional<BigInteger> wolframCode() {
    if (!hasCode(field, diameter)) {
      return Optional.empty();
    }
    return Optional.of(table().code());
  }

  /**
   * Returns the algebraic normal form as {@link #parse} reads it, unless the rule was given as a
   * function with more than 4,096 neighbourhoods.
   *
   * @since 1.1.0
   */
  public Optional<String> normalForm() {
    return isOnlyTable() && !hasCode(field, diameter)
        ? Optional.empty()
        : Optional.of(form().toString());
  }

  /** Whether the normal form would have to be interpolated. */
  private boolean isOnlyTable() {
    return function instanceof RuleTable table && table.source == null;
  }

  private RuleTable table() {
    if (function instanceof NormalForm form) {
      return RuleTable.of(field, form);
    }
    return function instanceof RuleTable table
        ? table
        : RuleTable.of(field, diameter, cells -> evaluate(cells, 0));
  }

  private NormalForm form() {
    if (function instanceof RuleTable table) {
      return table.source != null ? table.source : NormalForm.of(field, diameter, table);
    }
    return function instanceof NormalForm form
        ? form
        : NormalForm.of(Objects.requireNonNull(polynomial));
  }

  /** Subtracts a rule of the same field and diameter. The result is fit only to be evaluated. */
  Rule minus(Rule other) {
    boolean tables = isOnlyTable() || other.isOnlyTable();
    return new Rule(
        field, diameter, null, tables ? table().minus(other.table()) : form().minus(other.form()));
  }

  /** The value where every cell is 0. */
  int constant() {
    return evaluate(new int[diameter], 0);
  }

  /** The polynomial of an affine rule without its constant. */
  Polynomial linearPart() {
    return function != null
        ? function.linearPart(field, diameter)
        : Objects.requireNonNull(polynomial);
  }

  /** The value on the neighbourhood that starts at {@code from}. */
  int evaluate(int[] cells, int from) {
    return function != null
        ? function.evaluate(cells, from)
        : apply(Arrays.copyOfRange(cells, from, from + diameter))[0];
  }

  /**
   * Applies the automaton once. The result has d - 1 fewer cells.
   *
   * @param cells leftmost first, each from 0 to q - 1
   * @throws IllegalArgumentException if there are fewer than d cells, or one is not in the field
   */
  public int[] apply(int... cells) {
    if (cells.length < diameter) {
      throw new IllegalArgumentException(
          "a rule of diameter " + diameter + " cannot read " + cells.length + " cells");
    }
    for (int cell : cells) {
      RuleTable.checkElement(field, cell);
    }
    int[] image = new int[cells.length - diameter + 1];
    if (function != null) {
      Arrays.setAll(image, i -> function.evaluate(cells, i));
    } else {
      correlate(Objects.requireNonNull(polynomial), cells, image);
    }
    return image;
  }

  /** Adds to each image[i] the sum over k of the coefficient of X^k times cells[i + k]. */
  static void correlate(Polynomial weights, int[] cells, int[] image) {
    FiniteField field = weights.field();
    for (int k = 0; k <= weights.degree(); k++) {
      int weight = weights.coefficient(k);
      for (int i = 0; weight != 0 && i < image.length; i++) {
        image[i] = field.add(image[i], field.multiply(weight, cells[i + k]));
      }
    }
  }

  /**
   * Returns the hex polynomial, or else the Wolfram code or the normal form, as {@link #parse}
   * reads them. A rule with none of these gives only its diameter, which cannot be read back.
   */
  @Override
  public String toString() {
    if (polynomial != null && polynomial.degree() == diameter - 1) {
      return polynomial.toHex();
    }
    return wolframCode()
        .map(BigInteger::toString)
        .or(this::normalForm)
        .orElse("(a table of diameter " + diameter + ")");
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Rule that
        && field == that.field
        && diameter == that.diameter
        && Objects.equals(polynomial, that.polynomial)
        && (function == null || hasValuesOf(that));
  }

  private boolean hasValuesOf(Rule other) {
    return (function instanceof NormalForm && other.function instanceof NormalForm)
        ? normalForm().equals(other.normalForm())
        : table().equals(other.table());
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = Objects.hash(field.size(), diameter, function == null ? polynomial : hashOfFunction());
    }
    return hash;
  }

  /** A large rule may be kept as a table or as a formula, and must hash alike either way. */
  private int hashOfFunction() {
    if (hasCode(field, diameter)) {
      return table().hashCode();
    }
    if (field.size() > MAX_FIELD_TO_INTERPOLATE && RuleTable.fits(field, diameter)) {
      // Interpolating would be slow. Rules that differ in few entries can share these samples.
      return Arrays.hashCode(apply(new Random(1).ints(diameter + 63L, 0, field.size()).toArray()));
    }
    return isOnlyTable() ? NormalForm.hashOfTerms(field, diameter, table()) : form().hashOfTerms();
  }
}
