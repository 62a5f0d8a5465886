package dev.oca.support.notation;

import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A polynomial in x, or a normal form in the cells x1, x2 and so on, as text. It may come from a
 * keyboard, Sage, Python, LaTeX or a typeset page. Immutable.
 */
public final class Formula {
  private static final int MAX_CHARACTERS = 65_536;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
  private static final int SHOWN_CHARACTERS = 60;

  private static final Pattern CAPITAL = Pattern.compile("[A-Z]");
  private static final Pattern RAISED = Pattern.compile("[" + SUPERSCRIPTS + "]+");
  private static final Pattern LOWERED = Pattern.compile("[" + SUBSCRIPTS + "]+");
  private static final Pattern DOTS = Pattern.compile("\\\\[lc]?dots|⋯|[·⋅] ?[·⋅] ?[·⋅]");
  private static final Pattern PLUS = Pattern.compile("\\\\oplus|⊕");
  private static final Pattern TIMES = Pattern.compile("\\\\cdot|\\\\times|[·⋅×]");
  private static final Pattern MINUS = Pattern.compile("−");
  private static final Pattern SPACING =
      Pattern.compile("\\\\left|\\\\right|\\\\[,; ]|\\\\(?=[{}])|[$\\s\\p{Z}]");

  /** LaTeX also takes the exponent first, as in x^2_1. */
  private static final Pattern EXPONENT_FIRST =
      Pattern.compile("x(\\^(?:\\d++|\\{\\d++})) ?(_(?:\\d++|\\{\\d++}))");

  private static final Pattern LEFT_SIDE =
      Pattern.compile("^ *+(?!x)\\p{L}[\\p{L}\\w{}]*+ *+\\(([^()=]*+)\\) *+:?=");
  private static final Pattern FINAL_STOP = Pattern.compile("[.,] *+$");

  /** Braces around a number belong to a list of rules, such as {90, 150}. */
  private static final Pattern DECIMAL = Pattern.compile("[{ ]*+(\\d++)[} ]*+");

  private static final Pattern BLANK = Pattern.compile(" ");
  private static final Pattern UNDERSCORE = Pattern.compile("_");
  private static final Pattern STARS = Pattern.compile("\\*\\*");

  /** A numbered x. No polynomial has one, but for the 0x that starts one in hex. */
  private static final Pattern CELL = Pattern.compile("(?<!^0)x[\\[{]?\\d");

  private static final Pattern CELL_ZERO = Pattern.compile("x\\[?0++(?!\\d)");

  // Removing the blank from "x1 2" would silently make another number.
  private static final Pattern SPLIT_IN_POLYNOMIAL = Pattern.compile("(?<=\\d)[ {}]++(?=\\d)|_");
  private static final Pattern SPLIT_IN_FORM = Pattern.compile("(?<=\\d)[ {}_]++(?=\\d)");

  /** A number, or a multiple of x with a number after it, which group 1 holds. */
  private static final Pattern FLAT_TERM = Pattern.compile("\\d++|\\d*+\\*?x([1-9]\\d{0,8})");

  private final String text;
  private final boolean hasLeftSide;
  private final LeftSide leftSide;

  /** The right side in ASCII, with its blanks. */
  private final Traced spaced;

  private final Traced plain;

  /**
   * Takes any text. Only {@link #expand} says whether it is a formula.
   *
   * @throws IllegalArgumentException past 65,536 characters, or if a left side such as {@code
   *     f(x2,x1) =} does not name x or the cells in order
   */
  public Formula(String text) {
    if (text.length() > MAX_CHARACTERS) {
      throw new IllegalArgumentException(
          "a polynomial or a normal form has at most 65,536 characters");
    }
    this.text = text;
    Traced ascii = toAscii(text);
    Matcher left = LEFT_SIDE.matcher(ascii.text);
    hasLeftSide = left.lookingAt();
    leftSide = hasLeftSide ? LeftSide.of(left.group(1)) : LeftSide.NO_CELLS;
    spaced = ascii.replace(LEFT_SIDE, "").replace(FINAL_STOP, "");
    plain = Braces.settle(spaced.replace(BLANK, "").replace(STARS, "^")).replace(UNDERSCORE, "");
  }

  private static Traced toAscii(String text) {
    return new Traced(text)
        .replace(CAPITAL, letter -> letter.group().toLowerCase(Locale.ROOT))
        .replace(RAISED, run -> "^" + translate(run.group(), SUPERSCRIPTS, "0123456789") + " ")
        .replace(LOWERED, run -> "_" + translate(run.group(), SUBSCRIPTS, "0123456789"))
        .replace(DOTS, "…")
        .replace(PLUS, "+")
        .replace(TIMES, "*")
        .replace(MINUS, "-")
        .replace(SPACING, " ")
        .replace(EXPONENT_FIRST, power -> "x" + power.group(2) + power.group(1) + " ");
  }

