package dev.oca.support.notation;

import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads one formula, once, by this grammar.
 *
 * <pre>
 * sum     = [sign] product {sign product}
 * product = power {["*"] power}            a number needs its "*"
 * power   = atom ["^" number]
 * atom    = number | variable | "(" sum ")"
 * </pre>
 */
final class FormulaReader {
  private static final int MAX_CELLS = 257;
  static final int MAX_DEPTH = 100;
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}+(?!\\d)");

  /** x(1) is some systems' way to write a cell, and must not be read as x times 1. */
  private static final Pattern CALL = Pattern.compile("x\\(\\d+\\)");

  private final Formula formula;
  private final String text;
  private final boolean inCells;
  private final int firstCell;
  private final int fieldSize;
  private final Expansion expansion;
  private int at;

  FormulaReader(Formula formula, Scalars scalars, boolean inCells) {
    this.formula = formula;
    this.inCells = inCells;
    text = formula.plain();
    firstCell = formula.countsFromZero() ? 0 : 1;
    fieldSize = scalars.size();
    expansion = new Expansion(scalars, inCells);
  }

  SortedMap<Monomial, Integer> read() {
    Matcher call = CALL.matcher(text);
    if (call.find()) {
      throw formula.unreadable(inCells, call.start() + 1, "; write a cell as x1 or x[1]");
    }
    SortedMap<Monomial, Integer> sum = sum(0);
    require(at == text.length());
    expansion.checkSize(sum);
    requireLastCell(sum);
    return sum;
  }

  /** The last cell gives the diameter, so the two sides must agree on it. */
  private void requireLastCell(SortedMap<Monomial, Integer> sum) {
    OptionalInt declared = formula.leftSide().last();
    if (declared.isPresent()
        && declared.getAsInt() - firstCell
            != sum.keySet().stream().mapToInt(Monomial::lastVariable).max().orElse(-1)) {
      throw new IllegalArgumentException(
          "the left side ends at x"
              + declared.getAsInt()
              + ", which is not the last cell that the right side reads");
    }
  }

  private SortedMap<Monomial, Integer> sum(int depth) {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException("a formula has parentheses at most 100 deep");
    }
    SortedMap<Monomial, Integer> sum = new TreeMap<>();
    do {
      boolean negated = !take('+') && take('-');
      expansion.addTo(sum, negated, product(depth));
    } while (sees('+') || sees('-'));
    return sum;
  }

  private SortedMap<Monomial, Integer> product(int depth) {
    SortedMap<Monomial, Integer> product = power(depth);
    while (take('*') || sees('x') || sees('(')) {
      product = expansion.product(product, power(depth));
    }
    return product;
  }

  private SortedMap<Monomial, Integer> power(int depth) {
    SortedMap<Monomial, Integer> base = atom(depth);
    return take('^') ? expansion.power(base, number()) : base;
  }

  private SortedMap<Monomial, Integer> atom(int depth) {
    if (take('(')) {
      SortedMap<Monomial, Integer> inner = sum(depth + 1);
      require(take(')'));
      return inner;
    }
    return take('x')
        ? expansion.term(1, Monomial.of(inCells ? cell() : 0))
        : expansion.term(coefficient(), Monomial.ONE);
  }

  private int coefficient() {
    int start = at;
    int number = number();
    if (number >= fieldSize) {
      throw outOfRange(
          number + " is not an element of F" + fieldSize + ", which has 0 to " + (fieldSize - 1),
          start);
    }
    return number;
  }

  private int cell() {
    int start = at - 1;
    if (at == text.length() || "+-*^()x".indexOf(text.charAt(at)) >= 0) {
      throw formula.unreadable(
          inCells, start, "; a cell has a number, as in x4, and a power has a ^, as in x^4");
    }
    boolean bracketed = take('[');
    int number = number();
    require(!bracketed || take(']'));
    if (number < firstCell) {
      throw outOfRange("the left side starts at x1, so there is no x0", start);
    }
    if (number - firstCell >= MAX_CELLS) {
      throw outOfRange(
          "cells are x1 to x257, or x0 to x256, counted from the left, not x" + number, start);
    }
    return number - firstCell;
  }

  private IllegalArgumentException outOfRange(String cause, int start) {
    return new IllegalArgumentException(cause + "; see " + formula.place(start));
  }

  private int number() {
    Matcher digits = NUMBER.matcher(text).region(at, text.length());
    require(digits.lookingAt());
    at = digits.end();
    return Integer.parseInt(digits.group());
  }

  private boolean sees(char symbol) {
    return at < text.length() && text.charAt(at) == symbol;
  }

  private boolean take(char symbol) {
    boolean seen = sees(symbol);
    at += seen ? 1 : 0;
    return seen;
  }

  private void require(boolean condition) {
    if (!condition) {
      throw formula.unreadable(
          inCells,
          at,
          sees('{') || sees('}') ? "; braces hold one number, or group as parentheses do" : "");
    }
  }
}
