package dev.oca.cli.research.picture;

import dev.oca.cli.research.picture.Curve.Point;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Every cycle of a pair, the longest first: as rings if the states are few, else as rows. */
public final class CyclesPicture {
  private static final int MAX_STATES_IN_RINGS = 32;
  private static final int RADIUS = 16;
  private static final int SPACING = 56;
  private static final int MARGIN = 16;
  private static final int CELL_WIDTH = 38;
  private static final int ROW_HEIGHT = 22;

  private final Svg svg = new Svg();
  private final List<List<Integer>> cycles = new ArrayList<>();
  private final SmallPair small;
  private final int order;
  private final String title;

  private CyclesPicture(NamedPair named) {
    small = new SmallPair(named.pair());
    order = small.order;
    title = "Cycles of " + named.title();
    BitSet seen = new BitSet();
    for (int start = 0; start < order * order; start = seen.nextClearBit(start)) {
      List<Integer> cycle = small.cycle(BigInteger.valueOf(start));
      cycle.forEach(seen::set);
      cycles.add(cycle);
    }
    cycles.sort(Comparator.comparingInt(cycle -> -cycle.size()));
  }

  /** Draws the cycles of an orthogonal pair. */
  public static Picture draw(NamedPair pair) {
    CyclesPicture picture = new CyclesPicture(pair);
    return picture.order * picture.order <= MAX_STATES_IN_RINGS ? picture.rings() : picture.rows();
  }

  private Picture rings() {
    double x = MARGIN;
    double y = 0;
    double rowHeight = 0;
    double width = 0;
    for (List<Integer> cycle : cycles) {
      double radius = cycle.size() == 1 ? 0 : SPACING / 2.0 / Math.sin(Math.PI / cycle.size());
      double extent = 2 * (radius + RADIUS + 14);
      if (x + extent > 720) {
        x = MARGIN;
        y += rowHeight;
        rowHeight = 0;
      }
      ring(cycle, new Point(x + extent / 2, y + extent / 2), radius);
      svg.label(x + extent / 2, y + extent, 12, Svg.ACCENT, "length " + cycle.size());
      x += extent;
      width = Math.max(width, x);
      rowHeight = Math.max(rowHeight, extent + 16);
    }
    String legend =
        "A state is written as its row and its column, and points to the next. Fixed states are yellow.";
    return new Picture(title, legend, svg, width + MARGIN, y + rowHeight);
  }

  private void ring(List<Integer> cycle, Point centre, double radius) {
    for (int i = 0; i < cycle.size(); i++) {
      Point node = onRing(centre, radius, (double) i / cycle.size());
      if (cycle.size() > 1) {
        Point next = onRing(centre, radius, (i + 1.0) / cycle.size());
        // The two arrows of a cycle of two would lie on each other.
        Point via = onRing(centre, radius * 0.75, (i + 0.5) / cycle.size());
        svg.arrow(
            cycle.size() == 2
                ? Curve.between(node, via, next, RADIUS)
                : Curve.straight(node, next, RADIUS),
            Svg.ACCENT);
      }
      svg.disc(node, RADIUS, cycle.size() == 1 ? Svg.HIGHLIGHT : "white", Svg.INK);
      svg.label(node.x(), node.y(), 12, Svg.INK, small.name(cycle.get(i)));
    }
  }

  private static Point onRing(Point centre, double radius, double turns) {
    return new Point(
        centre.x() + radius * Math.sin(2 * Math.PI * turns),
        centre.y() - radius * Math.cos(2 * Math.PI * turns));
  }

  private Picture rows() {
    int columns = order <= 16 ? 16 : 24;
    double width = columns * CELL_WIDTH;
    double x = 0;
    double y = -ROW_HEIGHT;
    int lastLength = 0;
    for (List<Integer> cycle : cycles) {
      int length = cycle.size();
      if (length != lastLength) {
        long count = cycles.stream().filter(other -> other.size() == length).count();
        String heading = count + (count == 1 ? " cycle" : " cycles") + " of length " + length;
        y += ROW_HEIGHT + 30;
        svg.text(MARGIN, y - 7, 13, Svg.ACCENT, "start", heading);
        x = 0;
        lastLength = length;
      } else if (x + length * CELL_WIDTH > width) {
        y += ROW_HEIGHT + 8;
        x = 0;
      }
      Ramp ramp = Ramp.ofFills(length);
      for (int i = 0; i < length; i++, x += CELL_WIDTH) {
        if (x + CELL_WIDTH > width) {
          y += ROW_HEIGHT;
          x = 0;
        }
        svg.box(MARGIN + x, y, CELL_WIDTH, ROW_HEIGHT, ramp.colour(i), "white");
        String state = small.name(cycle.get(i));
        svg.label(MARGIN + x + CELL_WIDTH / 2.0, y + ROW_HEIGHT / 2.0, 11, Svg.INK, state);
      }
      x += 10;
    }
    String legend =
        "A state is written as its row and its column. Each cycle reads like text, from yellow through green to blue,"
            + " and its last state leads back to its first.";
    return new Picture(title, legend, svg, width + 2 * MARGIN, y + ROW_HEIGHT + 8);
  }
}
