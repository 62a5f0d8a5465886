package dev.oca.cli.research;

import dev.oca.algebra.FiniteField;
import dev.oca.automata.Pair;
import dev.oca.automata.Rule;
import dev.oca.catalogue.Catalogue;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.Spelling;
import dev.oca.cli.research.picture.NamedPair;
import dev.oca.support.notation.Formula;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a pair as users write it: two rules, or a name from the catalogue. */
public final class PairText {
  private PairText() {}

  static NamedPair parse(FiniteField field, List<String> words) {
    if (words.size() == 2) {
      String f = words.get(0).strip();
      String g = words.get(1).strip();
      return new NamedPair(ofRules(field, f, g), List.of(f, g));
    }
    if (words.isEmpty()) {
      throw new IllegalArgumentException(
          "give two rules, such as 90 150, or a catalogue name, such as oca128");
    }
    if (words.size() > 2) {
      throw new IllegalArgumentException(
          "a pair is two rules or one catalogue name, not "
              + words.size()
              + " words; quote a rule that has spaces");
    }
    if (words.get(0).strip().matches("(?is)[-+\\dx(].*|.*\\)\\s*:?=.*")) {
      throw new IllegalArgumentException(
          "a pair has two rules; give the second after " + words.get(0) + ", with a space between");
    }
    Catalogue.Entry entry = entry(words.get(0));
    if (field != entry.pair().field()) {
      throw new IllegalArgumentException("the catalogue's pairs are over F2, not " + field);
    }
    return new NamedPair(entry.pair(), List.of(entry.name()));
  }

  static void warnOfCellZero(Io io) {
    io.warn(
        "a rule names x0, so its pair counts cells from 0, as Sage does; OCA's own count is from x1");
  }

  /** Says how a rule was read, if it may be a polynomial that lost its superscripts. */
  static Optional<String> superscriptNote(List<String> words) {
    for (String word : words) {
      Formula formula = new Formula(word);
      Optional<String> polynomial = formula.withSuperscripts();
      if (polynomial.isPresent()) {
        return Optional.of(
            formula.plain()
                + " is read as a normal form, in which x1 is the leftmost cell; for the polynomial, write "
                + polynomial.get());
      }
    }
    return Optional.empty();
  }

  private static Pair ofRules(FiniteField field, String f, String g) {
    Rule first = rule(field, f);
    Rule second = rule(field, g);
    requireOneCount(f, g);
    requireOneCount(g, f);
    try {
      return Pair.of(first, second);
    } catch (IllegalArgumentException e) {
      Optional<String> note = superscriptNote(List.of(f, g));
      if (note.isPresent()) {
        throw new IllegalArgumentException(e.getMessage() + "; " + note.get(), e);
      }
      if (!isDecimal(f) && !isDecimal(g)) {
        throw e;
      }
      throw new IllegalArgumentException(
          e.getMessage()
              + "; a decimal is a Wolfram code, and a polynomial is written in hex"
              + asPolynomials(field, f, g),
          e);
    }
  }

  /** Both rules count from x0 if one does. A rule that then lacks x0 is never bipermutive. */
  private static void requireOneCount(String one, String other) {
    Formula formula = new Formula(other);
    if (new Formula(one).countsFromZero() && formula.hasCells() && !formula.countsFromZero()) {
      throw new IllegalArgumentException(
          "one rule names x0, so both count cells from 0, as Sage does; the other is then not"
              + " bipermutive, because it does not read its leftmost cell x0");
    }
  }

  private static Rule rule(FiniteField field, String word) {
    if (word.matches("-\\d+")) {
      throw new IllegalArgumentException(
          "Wolfram codes are not negative: write " + word.substring(1) + ", not " + word);
    }
    if (word.matches("(?i)[0-9a-f]+") && !isDecimal(word)) {
      throw new IllegalArgumentException("a polynomial in hex starts with 0x: write 0x" + word);
    }
    return Rule.parse(field, word);
  }

  private static boolean isDecimal(String word) {
    return new Formula(word).decimal().isPresent();
  }

  /** Suggests the same numbers as polynomials, if those are a pair. */
  private static String asPolynomials(FiniteField field, String f, String g) {
    List<String> words =
        Stream.of(f, g)
            .map(
                word ->
                    new Formula(word)
                        .decimal()
                        .map(digits -> "0x" + new BigInteger(digits).toString(16))
                        .orElse(word))
            .toList();
    try {
      Pair.of(Rule.parse(field, words.get(0)), Rule.parse(field, words.get(1)));
      return "; did you mean " + String.join(" ", words) + "?";
    } catch (IllegalArgumentException e) {
      return "";
    }
  }

  public static Catalogue.Entry entry(String name) {
    return Catalogue.byName(name.strip()).orElseThrow(() -> unknown(name));
  }

  private static IllegalArgumentException unknown(String name) {
    String near =
        Catalogue.byName(name + "-1").isPresent()
            ? "; did you mean " + name + "-1?"
            : Spelling.suggest(name, List.of("oca128"));
    return new IllegalArgumentException(
        "'"
            + name
            + "' is not a name in the catalogue"
            + (near.isEmpty() ? "; give two rules, or see oca catalogue" : near));
  }
}
