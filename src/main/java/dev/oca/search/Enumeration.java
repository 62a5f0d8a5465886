package dev.oca.search;

import dev.oca.automata.Rule;
import java.util.PrimitiveIterator;

/**
 * One way to go through all pairs of a diameter. Rules are numbered from 0 in ascending order, and
 * the unit of work is one f with every g. Implementations are immutable.
 */
interface Enumeration {
  long rules();

  Rule rule(long number);

  /** The orthogonal pairs that a formula counts, and {@link #scan} therefore does not. */
  long orthogonalByFormula();

  /**
   * Adds the pairs of one f. When listing, it adds exactly those, in order of g. Otherwise it may
   * use a symmetry, as long as the sum over all f is right.
   */
  void scan(long f, boolean listing, Tally tally);

  /** The rules g that are orthogonal to f, in order. */
  PrimitiveIterator.OfLong orthogonalTo(long f);
}
