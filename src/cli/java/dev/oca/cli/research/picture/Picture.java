package dev.oca.cli.research.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A finished drawing, with its title and the legend that explains it. */
public final class Picture {
  /** The most states or steps that a picture shows. */
  public static final int MAX_STATES = 1024;

  /** Stands for a space at which a line must not break. */
  static final char NO_BREAK = '\u00a0';

  private static final int MIN_WIDTH = 440;
  private static final int MARGIN = 16;
  private static final int TITLE_SIZE = 16;

  /** A generous width for a character, as a part of the font's size. */
  private static final double CHARACTER_WIDTH = 0.62;

  private final String title;
  private final String legend;
  private final Svg drawing;
  private final double width;
  private final double height;

  Picture(String title, String legend, Svg drawing, double width, double height) {
    this.title = title;
    this.legend = legend;
    this.drawing = drawing;
    this.width = width;
    this.height = height;
  }

  /** Returns the SVG document: with the title and the legend, or the drawing alone. */
  public String toSvg(boolean titled) {
    String name = title.replace(NO_BREAK, ' ');
    if (!titled) {
      return drawing.document(name, width, height + 4);
    }
    int longestWord = Stream.of(title.split(" ", -1)).mapToInt(String::length).max().orElse(0);
    double text = Math.ceil((longestWord + 1) * CHARACTER_WIDTH * TITLE_SIZE) + 2 * MARGIN;
    double page = Math.max(width, Math.max(MIN_WIDTH, text));
    Svg svg = new Svg();
    // On whole pixels, which keeps small cells sharp.
    double y = Math.ceil(paragraph(svg, title, TITLE_SIZE, 10, page));
    svg.place(drawing, Math.floor((page - width) / 2), y);
    y = paragraph(svg, legend, 12, y + height, page);
    return svg.document(name, page, y + 12);
  }

  /** Writes text below {@code top}, and returns where it ends. */
  private static double paragraph(Svg svg, String text, int size, double top, double page) {
    double y = top;
    for (String line : wrap(text, (int) ((page - 2 * MARGIN) / (CHARACTER_WIDTH * size)))) {
      y += 1.4 * size;
      svg.text(MARGIN, y, size, Svg.INK, "start", line.replace(NO_BREAK, ' '));
    }
    return y + 4;
  }

  private static List<String> wrap(String text, int columns) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (String word : text.split(" ", -1)) {
      if (line.length() + word.length() > columns) {
        lines.add(line.toString().strip());
        line.setLength(0);
      }
      line.append(word).append(' ');
    }
    lines.add(line.toString().strip());
    return lines;
  }
}