  private static String translate(String text, String from, String to) {
    StringBuilder translated = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      int found = from.indexOf(text.charAt(i));
      translated.append(found < 0 ? text.charAt(i) : to.charAt(found));
    }
    return translated.toString();
  }

  /** Whether it starts with a name and its arguments, as in {@code P(x) =}. */
  public boolean hasLeftSide() {
    return hasLeftSide;
  }

  /** Whether it names a cell, and so is a normal form. */
  public boolean hasCells() {
    return leftSide.first().isPresent() || CELL.matcher(plain.text).find();
  }

  /** Whether it is a normal form that names x0, and so counts cells from 0 as Sage does. */
  public boolean countsFromZero() {
    return leftSide.first().isPresent()
        ? leftSide.first().getAsInt() == 0
        : hasCells() && CELL_ZERO.matcher(plain.text).find();
  }

  /**
   * Returns the polynomial that this normal form would be, had it lost its superscripts: 1+x^1+x^4
   * for 1+X1+X4. It must have a constant and no product. It must also have a capital X, or its
   * terms in order of degree, which x1+x4+1 has not.
   */
  public Optional<String> withSuperscripts() {
    if (!hasCells() || leftSide.first().isPresent() || spaced.text.contains("_")) {
      return Optional.empty();
    }
    boolean constant = false;
    boolean rising = true;
    boolean falling = true;
    int previous = -1;
    for (String term : plain.text.replaceFirst("^[-+]", "").split("[-+]", -1)) {
      Matcher flat = FLAT_TERM.matcher(term);
      if (!flat.matches()) {
        return Optional.empty();
      }
      int degree = flat.group(1) == null ? 0 : Integer.parseInt(flat.group(1));
      constant |= degree == 0;
      rising &= degree > previous;
      falling &= previous < 0 || degree < previous;
      previous = degree;
    }
    return constant && (rising || falling || text.contains("X"))
        ? Optional.of(plain.text.replace("x", "x^"))
        : Optional.empty();
  }

  /** Returns the digits of the right side, if that is one decimal number. */
  public Optional<String> decimal() {
    Matcher number = DECIMAL.matcher(spaced.text);
    return number.matches() ? Optional.of(number.group(1)) : Optional.empty();
  }

  /** The right side in lower-case ASCII, without blanks. */
  public String plain() {
    return plain.text;
  }

  /** The text as a page would print it, such as x₁+x₂²x₃. */
  public String typeset() {
    return Pattern.compile("\\^(\\d+)|x\\[?(\\d+)]?")
        .matcher(plain.text)
        .replaceAll(
            match ->
                match.group(1) != null
                    ? translate(match.group(1), "0123456789", SUPERSCRIPTS)
                    : "x" + translate(match.group(2), "0123456789", SUBSCRIPTS))
        .replaceAll("\\*(?=[x(])", "")
        .replace('*', '·')
        .replace('-', '−');
  }

  /**
   * Multiplies out, and adds like terms.
   *
   * @param inCells whether the variables are cells, on which x^q is x, or the one variable x
   * @return from each monomial to its coefficient, which is not 0
   * @throws IllegalArgumentException if the text is no such formula, or is past a limit
   */
  public SortedMap<Monomial, Integer> expand(Scalars scalars, boolean inCells) {
    Matcher split = (inCells ? SPLIT_IN_FORM : SPLIT_IN_POLYNOMIAL).matcher(spaced.text);
    if (split.find()) {
      int at = split.group().equals("_") ? split.start() : split.end();
      throw unexpected(inCells, spaced.origin(at), "");
    }
    return new FormulaReader(this, scalars, inCells).read();
  }

  LeftSide leftSide() {
    return leftSide;
  }

  /** Refuses the character at an index of the plain text, or else its end. */
  IllegalArgumentException unreadable(boolean inCells, int at, String hint) {
    return unexpected(inCells, plain.origin(at), hint);
  }

  private IllegalArgumentException unexpected(boolean inCells, int typedAt, String hint) {
    return new IllegalArgumentException(
        quoted()
            + " is not "
            + (inCells
                ? "a normal form such as x1+x2*x3+x4"
                : "a polynomial such as 0x7 or 1+x+x^2")
            + (typedAt == text.length()
                ? ": it ends too soon"
                : ": unexpected '"
                    + Character.toString(text.codePointAt(typedAt))
                    + "' at "
                    + typedPlace(typedAt))
            + hint);
  }

  /** Says where the character at an index of the plain text was typed. */
  String place(int at) {
    return typedPlace(plain.origin(at)) + " of " + quoted();
  }

  private String typedPlace(int at) {
    return "character "
        + (text.codePointCount(0, at) + 1)
        + (at < SHOWN_CHARACTERS ? "" : " (after '" + text.substring(at - 12, at) + "')");
  }

  private String quoted() {
    return "'"
        + (text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text)
        + "'";
  }
}
