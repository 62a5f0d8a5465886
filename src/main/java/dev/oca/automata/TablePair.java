package dev.oca.automata;

import dev.oca.algebra.GroupOrder;
import dev.oca.algebra.OutOfReachException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A pair with a rule that is not linear. It answers from a table of H, built on first use, unless a
 * theorem on affine or one-cell pairs will do, or a few single steps.
 */
final class TablePair extends Pair {
  private static final int MAX_STEPS = 1 << 20;

  /** Up to here, single steps cost less than the largest table. */
  private static final int FEW_STEPS = 1 << 10;

  /** The most paths that a jump may follow in a de Bruijn graph. */
  private static final long MAX_PATHS = 1L << 32;

  /** If both rules are affine, the pair without its constants. H is its map plus H(0). */
  private final @Nullable LinearPair linearPart;

  private int @Nullable [] map;
  private @Nullable Boolean orthogonal;
  private @Nullable SortedMap<BigInteger, BigInteger> cycles;
  private @Nullable Inverter inverter;

  TablePair(Rule f, Rule g) {
    super(f, g);
    linearPart =
        f.isAffine() && g.isAffine() ? LinearPair.of(f.linearPart(), g.linearPart()) : null;
  }

  private boolean isTabulable() {
    return states().compareTo(BigInteger.ONE.shiftLeft(24)) <= 0;
  }

  private synchronized int[] map() {
    if (map == null) {
      map = LatinSquare.of(f()).superpose(LatinSquare.of(g()));
    }
    return map;
  }

  @Override
  public synchronized boolean isOrthogonal() {
    if (orthogonal == null) {
      orthogonal =
          linearPart != null
              ? linearPart.isOrthogonal()
              : oneCell().isPresent() || LatinSquare.isPermutation(map());
    }
    return orthogonal;
  }

  @Override
  String obstacle() {
    return linearPart != null
        ? "without their constants, " + linearPart.obstacle()
        : "their superposed squares repeat a pair of entries";
  }

  /** docs/mathematics.md proves that an affine pair is maximal exactly when its linear part is. */
  @Override
  public boolean isMaximal() {
    return linearPart != null
        ? linearPart.isMaximal()
        : isOrthogonal() && cycles().containsKey(GroupOrder.of(field(), cells()));
  }

  @Override
  public synchronized SortedMap<BigInteger, BigInteger> cycles() {
    if (cycles == null) {
      requireOrthogonal();
      cycles = cyclesOf(map());
    }
    return cycles;
  }

  private static SortedMap<BigInteger, BigInteger> cyclesOf(int[] next) {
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
    return cycleLength(state.intValue());
  }

  private BigInteger cycleLength(int start) {
    int[] next = map();
    int length = 1;
    for (int at = next[start]; at != start; at = next[at]) {
      length++;
    }
    return BigInteger.valueOf(length);
  }

  @Override
  public BigInteger jump(BigInteger state, BigInteger steps) {
    cellsOf(state);
    if (!isTabulable()
        || (steps.signum() >= 0 && steps.compareTo(BigInteger.valueOf(FEW_STEPS)) <= 0)) {
      return walk(state, steps);
    }
    if (steps.signum() < 0) {
      requireOrthogonal();
    }
    // After as many steps as there are states, any orbit has reached its cycle.
    BigInteger lead = isOrthogonal() ? BigInteger.ZERO : steps.min(states());
    int at = advance(state.intValue(), lead);
    return BigInteger.valueOf(
        lead.equals(steps) ? at : advance(at, steps.subtract(lead).mod(cycleLength(at))));
  }

  private int advance(int start, BigInteger steps) {
    int[] next = map();
    int at = start;
    for (int left = steps.intValue(); left > 0; left--) {
      at = next[at];
    }
    return at;
  }

  private BigInteger walk(BigInteger start, BigInteger steps) {
    boolean backwards = steps.signum() < 0;
    long most =
        backwards && inverter() instanceof DeBruijnInverter
            ? Math.min(MAX_STEPS, MAX_PATHS / states().sqrt().longValueExact())
            : MAX_STEPS;
    if (steps.abs().compareTo(BigInteger.valueOf(most)) > 0) {
      throw new OutOfReachException(
          "a jump of this pair is a walk, and one of more than " + most + " steps is out of reach");
    }
    UnaryOperator<BigInteger> step = backwards ? inverter()::invert : this::step;
    BigInteger state = start;
    for (int left = steps.abs().intValue(); left > 0; left--) {
      state = step.apply(state);
    }
    return state;
  }

  @Override
  public synchronized Inverter inverter() {
    if (inverter == null) {
      // Where orthogonality is out of reach, the de Bruijn inverter checks each state instead.
      if (linearPart != null || isTabulable()) {
        requireOrthogonal();
      }
      inverter =
          oneCell().isPresent()
              ? Inverter.oneCell(this)
              : linearPart != null ? affineInverter(linearPart) : Inverter.deBruijn(this);
    }
    return inverter;
  }

  synchronized @Nullable Inverter inverterIfMade() {
    return inverter;
  }

  private Inverter affineInverter(LinearPair linear) {
    Inverter undoLinear = linear.inverter();
    int[] offset = cellsOf(step(BigInteger.ZERO));
    return state -> {
      int[] cells = cellsOf(state);
      Arrays.setAll(cells, i -> field().add(cells[i], field().negate(offset[i])));
      return undoLinear.invert(field().number(cells));
    };
  }
}
