package dev.oca.cli.research;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oca.algebra.FiniteField;
import dev.oca.automata.LinearPair;
import dev.oca.automata.Pair;
import dev.oca.cli.research.picture.NamedPair;
import dev.oca.engine.jdk.Jdk;
import dev.oca.support.io.Text;
import dev.oca.support.io.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** A file with a pair on each line: a catalogue name, or two rules that may follow a label. */
public final class PairFile extends TextFile<List<PairFile.Line>> {
  /**
   * A line that holds a valid pair. It keeps only the text, since a short formula may stand for a
   * large table.
   *
   * @param label empty if there is none
   * @param first the number of the first line with this pair, in any notation
   */
  public record Line(
      int number,
      String label,
      FiniteField field,
      List<String> words,
      int diameter,
      boolean linear,
      boolean countsFromZero,
      int first) {
    /** Builds the pair anew. */
    public Pair pair() {
      return PairText.parse(field, words).pair();
    }
  }

  private final FiniteField field;

  /** Creates the format for rules over a field. */
  public PairFile(FiniteField field) {
    super("pair file", 1024);
    this.field = field;
  }

  @Override
  public List<Line> parse(byte[] bytes) throws IOException {
    List<Line> lines = new ArrayList<>();
    Map<String, Integer> firstLines = new HashMap<>();
    List<String> texts = Text.contentLines(bytes);
    for (int number = 1; number <= texts.size(); number++) {
      try {
        PairLine split = PairLine.of(texts.get(number - 1));
        if (!split.words().isEmpty()) {
          lines.add(check(number, split, firstLines));
        }
      } catch (IllegalArgumentException e) {
        throw new IOException("line " + number + ": " + e.getMessage(), e);
      }
    }
    return lines;
  }

  private Line check(int number, PairLine split, Map<String, Integer> firstLines) {
    NamedPair typed = PairText.parse(field, split.words());
    Pair pair = typed.pair();
    return new Line(
        number,
        split.label(),
        field,
        split.words(),
        pair.diameter(),
        pair instanceof LinearPair,
        typed.countsFromZero(),
        firstLines.computeIfAbsent(digest(pair), unseen -> number));
  }

  /** A pair prints in one way however it was written, but that text may be long. */
  private static String digest(Pair pair) {
    return HexFormat.of().formatHex(Jdk.sha256().digest(pair.toString().getBytes(UTF_8)));
  }
}
