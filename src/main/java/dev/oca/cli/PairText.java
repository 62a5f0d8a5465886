package dev.oca.cli;

import dev.oca.algebra.FiniteField;
import dev.oca.automata.Pair;
import dev.oca.automata.Rule;
import dev.oca.catalogue.Catalogue;
import dev.oca.io.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads a pair as users write it: two rules, or a name from the catalogue. */
final class PairText {
  static final String HELP =
      "Two rules, each as 150, 0x7 or 1+x+x^2; or a catalogue name such as oca128.";

  private PairText() {}

  static Pair parse(FiniteField field, List<String> words) {
    if (words.size() == 2) {
      return Pair.of(Rule.parse(field, words.get(0)), Rule.parse(field, words.get(1)));
    }
    if (words.size() != 1) {
      throw new IllegalArgumentException(
          "a pair is two rules or one catalogue name, not "
              + words.size()
              + " words; quote a rule that has spaces");
    }
    Pair pair = entry(words.get(0)).pair();
    if (field != pair.field()) {
      throw new IllegalArgumentException("the catalogue's pairs are over F2, not " + field);
    }
    return pair;
  }

  static Catalogue.Entry entry(String name) {
    return Catalogue.byName(name.strip())
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'"
                        + name
                        + "' is not a name in the catalogue; give two rules, or see oca catalogue"));
  }

  /** Reads lines of two rules, each perhaps after a name, as the listing commands print them. */
  static List<Pair> parseFile(FiniteField field, byte[] bytes) throws IOException {
    List<Pair> pairs = new ArrayList<>();
    List<String> lines = TextFile.contentLines(bytes);
    for (int i = 0; i < lines.size(); i++) {
      List<String> words =
          Stream.of(lines.get(i).split("[ ,;]+", -1)).filter(word -> !word.isEmpty()).toList();
      // A name starts with a letter, which of the rules only x can.
      boolean named = words.size() == 3 && words.get(0).matches("(?i)[a-wyz].*");
      try {
        if (!words.isEmpty()) {
          pairs.add(parse(field, named ? words.subList(1, 3) : words));
        }
      } catch (IllegalArgumentException e) {
        throw new IOException("line " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    return pairs;
  }
}
