package dev.oca.cli.research.picture;

import dev.oca.cli.research.picture.Curve.Point;

/** The block diagram of one step. */
public final class SystemPicture {
  private SystemPicture() {}

  /** Draws the diagram with a pair's rules in it. */
  public static Picture draw(NamedPair named) {
    Svg svg = new Svg();
    block(svg, 40, 16, 440, "s(t) = a(t),b(t)", "white");
    for (int side = 0; side < 2; side++) {
      int centre = 150 + 220 * side;
      String name = side == 0 ? "F" : "G";
      String rule = named.rule(side, 21);
      arrow(svg, 260, 52, centre, 96);
      block(svg, centre - 100, 96, 200, name + ": " + rule, Svg.HIGHLIGHT);
      arrow(svg, centre, 132, centre, 176);
      String half = side == 0 ? "a" : "b";
      block(svg, centre - 110, 176, 220, half + "(t+1) = " + name + "(s(t))", "white");
    }
    svg.line(Svg.ACCENT, 480, 194, 520, 194, 520, 34);
    arrow(svg, 520, 34, 480, 34);
    String legend =
        "Both automata, in yellow, read all "
            + named.pair().cells()
            + " cells, and each writes half of the next state. The half a is the row in the Latin squares, and b is the column.";
    return new Picture("The map H of " + named.title(), legend, svg, 540, 224);
  }

  private static void arrow(Svg svg, int x1, int y1, int x2, int y2) {
    svg.arrow(Curve.straight(new Point(x1, y1), new Point(x2, y2), 0), Svg.ACCENT);
  }

  private static void block(Svg svg, int x, int y, int width, String text, String fill) {
    svg.box(x, y, width, 36, fill, Svg.INK);
    svg.label(x + width / 2.0, y + 18, 13, Svg.INK, text);
  }
}
