package dev.oca.cli.research.picture;

import dev.oca.cli.research.picture.Curve.Point;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The two Latin squares superposed, with an orbit: as arrows if they are few, else as colours. */
public final class SquaresPicture {
  private static final int MARGIN = 48;
  private static final int MAX_ORDER_WITH_ARROWS = 4;
  private static final int MAX_ORDER_WITH_ENTRIES = 16;
  private static final int RADIUS = 17;

  private final Svg svg = new Svg();
  private final SmallPair pair;
  private final int order;
  private final int cell;

  private SquaresPicture(SmallPair pair) {
    this.pair = pair;
    order = pair.order;
    cell = order <= MAX_ORDER_WITH_ARROWS ? 112 : order <= MAX_ORDER_WITH_ENTRIES ? 52 : 28;
  }

  /** Draws the orbit until it closes, or for {@code steps} steps. */
  public static Picture draw(NamedPair named, BigInteger start, int steps) {
    SquaresPicture picture = new SquaresPicture(new SmallPair(named.pair()));
    List<Integer> cycle = picture.pair.cycle(start);
    String legend =
        picture.order <= MAX_ORDER_WITH_ARROWS
            ? picture.arrows(cycle, Math.min(steps, cycle.size()))
            : picture.colours(cycle.subList(0, Math.min(steps + 1, cycle.size())));
    picture.axes();
    Svg page = new Svg();
    page.place(picture.svg, MARGIN, MARGIN);
    double side = MARGIN + picture.order * picture.cell;
    return new Picture(
        (picture.order <= MAX_ORDER_WITH_ENTRIES
                ? "Superposed squares of "
                : "The orbit's order of visits, for ")
            + named.title(),
        "Each box is a state, named by its row and column. " + legend,
        page,
        side + 20,
        side + 52);
  }

  private Point centre(int state) {
    int column = state / order;
    return new Point((column + 0.5) * cell, (state % order + 0.5) * cell);
  }

  private void fill(int state, String colour) {
    Point centre = centre(state);
    svg.box(centre.x() - cell / 2.0, centre.y() - cell / 2.0, cell, cell, colour, Svg.GRID);
  }

  private void axes() {
    for (int i = 0; i < order; i++) {
      svg.label(-13, (i + 0.5) * cell, 12, Svg.INK, i);
      svg.label((i + 0.5) * cell, -11, 12, Svg.INK, i);
    }
    svg.label(order * cell / 2.0, -30, 12, Svg.INK, "column");
    svg.upright(-34, order * cell / 2.0, "row");
  }

  private String arrows(List<Integer> cycle, int steps) {
    List<Point> nodes = IntStream.range(0, order * order).mapToObj(this::centre).toList();
    IntStream.range(0, nodes.size()).forEach(state -> fill(state, "white"));
    List<Point> path = new ArrayList<>();
    for (int i = 0; i <= steps && cycle.size() > 1; i++) {
      path.add(centre(cycle.get(i % cycle.size())));
    }
    List<Curve> curves = new Router(nodes, RADIUS, order * cell).route(path);
    Ramp ramp = Ramp.ofLines(curves.size());
    for (int i = 0; i < curves.size(); i++) {
      svg.arrow(curves.get(i), ramp.colour(i));
    }
    for (int state = 0; state < nodes.size(); state++) {
      Point node = nodes.get(state);
      svg.disc(node, RADIUS, state == cycle.get(0) ? Svg.HIGHLIGHT : "white", Svg.INK);
      svg.label(node.x(), node.y(), 12, Svg.INK, pair.name(pair.next(state)));
    }
    ramp.key(svg, 0, order * cell + 18, "step", 1);
    return "The entry in a box is the next state. The orbit starts at the yellow disc"
        + (cycle.size() == 1 ? ", and stays there." : ".");
  }

  private String colours(List<Integer> orbit) {
    Ramp ramp = Ramp.ofFills(orbit.size());
    boolean entries = order <= MAX_ORDER_WITH_ENTRIES;
    for (int state = 0; state < order * order; state++) {
      int time = orbit.indexOf(state);
      Point centre = centre(state);
      fill(state, time < 0 ? "white" : ramp.colour(time));
      if (time >= 0) {
        svg.label(centre.x(), centre.y() - (entries ? 15 : 0), entries ? 10 : 9, Svg.INK, time);
      }
      if (entries) {
        svg.label(centre.x(), centre.y() + 5, 15, Svg.INK, pair.name(pair.next(state)));
      }
    }
    Point start = centre(orbit.get(0));
    svg.box(start.x() - cell / 2.0, start.y() - cell / 2.0, cell, cell, "none", "black");
    ramp.key(svg, 0, order * cell + 18, "step", 0);
    return (entries
            ? "The entry in a box is the next state. The colour and the small number"
            : "The colour and the number")
        + " give the step at which the orbit reaches the box"
        + ". The start is framed, and white boxes are not visited.";
  }
}
