package dev.oca.automata;

import dev.oca.algebra.OutOfReachException;
import dev.oca.algebra.Polynomial;
import java.math.BigInteger;

/** Undoes the map H of an orthogonal pair. Inverters are immutable and thread-safe. */
@FunctionalInterface
public interface Inverter {
  /**
   * Returns the state that H takes to {@code state}.
   *
   * @throws IllegalArgumentException unless the state is from 0 to q^2n - 1
   * @throws IllegalStateException if a {@linkplain #deBruijn de Bruijn} inverter finds no such
   *     state, or several
   */
  BigInteger invert(BigInteger state);

  /**
   * Returns the inverter that multiplies by the inverse of f modulo r.
   *
   * @throws IllegalStateException if the pair is not orthogonal
   */
  static Inverter algebraic(LinearPair pair) {
    Polynomial inverse = pair.power(BigInteger.ONE.negate());
    return state -> pair.apply(inverse, state);
  }

  /**
   * Returns the inverter of a {@linkplain Pair#oneCell one-cell pair}, which needs no table and at
   * most q n evaluations of f for each state.
   *
   * @throws IllegalArgumentException unless it is a one-cell pair
   * @since 1.1.0
   */
  static Inverter oneCell(Pair pair) {
    Inverter inverter = OneCellInverter.of(pair);
    if (inverter == null) {
      throw new IllegalArgumentException(
          "this inverter needs a one-cell pair, with g = f + a x_k + c for an inner cell k");
    }
    return inverter;
  }

  /**
   * Returns the inverter that follows paths in the rules' coupled de Bruijn graph, in about n q^n
   * steps for each state. It throws IllegalStateException for a state that has no preimage or
   * several, which shows that the pair is not orthogonal.
   *
   * @throws OutOfReachException if the graph, which has q^d edges, has more than 2^24
   */
  static Inverter deBruijn(Pair pair) {
    return pair instanceof TablePair table
            && table.inverterIfMade() instanceof DeBruijnInverter made
        ? made
        : new DeBruijnInverter(pair);
  }
}
