package dev.oca.search;

import dev.oca.algebra.FiniteField;
import dev.oca.automata.LinearPair;
import dev.oca.automata.Pair;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Computes the catalogue from nothing. */
public final class CatalogueBuilder {
  private static final int COMPLETE_UP_TO = 11;
  private static final int PROVIDER_DIAMETER = 65;

  private CatalogueBuilder() {}

  /**
   * Returns the text of the shipped catalogue, byte for byte. This takes some seconds.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public static String build() {
    StringBuilder text =
        new StringBuilder(
            "# Linear pairs over F2 with period 2^2n - 1: name, f, g. Made by oca catalogue --regenerate.\n");
    IntStream.concat(IntStream.rangeClosed(2, PROVIDER_DIAMETER), IntStream.of(129, 257))
        .forEach(
            diameter -> {
              List<Pair> pairs = pairs(diameter);
              for (int i = 0; i < pairs.size(); i++) {
                text.append(
                        diameter == PROVIDER_DIAMETER ? "oca128" : "d" + diameter + "-" + (i + 1))
                    .append(' ')
                    .append(pairs.get(i))
                    .append('\n');
              }
            });
    return text.toString();
  }

  private static List<Pair> pairs(int diameter) {
    if (diameter == PROVIDER_DIAMETER) {
      // Each term of the characteristic polynomial is a load in the provider's recurrence.
      Comparator<Map.Entry<Integer, LinearPair>> byTerms = Map.Entry.comparingByKey();
      return List.of(
          sevenTermPairs()
              .map(pair -> Map.entry(pair.characteristicPolynomial().terms(), pair))
              .min(byTerms.thenComparing(entry -> entry.getValue().modulus()))
              .orElseThrow()
              .getValue());
    }
    if (diameter > COMPLETE_UP_TO) {
      return List.of(
          new PairSearch(FiniteField.BINARY, diameter, 0).sparse().findFirst().orElseThrow());
    }
    List<Pair> pairs = new ArrayList<>();
    Census.linear(FiniteField.BINARY, diameter).list(pairs::add, done -> {});
    return pairs;
  }

  /** Every maximal pair of the provider's diameter with three middle terms. None has fewer. */
  static Stream<LinearPair> sevenTermPairs() {
    return new PairSearch(FiniteField.BINARY, PROVIDER_DIAMETER, 0).allWithWeight(3);
  }
}
