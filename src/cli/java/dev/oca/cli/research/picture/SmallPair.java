package dev.oca.cli.research.picture;

import dev.oca.automata.Pair;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A pair with few enough states to draw them all. */
final class SmallPair {
  /** The order of its squares. */
  final int order;

  private final Pair pair;

  SmallPair(Pair pair) {
    if (pair.states().compareTo(BigInteger.valueOf(Picture.MAX_STATES)) > 0) {
      throw new IllegalArgumentException(
          "this picture shows at most 1024 states, not "
              + pair.field().size()
              + "^"
              + pair.cells()
              + "; try spacetime");
    }
    this.pair = pair;
    order = pair.states().sqrt().intValue();
  }

  /** A state as its row and its column. */
  String name(int state) {
    return state % order + "," + state / order;
  }

  int next(int state) {
    return pair.step(BigInteger.valueOf(state)).intValue();
  }

  /** The states of one cycle, in order. */
  List<Integer> cycle(BigInteger start) {
    List<Integer> states = new ArrayList<>();
    int state = start.intValue();
    for (int left = pair.period(start).intValue(); left > 0; left--) {
      states.add(state);
      state = next(state);
    }
    return states;
  }
}
