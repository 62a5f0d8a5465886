package dev.oca.automata;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.Polynomial;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Inverts H for a pair with g = f + a x_k + c, where k is an inner cell and a is not 0.
 *
 * <p>G - F gives n adjacent cells of the preimage. Each value of F then gives one more, outwards in
 * both directions, because f permutes its end cells.
 */
final class OneCellInverter implements Inverter {
  private final Pair pair;

  /** k, counted from 0. */
  private final int cell;

  private final int coefficient;
  private final int constant;

  private OneCellInverter(Pair pair, int cell, int coefficient, int constant) {
    this.pair = pair;
    this.cell = cell;
    this.coefficient = coefficient;
    this.constant = constant;
  }

  /** Returns null unless the pair has that form. */
  static @Nullable OneCellInverter of(Pair pair) {
    Rule difference = pair.g().minus(pair.f());
    if (!difference.isAffine()) {
      return null;
    }
    Polynomial linear = difference.linearPart();
    int cell = linear.degree();
    return linear.terms() == 1 && cell > 0 && cell < pair.diameter() - 1
        ? new OneCellInverter(pair, cell, linear.coefficient(cell), difference.constant())
        : null;
  }

  /** Returns k, counted from 1. */
  int cell() {
    return cell + 1;
  }

  @Override
  public BigInteger invert(BigInteger state) {
    FiniteField field = pair.field();
    int[] image = pair.cellsOf(state);
    int n = image.length / 2;
    int[] cells = new int[image.length];
    for (int i = 0; i < n; i++) {
      int difference = field.add(image[n + i], field.negate(field.add(image[i], constant)));
      cells[cell + i] = field.multiply(difference, field.inverse(coefficient));
    }
    for (int i = cell; i < n; i++) {
      solve(cells, i, i + n, image[i]);
    }
    for (int i = cell - 1; i >= 0; i--) {
      solve(cells, i, i, image[i]);
    }
    return field.number(cells);
  }

  /** Raises an end cell of a neighbourhood from 0 until f has the value. */
  private void solve(int[] cells, int from, int end, int value) {
    while (pair.f().evaluate(cells, from) != value) {
      cells[end]++;
    }
  }
}
