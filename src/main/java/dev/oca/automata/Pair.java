package dev.oca.automata;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.OutOfReachException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * An ordered pair of bipermutive rules (f, g) of one diameter, and its map H(s) = F(s) followed by
 * G(s). Immutable.
 *
 * <pre>{@code
 * FiniteField f2 = FiniteField.BINARY;
 * Pair pair = Pair.of(Rule.parse(f2, "90"), Rule.parse(f2, "150"));
 * assert pair.isOrthogonal() && pair.isMaximal();
 * assert pair.period(BigInteger.ONE).intValue() == 15;
 * BigInteger next = pair.step(BigInteger.ONE);
 * assert pair.inverter().invert(next).equals(BigInteger.ONE);
 * }</pre>
 *
 * <p>Any pair can step forwards. A {@link LinearPair} answers every other question by algebra. So
 * does a pair of affine rules for orthogonality, maximality and its inverter, and a {@linkplain
 * #oneCell one-cell pair} for orthogonality and its inverter. The rest comes from a walk of all
 * states, which throws {@link OutOfReachException} if there are more than 2^24.
 *
 * <p>With q the size of the field and n = d - 1, a state has 2n cells. It is written as the integer
 * whose base-q digit i is cell i.
 */
public abstract sealed class Pair permits LinearPair, TablePair {
  private final Rule f;
  private final Rule g;

  /** Computed on first use, since it subtracts whole tables. */
  private volatile @Nullable OptionalInt oneCell;

  Pair(Rule f, Rule g) {
    f.requireBipermutive("the first rule");
    g.requireBipermutive("the second rule");
    if (f.field() != g.field()) {
      throw new IllegalArgumentException(
          "the rules are over different fields, " + f.field() + " and " + g.field());
    }
    if (f.diameter() != g.diameter()) {
      throw new IllegalArgumentException(
          "the rules have unequal diameters, " + f.diameter() + " and " + g.diameter());
    }
    this.f = f;
    this.g = g;
  }

  /**
   * Returns the pair, which is a {@link LinearPair} if both rules are linear.
   *
   * @throws IllegalArgumentException if a rule is not bipermutive, or the diameters or fields
   *     differ
   */
  public static Pair of(Rule f, Rule g) {
    return f.polynomial().isPresent() && g.polynomial().isPresent()
        ? new LinearPair(f, g)
        : new TablePair(f, g);
  }

  /** Returns the rule that makes the low half of the next state. */
  public final Rule f() {
    return f;
  }

  /** Returns the rule that makes the high half. */
  public final Rule g() {
    return g;
  }

  /** Returns the field of the cells. */
  public final FiniteField field() {
    return f.field();
  }

  /** Returns the rules' diameter d. */
  public final int diameter() {
    return f.diameter();
  }

  /** Returns 2n, the number of cells in a state. */
  public final int cells() {
    return 2 * (diameter() - 1);
  }

  /** Returns q^2n, the number of states. */
  public final BigInteger states() {
    return BigInteger.valueOf(field().size()).pow(cells());
  }

  /**
   * Returns H(state).
   *
   * @throws IllegalArgumentException unless the state is from 0 to q^2n - 1
   */
  public final BigInteger step(BigInteger state) {
    int[] cells = cellsOf(state);
    int[] next = Arrays.copyOf(f.apply(cells), cells.length);
    System.arraycopy(g.apply(cells), 0, next, cells.length / 2, cells.length / 2);
    return field().number(next);
  }

  /**
   * Whether the two Latin squares are orthogonal, which is whether H is a permutation.
   *
   * @throws OutOfReachException if there are more than 2^24 states, unless both rules are affine or
   *     this is a one-cell pair
   */
  public abstract boolean isOrthogonal();

  /**
   * Whether H is a (2,2)-multipermutation: any two of x, y, F(x, y) and G(x, y) fix the rest.
   * Bipermutivity settles every choice but the two outputs, and that one is orthogonality.
   *
   * @throws OutOfReachException if there are more than 2^24 states, unless both rules are affine or
   *     this is a one-cell pair
   */
  public final boolean isMultipermutation() {
    return isOrthogonal();
  }

  /**
   * Returns k, counted from 1, if this is a one-cell pair: g = f + a x_k + c, for an inner cell k
   * and an a that is not 0. Such a pair is orthogonal at any diameter, and has {@link
   * Inverter#oneCell}.
   *
   * @since 1.1.0
   */
  public final OptionalInt oneCell() {
    OptionalInt known = oneCell;
    if (known == null) {
      OneCellInverter inverter = OneCellInverter.of(this);
      known = inverter == null ? OptionalInt.empty() : OptionalInt.of(inverter.cell());
      oneCell = known;
    }
    return known;
  }

  /**
   * Whether the pair is orthogonal and has a cycle of length q^2n - 1.
   *
   * @throws OutOfReachException if both rules are affine and the answer needs {@linkplain
   *     dev.oca.algebra.GroupOrder#factors factors} that cannot be found, or if one is not affine
   *     and there are more than 2^24 states
   */
  public abstract boolean isMaximal();

  /**
   * Returns the number of cycles of each length, in an unmodifiable map whose keys are the lengths.
   *
   * @throws IllegalStateException if the pair is not orthogonal
   * @throws OutOfReachException if the pair is not linear and has more than 2^24 states, or is past
   *     a limit of {@link LinearPair}
   */
  public abstract SortedMap<BigInteger, BigInteger> cycles();

  /**
   * Returns the order of H, the least common multiple of its cycles' lengths.
   *
   * @throws IllegalStateException if the pair is not orthogonal
   * @throws OutOfReachException if the pair is not linear and has more than 2^24 states, or is past
   *     a limit of {@link LinearPair}
   */
  public abstract BigInteger order();

  /**
   * Returns the length of the cycle through a state. It divides the order.
   *
   * @throws IllegalArgumentException unless the state is from 0 to q^2n - 1
   * @throws IllegalStateException if the pair is not orthogonal
   * @throws OutOfReachException if the pair is not linear and has more than 2^24 states, or is past
   *     a limit of {@link LinearPair}
   */
  public abstract BigInteger period(BigInteger state);

  /**
   * Returns H^steps(state), for steps of either sign. Only negative steps need an orthogonal pair.
   *
   * @throws IllegalArgumentException unless the state is from 0 to q^2n - 1
   * @throws IllegalStateException if the steps are negative and the pair is not orthogonal
   * @throws OutOfReachException for more than 2^20 steps of a pair that is not linear and has more
   *     than 2^24 states. If such a pair goes backwards by {@link Inverter#deBruijn}, the limit of
   *     that method applies too, and so does one of 2^32 / q^n steps.
   */
  public abstract BigInteger jump(BigInteger state, BigInteger steps);

  /**
   * Returns the best inverter for this pair. Where {@link #isOrthogonal} is out of reach, the
   * inverter checks each state that it is given.
   *
   * @throws IllegalStateException if the pair is known not to be orthogonal
   * @throws OutOfReachException if only {@link Inverter#deBruijn} fits, and its graph has more than
   *     2^24 edges
   */
  public abstract Inverter inverter();

  final int[] cellsOf(BigInteger state) {
    try {
      return field().digits(state, cells());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "a state of this pair is from 0 to " + field().size() + "^" + cells() + " - 1", e);
    }
  }

  /** Says why the pair is not orthogonal. */
  abstract String obstacle();

  final void requireOrthogonal() {
    if (!isOrthogonal()) {
      throw notOrthogonal();
    }
  }

  final IllegalStateException notOrthogonal() {
    return new IllegalStateException("the rules are not orthogonal: " + obstacle());
  }

  static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.divide(a.gcd(b)).multiply(b);
  }

  /** Returns the two rules, with a space between. */
  @Override
  public final String toString() {
    return f + " " + g;
  }

  @Override
  public final boolean equals(Object other) {
    return other instanceof Pair that && f.equals(that.f) && g.equals(that.g);
  }

  @Override
  public final int hashCode() {
    return Objects.hash(f, g);
  }
}
