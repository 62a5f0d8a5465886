package dev.oca.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.oca.algebra.FiniteField;
import dev.oca.automata.LinearPair;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairSearchTest {
  @ParameterizedTest
  @CsvSource({"2, 2, 0", "2, 6, 32", "3, 2, 4", "3, 3, 16", "4, 2, 24"})
  void aSmallSearchFindsEveryPairOnce(int size, int diameter, int count) {
    PairSearch search = new PairSearch(FiniteField.of(size), diameter, 7);
    for (List<LinearPair> found : List.of(search.any().toList(), search.sparse().toList())) {
      assertEquals(count, found.size());
      assertEquals(count, new HashSet<>(found).size());
    }
  }

  @Test
  void theSeedDecidesThePair() {
    Function<Long, LinearPair> first =
        seed -> new PairSearch(FiniteField.BINARY, 40, seed).any().findFirst().orElseThrow();
    assertEquals(first.apply(1L), first.apply(1L));
    assertNotEquals(first.apply(1L), first.apply(2L));
  }

  @Test
  void theSparsestPairsOfDiameter65HaveSevenTerms() {
    PairSearch search = new PairSearch(FiniteField.BINARY, 65, 3);
    assertEquals(0, search.allWithWeight(1).count());
    // The two middle terms of r cancel.
    assertEquals(7 - 2, search.sparse().findFirst().orElseThrow().modulus().terms());
  }
}
