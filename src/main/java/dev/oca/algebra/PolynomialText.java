package dev.oca.algebra;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The written forms of a polynomial. */
final class PolynomialText {
  private static final int MAX_DEGREE = 4096;
  private static final int MAX_CHARACTERS = 65_536;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final Pattern RAISED = Pattern.compile("[" + SUPERSCRIPTS + "]+");
  private static final Pattern HEX = Pattern.compile("0x[0-9a-f]+");
  private static final Pattern TERM =
      Pattern.compile("([+-]?)(?:(?:(\\d{1,9})\\*?)?(x)(?:(?:\\^|\\*\\*)(\\d{1,9}))?|(\\d{1,9}))");

  /** Removing the blank from "x^1 2" would silently make another number. */
  private static final Pattern SPLIT_NUMBER = Pattern.compile("\\d[\\s\\p{Z}]+\\d");

  private PolynomialText() {}

  static Polynomial parse(FiniteField field, String text) {
    if (text.length() > MAX_CHARACTERS) {
      throw new IllegalArgumentException("a polynomial has at most 65,536 characters");
    }
    String plain = normalise(text);
    if (HEX.matcher(plain).matches()) {
      BigInteger number = new BigInteger(plain.substring(2), 16);
      if (number.compareTo(BigInteger.valueOf(field.size()).pow(MAX_DEGREE + 1)) >= 0) {
        throw tooHigh();
      }
      return Polynomial.fromInteger(field, number);
    }
    if (plain.equals("0x") || SPLIT_NUMBER.matcher(text).find()) {
      throw unreadable(text);
    }
    int[] coefficients = new int[MAX_DEGREE + 1];
    BitSet seen = new BitSet();
    for (String written : plain.split("(?=[+-])", -1)) {
      Matcher term = TERM.matcher(written);
      if (!term.matches()) {
        throw unreadable(text);
      }
      boolean constant = term.group(3) == null;
      int exponent = constant ? 0 : numberOrOne(term.group(4));
      int coefficient = numberOrOne(term.group(constant ? 5 : 2));
      if (exponent > MAX_DEGREE) {
        throw tooHigh();
      }
      if (seen.get(exponent)) {
        throw new IllegalArgumentException("the polynomial has two terms in x^" + exponent);
      }
      seen.set(exponent);
      field.checkElements(coefficient);
      coefficients[exponent] = term.group(1).equals("-") ? field.negate(coefficient) : coefficient;
    }
    return new Polynomial(field, coefficients);
  }

  static String format(Polynomial polynomial) {
    List<String> terms = new ArrayList<>();
    for (int k = 0; k <= polynomial.degree(); k++) {
      int coefficient = polynomial.coefficient(k);
      if (coefficient != 0) {
        String scalar = coefficient == 1 && k > 0 ? "" : Integer.toString(coefficient);
        terms.add(scalar + (k == 0 ? "" : "x") + (k > 1 ? "^" + k : ""));
      }
    }
    return terms.isEmpty() ? "0" : String.join("+", terms);
  }

  /** Also undoes the typography of text pasted from a paper. */
  private static String normalise(String text) {
    String lowered =
        RAISED
            .matcher(text)
            .replaceAll(raised -> "^" + Normalizer.normalize(raised.group(), Normalizer.Form.NFKC));
    return lowered.toLowerCase(Locale.ROOT).replace('−', '-').replaceAll("[\\s\\p{Z}{}]", "");
  }

  private static int numberOrOne(@Nullable String digits) {
    return digits == null ? 1 : Integer.parseInt(digits);
  }

  private static IllegalArgumentException tooHigh() {
    return new IllegalArgumentException("a written polynomial has degree at most 4,096");
  }

  private static IllegalArgumentException unreadable(String text) {
    String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    return new IllegalArgumentException(
        "'" + shown + "' is not a polynomial such as 0x7 or 1+x+x^2");
  }
}
