package dev.oca.support.notation;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The numbers of the first and the last cell that a formula declares, as in f(x1, …, x4) =. */
record LeftSide(OptionalInt first, OptionalInt last) {
  static final LeftSide NO_CELLS = new LeftSide(OptionalInt.empty(), OptionalInt.empty());

  private static final Pattern CELL = Pattern.compile("x\\[?(\\d{1,9})]?");
  private static final Pattern LAST_BY_LETTER = Pattern.compile("x\\[?[a-z](?:[-+]1)?]?");

  /** Reads the arguments, which are x alone or the cells in order. Refuses any others. */
  static LeftSide of(String arguments) {
    String plain = arguments.replaceAll("[ {}_]", "").replaceAll(",?(?:…|\\.{2,}+),?", ",…,");
    if (plain.equals("x")) {
      return NO_CELLS;
    }
    String[] names = plain.replaceFirst("…,$", "…").split(",", -1);
    int first = -1;
    int last = -1;
    boolean gap = false;
    for (int i = 0; i < names.length; i++) {
      Matcher cell = CELL.matcher(names[i]);
      if (cell.matches()) {
        int number = Integer.parseInt(cell.group(1));
        require(i == 0 ? number <= 1 : gap ? number > last : number == last + 1);
        first = i == 0 ? number : first;
        last = number;
        gap = false;
      } else {
        require(gap ? LAST_BY_LETTER.matcher(names[i]).matches() : i > 0 && names[i].equals("…"));
        gap = true;
      }
    }
    return new LeftSide(OptionalInt.of(first), gap ? OptionalInt.empty() : OptionalInt.of(last));
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException(
          "the left side of a formula names x, as in P(x) =, or the cells in order from x1 or x0,"
              + " as in f(x1,...,x4) =");
    }
  }
}
