package dev.oca.cli.research.picture;

import dev.oca.automata.Pair;
import dev.oca.automata.Rule;
import dev.oca.support.notation.Formula;
import java.util.List;

/** A pair under the user's words for it: one catalogue name, or two rules. */
public record NamedPair(Pair pair, List<String> words) {
  private static final int RULE_COLUMNS = 60;

  /** Whether a rule names x0, as Sage does. */
  public boolean countsFromZero() {
    return words.stream().anyMatch(word -> new Formula(word).countsFromZero());
  }

  /** A catalogue name has its rules too, unless they are long. */
  String title() {
    String rules =
        unbroken("f = " + rule(0, RULE_COLUMNS) + ",")
            + " "
            + unbroken("g = " + rule(1, RULE_COLUMNS));
    if (words.size() == 1) {
      return words.get(0) + (rules.length() > 64 ? "" : " (" + rules + ")");
    }
    return rules + (pair.field().size() == 2 ? "" : " " + unbroken("over " + pair.field()));
  }

  private static String unbroken(String text) {
    return text.replace(' ', Picture.NO_BREAK);
  }

  /** Rule 0 or 1 as it would be printed, with its middle left out if it is too long. */
  String rule(int index, int columns) {
    Rule rule = index == 0 ? pair.f() : pair.g();
    String typed =
        words.size() == 1 ? rule.polynomial().orElseThrow().toString() : words.get(index);
    Formula formula = new Formula(typed);
    String text =
        formula.plain().matches("\\d+")
            ? "rule " + formula.plain()
            : formula.plain().matches("0x\\p{XDigit}+") ? formula.plain() : formula.typeset();
    if (text.length() <= columns) {
      return text;
    }
    int half = (columns - 1) / 2;
    String head = text.substring(0, half);
    String tail = text.substring(text.length() - half);
    // Whole terms, where there are any.
    return head.replaceFirst("(?<=[+−])[^+−]*$", "")
        + "…"
        + tail.replaceFirst("^[^+−]*(?=[+−])", "");
  }
}
