package dev.oca.automata;

import dev.oca.algebra.OutOfReachException;
import java.math.BigInteger;

/**
 * Inverts H on the coupled de Bruijn graph of two rules.
 *
 * <p>A vertex is a word of n cells. An edge is a word of n + 1, which leads from its first n cells
 * to its last n and is labelled with the values of both rules. A preimage is a path of n edges
 * whose labels spell the two halves of the state. Since f permutes its rightmost cell, each vertex
 * starts exactly one path with the right labels of f; the labels of g then rule out all but one.
 */
final class DeBruijnInverter implements Inverter {
  private static final int MAX_EDGES = 1 << 24;

  private final Pair pair;
  private final int q;
  private final int n;
  private final int vertices;

  // Indexed by the vertex plus q^n times the label of f: the edge's new cell, and its label of g.
  private final byte[] newCells;
  private final byte[] labelsOfG;

  DeBruijnInverter(Pair pair) {
    this.pair = pair;
    q = pair.field().size();
    n = pair.diameter() - 1;
    if (Math.pow(q, n + 1) > MAX_EDGES) {
      throw new OutOfReachException(
          "a de Bruijn graph of "
              + q
              + "^"
              + (n + 1)
              + " edges is out of reach; the limit is 2^24");
    }
    vertices = RuleTable.power(q, n);
    newCells = new byte[vertices * q];
    labelsOfG = new byte[vertices * q];
    for (int edge = 0; edge < newCells.length; edge++) {
      int[] word = pair.field().digits(BigInteger.valueOf(edge), n + 1);
      int index = edge % vertices + vertices * pair.f().apply(word)[0];
      newCells[index] = (byte) word[n];
      labelsOfG[index] = (byte) pair.g().apply(word)[0];
    }
  }

  @Override
  public BigInteger invert(BigInteger state) {
    int[] labels = pair.cellsOf(state);
    long preimage = -1;
    for (int start = 0; start < vertices; start++) {
      int end = follow(start, labels);
      if (end >= 0) {
        if (preimage >= 0) {
          throw pair.notOrthogonal();
        }
        preimage = start + (long) vertices * end;
      }
    }
    if (preimage < 0) {
      throw pair.notOrthogonal();
    }
    return BigInteger.valueOf(preimage);
  }

  /** Returns where the path ends, or -1 if a label of g does not fit. */
  private int follow(int start, int[] labels) {
    int vertex = start;
    for (int i = 0; i < n; i++) {
      int index = vertex + vertices * labels[i];
      if ((labelsOfG[index] & 0xff) != labels[n + i]) {
        return -1;
      }
      vertex = vertex / q + vertices / q * (newCells[index] & 0xff);
    }
    return vertex;
  }
}
