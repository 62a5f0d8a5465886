package dev.oca.catalogue;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.Polynomial;
import dev.oca.automata.LinearPair;
import dev.oca.automata.Pair;
import dev.oca.support.io.Resource;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Binary linear pairs of maximal period: all of them up to diameter 11, and one for each diameter
 * from 12 to 65 and for 129 and 257.
 *
 * <pre>{@code
 * LinearPair pair = Catalogue.byName("d5-2").orElseThrow().pair();
 * assert pair.isMaximal() && pair.toString().equals("0x17 0x15");
 * assert Catalogue.nameOf(pair).orElseThrow().equals("d5-2");
 * assert Catalogue.byDiameter(5).size() == 6;
 * }</pre>
 *
 * <p>The name {@code d5-2} is the second pair of diameter 5, in order of f and then g. The pair of
 * diameter 65 is {@code oca128}, which the provider uses unless it is given another. A name keeps
 * its pair in every release.
 */
public final class Catalogue {
  /** A pair and its name. */
  public record Entry(String name, LinearPair pair) {}

  /** Each is "name f g". A line is parsed only when it is asked for. */
  private static volatile @Nullable List<String> lines;

  private Catalogue() {}

  /** Not in a static initialiser, where a full heap would make the class unusable for good. */
  private static List<String> lines() {
    List<String> known = lines;
    if (known == null) {
      known = Resource.lines(Catalogue.class, "maximal-pairs.txt");
      lines = known;
    }
    return known;
  }

  /** Returns every entry, by diameter. */
  public static List<Entry> all() {
    return lines().stream().map(Catalogue::parse).toList();
  }

  /** Returns the entries of one diameter, which may be none. */
  public static List<Entry> byDiameter(int diameter) {
    return lines().stream()
        .filter(line -> number(line, 1).bitLength() == diameter)
        .map(Catalogue::parse)
        .toList();
  }

  /**
   * Looks up a name such as {@code d5-2}, in upper or lower case. An unknown one gives no entry.
   */
  public static Optional<Entry> byName(String name) {
    String prefix = name.toLowerCase(Locale.ROOT) + " 0x";
    return lines().stream()
        .filter(line -> line.startsWith(prefix))
        .findFirst()
        .map(Catalogue::parse)
        .filter(entry -> entry.name().equalsIgnoreCase(name));
  }

  /** Returns the name of a pair, if it is in the catalogue. */
  public static Optional<String> nameOf(Pair pair) {
    String suffix = " " + pair;
    return lines().stream()
        .filter(line -> line.endsWith(suffix))
        .map(Catalogue::parse)
        .filter(entry -> entry.pair().equals(pair))
        .findFirst()
        .map(Entry::name);
  }

  private static Entry parse(String line) {
    return new Entry(
        line.substring(0, line.indexOf(' ')),
        LinearPair.of(
            Polynomial.fromInteger(FiniteField.BINARY, number(line, 1)),
            Polynomial.fromInteger(FiniteField.BINARY, number(line, 2))));
  }

  private static BigInteger number(String line, int column) {
    return new BigInteger(line.split(" ", -1)[column].substring("0x".length()), 16);
  }
}
