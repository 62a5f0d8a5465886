package dev.oca.support.notation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Decides on each pair of braces in a formula without blanks. A pair that changes no meaning is
 * dropped, and one that groups becomes parentheses. Any other stays, for the reader to refuse.
 */
final class Braces {
  private static final Pattern BRACE = Pattern.compile("[{}]");

  /** Hex digits count, for a polynomial that is written as a number. */
  private static final Pattern INDEX = Pattern.compile("\\[?\\p{XDigit}*+]?");

  private static final Pattern ATOM = Pattern.compile("x?[\\d_\\[\\]]*+");

  /** What starts or ends in the middle of a term, such as a lone operator, cannot be a group. */
  private static final Pattern FRAGMENT = Pattern.compile("[*^_)].*|.*[-+*^_(]");

  private enum Role {
    NONE,
    GROUP,
    UNCLEAR
  }

  private Braces() {}

  static Traced settle(Traced formula) {
    String text = formula.text;
    Map<Integer, String> replacements = new HashMap<>();
    Deque<Integer> open = new ArrayDeque<>();
    int first = skipBraces(text, 0, 1);
    int last = skipBraces(text, text.length() - 1, -1);
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == '{') {
        open.push(at);
        if (open.size() > FormulaReader.MAX_DEPTH) {
          return formula;
        }
      } else if (text.charAt(at) == '}' && !open.isEmpty()) {
        int start = open.pop();
        Role role = role(text, start, at);
        if (role != Role.UNCLEAR) {
          replacements.put(start, role == Role.GROUP ? "(" : "");
          replacements.put(at, role == Role.GROUP ? ")" : "");
        }
      } else if (text.charAt(at) == '}' && at > last) {
        replacements.put(at, "");
      }
    }
    // A lone brace at either end belongs to a list of rules, such as {0x5, 0x7}.
    open.stream().filter(at -> at < first).forEach(at -> replacements.put(at, ""));
    return formula.replace(BRACE, brace -> replacements.getOrDefault(brace.start(), brace.group()));
  }

  private static Role role(String text, int open, int close) {
    String inside = text.substring(open, close).replace("{", "").replace("}", "");
    if (inside.isEmpty()) {
      return Role.NONE;
    }
    char before = neighbour(text, open, -1);
    char after = neighbour(text, close, 1);
    char start = inside.charAt(0);
    if (isIn(before, "^_[") || (before == 'x' && Character.isDigit(start))) {
      return INDEX.matcher(inside).matches() ? Role.NONE : Role.UNCLEAR;
    }
    if (FRAGMENT.matcher(inside).matches()) {
      return Role.NONE;
    }
    if (isIn(start, "+-") && !isIn(before, " +-*(")) {
      // x1{-x2} may be a difference or a product.
      return start == '+' && isIn(after, " +-)") ? Role.NONE : Role.UNCLEAR;
    }
    boolean sum = inside.contains("+") || inside.contains("-");
    if (!sum && (after != '^' || ATOM.matcher(inside).matches())) {
      return Role.NONE;
    }
    return isBalanced(inside) ? Role.GROUP : Role.UNCLEAR;
  }

  private static boolean isBalanced(String text) {
    int depth = 0;
    for (int at = 0; at < text.length() && depth >= 0; at++) {
      depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
    }
    return depth == 0;
  }

  /** The nearest character that is no brace, or a blank if there is none. */
  private static char neighbour(String text, int from, int step) {
    int at = skipBraces(text, from, step);
    return at < 0 || at == text.length() ? ' ' : text.charAt(at);
  }

  private static int skipBraces(String text, int from, int step) {
    int at = from;
    while (at >= 0 && at < text.length() && isIn(text.charAt(at), "{}")) {
      at += step;
    }
    return at;
  }

  private static boolean isIn(char symbol, String symbols) {
    return symbols.indexOf(symbol) >= 0;
  }
}
