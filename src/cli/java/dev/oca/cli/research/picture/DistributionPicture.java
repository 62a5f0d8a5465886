package dev.oca.cli.research.picture;

import dev.oca.search.CensusResult;
import java.util.Collections;
import java.util.Map;

/** A bar chart of how many orthogonal pairs have each length of longest cycle. */
public final class DistributionPicture {
  private static final int LEFT = 76;
  private static final int HEIGHT = 300;
  private static final int BASE = 20 + HEIGHT;
  private static final int MIN_MAXIMAL_WIDTH = 6;
  private static final String MAXIMAL = "#ea580c";

  private DistributionPicture() {}

  /** Draws the result of a census of all rules that found a pair. */
  public static Picture draw(CensusResult result) {
    Svg svg = new Svg();
    int longest = (1 << (2 * result.diameter() - 2)) - 1;
    double pitch = Math.max(1, Math.min(24, 768 / (longest + 1)));
    // The frame runs on past the last bar, which could otherwise be taken for its edge.
    double right = LEFT + (longest + 1) * pitch + 40;
    long tallest = Collections.max(result.longestCycles().values());
    long step = Ticks.step(tallest, 8);
    long top = (tallest + step - 1) / step * step;
    for (long tick = 0; tick <= top; tick += step) {
      double y = BASE - (double) HEIGHT * tick / top;
      svg.line(tick == 0 ? Svg.INK : Svg.GRID, LEFT, y, right, y);
      svg.text(LEFT - 7, y + 4, 12, Svg.INK, "end", Long.toString(tick));
    }
    double bar = Math.max(1, 0.8 * pitch);
    for (Map.Entry<Integer, Long> entry : result.longestCycles().entrySet()) {
      double height = Math.max(1, (double) HEIGHT * entry.getValue() / top);
      double left = LEFT + entry.getKey() * pitch - bar / 2;
      if (entry.getKey() == longest) {
        double wide = Math.max(bar, MIN_MAXIMAL_WIDTH);
        svg.box(left, BASE - height, wide, height, MAXIMAL, "none");
        svg.text(
            left + wide + 3, BASE - height + 13, 12, MAXIMAL, "start", entry.getValue().toString());
      } else {
        svg.box(left, BASE - height, bar, height, Svg.ACCENT, "none");
      }
    }
    long spacing = Ticks.step(longest, 15);
    for (long length = 0; length < longest; length += spacing) {
      if ((longest - length) * pitch >= (longest < 100 ? 20 : 36)) {
        tick(svg, LEFT + length * pitch, length, Svg.INK);
      }
    }
    tick(svg, LEFT + longest * pitch, longest, MAXIMAL);
    svg.label((LEFT + right) / 2, BASE + 38, 12, Svg.INK, "length of the longest cycle");
    svg.upright(16, BASE - HEIGHT / 2.0, "orthogonal pairs");
    String legend =
        "Of the "
            + result.orthogonal()
            + " orthogonal pairs, "
            + result.maximal()
            + " are maximal (orange): they have a cycle of "
            + longest
            + " states.";
    return new Picture(
        "Longest cycles at diameter " + result.diameter(), legend, svg, right + 12, BASE + 52);
  }

  private static void tick(Svg svg, double x, long length, String colour) {
    svg.line(colour, x, BASE, x, BASE + 4);
    svg.label(x, BASE + 15, 12, colour, length);
  }
}
