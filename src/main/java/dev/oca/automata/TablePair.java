package dev.oca.automata;

import dev.oca.algebra.GroupOrder;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A pair with a rule that is not linear. It answers from a table of H, built on first use. */
final class TablePair extends Pair {
  private int @Nullable [] map;
  private boolean orthogonal;

  TablePair(Rule f, Rule g) {
    super(f, g);
  }

  private synchronized int[] map() {
    if (map == null) {
      map = LatinSquare.of(f()).superpose(LatinSquare.of(g()));
      orthogonal = LatinSquare.isPermutation(map);
    }
    return map;
  }

  @Override
  public synchronized boolean isOrthogonal() {
    map();
    return orthogonal;
  }

  @Override
  String obstacle() {
    return "their superposed squares repeat a pair of entries";
  }

  @Override
  public boolean isMaximal() {
    return isOrthogonal() && cycles().containsKey(GroupOrder.of(field(), cells()));
  }

  @Override
  public SortedMap<BigInteger, BigInteger> cycles() {
    requireOrthogonal();
    int[] next = map();
    BitSet seen = new BitSet(next.length);
    SortedMap<BigInteger, BigInteger> cycles = new TreeMap<>();
    for (int start = 0; start < next.length; start = seen.nextClearBit(start)) {
      int length = 0;
      for (int state = start; !seen.get(state); state = next[state]) {
        seen.set(state);
        length++;
      }
      cycles.merge(BigInteger.valueOf(length), BigInteger.ONE, BigInteger::add);
    }
    return Collections.unmodifiableSortedMap(cycles);
  }

  @Override
  public BigInteger order() {
    return cycles().keySet().stream().reduce(BigInteger.ONE, Pair::lcm);
  }

  @Override
  public BigInteger period(BigInteger state) {
    cellsOf(state);
    requireOrthogonal();
    int[] next = map();
    int start = state.intValue();
    int length = 1;
    for (int at = next[start]; at != start; at = next[at]) {
      length++;
    }
    return BigInteger.valueOf(length);
  }

  @Override
  public BigInteger jump(BigInteger state, BigInteger steps) {
    int forwards = steps.mod(period(state)).intValue();
    int[] next = map();
    int at = state.intValue();
    for (int i = 0; i < forwards; i++) {
      at = next[at];
    }
    return BigInteger.valueOf(at);
  }

  @Override
  public Inverter inverter() {
    requireOrthogonal();
    return Inverter.deBruijn(this);
  }
}
