package dev.oca.automata;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.GroupOrder;
import dev.oca.algebra.OutOfReachException;
import dev.oca.algebra.Polynomial;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A pair of linear rules. With r = X^n f - g, its map H is the transpose of multiplication by f
 * modulo r, so jumps, orders and periods come from algebra and never from walking an orbit.
 *
 * <p>Cycles, orders and periods need the {@linkplain GroupOrder#factors factors} of q^m - 1, for
 * the degree m of each irreducible factor of r. They throw {@link OutOfReachException} if those
 * cannot be found.
 */
public final class LinearPair extends Pair {
  private final Polynomial f;
  private final Polynomial g;
  private final Polynomial r;

  /** Computed on first use. Racing threads compute equal immutable values. */
  private volatile @Nullable CycleStructure structure;

  LinearPair(Rule f, Rule g) {
    super(f, g);
    this.f = f.polynomial().orElseThrow();
    this.g = g.polynomial().orElseThrow();
    this.r = this.f.shift(this.f.degree()).subtract(this.g);
  }

  /**
   * Returns the pair of two polynomials.
   *
   * @throws IllegalArgumentException unless both have a nonzero constant term, one field, and one
   *     degree from 1 to 256
   */
  public static LinearPair of(Polynomial f, Polynomial g) {
    return new LinearPair(Rule.linear(f), Rule.linear(g));
  }

  /** Returns r = X^n f - g. */
  public Polynomial modulus() {
    return r;
  }

  /** Returns the monic gcd of f and g, which is 1 exactly when the pair is orthogonal. */
  public Polynomial commonFactor() {
    return f.gcd(g);
  }

  /** Returns the rows of the Sylvester matrix, which is the matrix of H. */
  public int[][] sylvesterMatrix() {
    int n = f.degree();
    int[][] rows = new int[2 * n][2 * n];
    for (int i = 0; i < n; i++) {
      for (int k = 0; k <= n; k++) {
        rows[i][i + k] = f.coefficient(k);
        rows[n + i][i + k] = g.coefficient(k);
      }
    }
    return rows;
  }

  /** Returns the characteristic polynomial of H. */
  public Polynomial characteristicPolynomial() {
    return Polynomial.characteristic(field(), sylvesterMatrix());
  }

  /** Whether f and g are coprime, which is whether H is a permutation. */
  @Override
  public boolean isOrthogonal() {
    return commonFactor().isOne();
  }

  @Override
  String obstacle() {
    return "they have the common factor " + commonFactor();
  }

  /**
   * Whether r is irreducible and f is a primitive element modulo r.
   *
   * @throws OutOfReachException if r is irreducible and the factors of q^2n - 1 cannot be found
   */
  @Override
  public boolean isMaximal() {
    if (!r.isIrreducible()) {
      return false;
    }
    BigInteger group = GroupOrder.of(field(), cells());
    return GroupOrder.factors(field(), cells()).keySet().stream()
        .noneMatch(prime -> f.modPow(group.divide(prime), r).isOne());
  }

  /**
   * {@inheritDoc}
   *
   * @throws OutOfReachException if the factors of some q^m - 1 cannot be found, or there are more
   *     than 65,536 different lengths
   * @throws IllegalStateException if the pair is not orthogonal
   */
  @Override
  public SortedMap<BigInteger, BigInteger> cycles() {
    return structure().cycles();
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalStateException if the pair is not orthogonal
   * @throws OutOfReachException if the factors of some q^m - 1 cannot be found
   */
  @Override
  public BigInteger order() {
    return structure().order();
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException unless the state is from 0 to q^2n - 1
   * @throws IllegalStateException if the pair is not orthogonal
   * @throws OutOfReachException if the factors of some q^m - 1 cannot be found
   */
  @Override
  public BigInteger period(BigInteger state) {
    cellsOf(state);
    return structure().leastDivisor(steps -> jump(state, steps).equals(state));
  }

  /**
   * Returns H^steps(state), in time logarithmic in the number of steps.
   *
   * @throws IllegalArgumentException unless the state is from 0 to q^2n - 1
   * @throws IllegalStateException if the steps are negative and the pair is not orthogonal
   */
  @Override
  public BigInteger jump(BigInteger state, BigInteger steps) {
    return apply(power(steps), state);
  }

  /**
   * Returns the {@linkplain Inverter#algebraic algebraic} inverter.
   *
   * @throws IllegalStateException if the pair is not orthogonal
   */
  @Override
  public Inverter inverter() {
    return Inverter.algebraic(this);
  }

  Polynomial power(BigInteger steps) {
    if (steps.signum() < 0) {
      requireOrthogonal();
    }
    return f.modPow(steps, r);
  }

  /**
   * Cell i of the result is the dot product of the state with X^i u mod r. Continuing the cells by
   * the recurrence r makes cell j the dot product with X^j mod r, so u itself is the rule to apply.
   */
  BigInteger apply(Polynomial u, BigInteger state) {
    FiniteField field = field();
    int m = cells();
    int[] continued = Arrays.copyOf(cellsOf(state), 2 * m - 1);
    int scale = field.negate(field.inverse(r.coefficient(m)));
    for (int j = m; j < continued.length; j++) {
      int sum = 0;
      for (int k = 0; k < m; k++) {
        sum = field.add(sum, field.multiply(r.coefficient(k), continued[j - m + k]));
      }
      continued[j] = field.multiply(scale, sum);
    }
    int[] image = new int[m];
    Rule.correlate(u, continued, image);
    return field.number(image);
  }

  private CycleStructure structure() {
    CycleStructure known = structure;
    if (known == null) {
      requireOrthogonal();
      known = new CycleStructure(f, r);
      structure = known;
    }
    return known;
  }
}
