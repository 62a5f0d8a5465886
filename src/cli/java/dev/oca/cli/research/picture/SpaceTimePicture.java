package dev.oca.cli.research.picture;

import dev.oca.automata.Pair;
import java.math.BigInteger;

/** An orbit, with a state in each row. */
public final class SpaceTimePicture {
  private static final int LEFT = 64;
  private static final int TOP = 48;

  private SpaceTimePicture() {}

  /** Draws the start and the {@code steps} states after it. */
  public static Picture draw(NamedPair named, BigInteger start, int steps) {
    Pair pair = named.pair();
    int count = pair.cells();
    // A narrow strip grows taller, where cells that fit a page would be too small to see.
    int least = Math.max(1, Math.min(4, 128 / count));
    int side = Math.max(least, Math.min(24, Math.min(768 / count, 1024 / (steps + 1))));
    int width = count * side;
    int height = (steps + 1) * side;
    Svg svg = new Svg();
    Ramp greys = Ramp.ofGreys(pair.field().size());
    BigInteger state = start;
    for (int row = 0; row <= steps; row++) {
      BigInteger next = pair.step(state);
      int[] cells = pair.field().digits(state, count);
      for (int from = 0, to = 0; from < count; from = to) {
        while (to < count && cells[to] == cells[from]) {
          to++;
        }
        if (cells[from] != 0) {
          String grey = greys.colour(cells[from]);
          svg.box(LEFT + from * side, TOP + row * side, (to - from) * side, side, grey, "none");
        }
      }
      state = next;
    }
    svg.box(LEFT, TOP, width, height, "none", Svg.GRID);
    svg.line(Svg.ACCENT, LEFT + width / 2.0, TOP, LEFT + width / 2.0, TOP + height);
    for (long cell = 0;
        cell < count;
        cell += Ticks.step(count, Math.max(1, Math.min(12, width / 24)))) {
      double x = LEFT + (cell + 0.5) * side;
      svg.line(Svg.INK, x, TOP - 4, x, TOP);
      svg.label(x, TOP - 12, 11, Svg.INK, cell);
    }
    for (long step = 0; step <= steps; step += Ticks.step(steps, Math.max(1, height / 40))) {
      double y = TOP + (step + 0.5) * side;
      svg.line(Svg.INK, LEFT - 4, y, LEFT, y);
      svg.text(LEFT - 7, y + 4, 11, Svg.INK, "end", Long.toString(step));
    }
    svg.label(LEFT + width / 2.0, TOP - 31, 12, Svg.INK, "cell");
    svg.upright(16, TOP + height / 2.0, "step");
    greys.key(svg, LEFT, TOP + height + 16, "value", 0);
    return new Picture(
        "An orbit of " + named.title(),
        "Each line of cells is a state. Its low half is to the left of the blue line.",
        svg,
        LEFT + Math.max(width, 176) + 20,
        TOP + height + 48);
  }
}
