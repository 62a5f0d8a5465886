package dev.oca.notation;

import java.text.Normalizer;
import java.util.Locale;
import java.util.SortedMap;
import java.util.regex.Pattern;

/**
 * A polynomial in x, or a normal form in the cells x1, x2 and so on, as text. It may come from a
 * keyboard, Sage, Python, LaTeX or a typeset page. Immutable.
 */
public final class Formula {
  private static final int MAX_CHARACTERS = 65_536;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
  private static final Pattern RAISED = Pattern.compile("[" + SUPERSCRIPTS + "]+");

  /** A numbered x. No polynomial has one, but for the 0x that starts one in hex. */
  private static final Pattern CELL = Pattern.compile("(?<!^0)x\\[?\\d");

  private static final Pattern CELL_ZERO = Pattern.compile("x\\[?0++(?!\\d)");

  // Removing the blank from "x1 2" would silently make another number.
  private static final Pattern SPLIT_IN_POLYNOMIAL = Pattern.compile("\\d +\\d|_");
  private static final Pattern SPLIT_IN_FORM = Pattern.compile("\\d[ {}_]+\\d");

  private final String text;

  /** The text in ASCII, with its blanks. */
  private final String spaced;

  private final String plain;

  /**
   * Takes any text. Only {@link #expand} says whether it is a formula.
   *
   * @throws IllegalArgumentException past 65,536 characters
   */
  public Formula(String text) {
    if (text.length() > MAX_CHARACTERS) {
      throw new IllegalArgumentException(
          "a polynomial or a normal form has at most 65,536 characters");
    }
    this.text = text;
    spaced = toAscii(text);
    plain = spaced.replaceAll("[ {}_]", "").replace("**", "^");
  }

  private static String toAscii(String text) {
    String lowered =
        RAISED
            .matcher(text)
            .replaceAll(run -> "^" + Normalizer.normalize(run.group(), Normalizer.Form.NFKC) + " ")
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\\\oplus|⊕", "+")
            .replaceAll("\\\\cdot|\\\\times|[·⋅×]", "*")
            .replace('−', '-')
            .replaceAll("\\\\left|\\\\right|\\\\[,; ]|[$\\s\\p{Z}]", " ");
    // LaTeX also takes the exponent first, as in x^2_1.
    return translate(lowered.replaceAll("[₀-₉]+", "_$0"), SUBSCRIPTS, "0123456789")
        .replaceAll("x(\\^(?:\\d++|\\{\\d++})) ?(_(?:\\d++|\\{\\d++}))", "x$2$1 ");
  }

  private static String translate(String text, String from, String to) {
    StringBuilder translated = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      int found = from.indexOf(text.charAt(i));
      translated.append(found < 0 ? text.charAt(i) : to.charAt(found));
    }
    return translated.toString();
  }

  /** Whether it names a cell, and so is a normal form. */
  public boolean hasCells() {
    return CELL.matcher(plain).find();
  }

  /** Whether it is a normal form that names x0, and so counts cells from 0 as Sage does. */
  public boolean countsFromZero() {
    return hasCells() && CELL_ZERO.matcher(plain).find();
  }

  /** The text in lower-case ASCII, without blanks. */
  public String plain() {
    return plain;
  }

  /** The text as a page would print it, such as x₁+x₂²x₃. */
  public String typeset() {
    return Pattern.compile("\\^(\\d+)|x\\[?(\\d+)]?")
        .matcher(plain)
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
    // Braces only group a subscript or an exponent, and are dropped.
    if ((inCells ? SPLIT_IN_FORM : SPLIT_IN_POLYNOMIAL).matcher(spaced).find()) {
      throw unreadable(inCells);
    }
    return new FormulaReader(this, scalars, inCells).read();
  }

  IllegalArgumentException unreadable(boolean inCells) {
    String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    return new IllegalArgumentException(
        "'"
            + shown
            + "' is not "
            + (inCells
                ? "a normal form such as x1+x2*x3+x4"
                : "a polynomial such as 0x7 or 1+x+x^2"));
  }
}
