package dev.oca.algebra;

import dev.oca.support.notation.Formula;
import dev.oca.support.notation.Scalars;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The written forms of a polynomial. */
final class PolynomialText {
  private static final int MAX_DEGREE = 4096;
  private static final Pattern HEX = Pattern.compile("0x[0-9a-f]*");

  private PolynomialText() {}

  static Polynomial parse(FiniteField field, String text) {
    // Plain hex, as the catalogue has it, needs no Formula, and so compiles none of its patterns.
    if (text.length() <= MAX_DEGREE && HEX.matcher(text).matches()) {
      return ofHex(field, text);
    }
    Formula formula = new Formula(text);
    if (HEX.matcher(formula.plain()).matches()) {
      return ofHex(field, formula.plain());
    }
    int[] coefficients = new int[MAX_DEGREE + 1];
    formula
        .expand(new Scalars(field.size(), field::add, field::multiply), false)
        .forEach((monomial, coefficient) -> coefficients[monomial.degree()] = coefficient);
    return new Polynomial(field, coefficients);
  }

  private static Polynomial ofHex(FiniteField field, String hex) {
    if (hex.equals("0x")) {
      throw new IllegalArgumentException("'0x' is not a polynomial such as 0x7 or 1+x+x^2");
    }
    BigInteger number = new BigInteger(hex.substring(2), 16);
    if (number.compareTo(BigInteger.valueOf(field.size()).pow(MAX_DEGREE + 1)) >= 0) {
      throw new IllegalArgumentException("a written polynomial has degree at most 4,096");
    }
    return Polynomial.fromInteger(field, number);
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
}
