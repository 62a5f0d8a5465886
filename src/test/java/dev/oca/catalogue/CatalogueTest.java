package dev.oca.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.automata.LinearPair;
import dev.oca.search.CatalogueBuilder;
import dev.oca.support.io.Resource;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  @Test
  void everyEntryIsMaximalAndCanBeInverted() {
    for (Catalogue.Entry entry : Catalogue.all()) {
      LinearPair pair = entry.pair();
      assertTrue(pair.isMaximal(), entry.name());
      assertEquals(BigInteger.ONE, pair.inverter().invert(pair.step(BigInteger.ONE)), entry.name());
    }
  }

  @Test
  void theCatalogueIsCompleteUpToElevenAndHasEveryPromisedDiameter() {
    assertArrayEquals(
        new int[] {0, 2, 2, 6, 32, 76, 372, 1072, 3758, 11880},
        IntStream.rangeClosed(2, 11)
            .map(
                d ->
                    new HashSet<>(
                            Catalogue.byDiameter(d).stream().map(Catalogue.Entry::pair).toList())
                        .size())
            .toArray());
    assertArrayEquals(
        IntStream.concat(IntStream.rangeClosed(3, 65), IntStream.of(129, 257)).toArray(),
        Catalogue.all().stream().mapToInt(entry -> entry.pair().diameter()).distinct().toArray());
  }

  @Test
  void looksUpByNameAndByPair() {
    LinearPair pair = Catalogue.byName("OCA128").orElseThrow().pair();
    assertEquals("1+x^2+x^5+x^21+x^128", pair.modulus().toString());
    assertEquals("1+x^2+x^16+x^17+x^20+x^21+x^128", pair.characteristicPolynomial().toString());
    assertEquals(Optional.of("oca128"), Catalogue.nameOf(pair));
    assertEquals("0x17 0x15", Catalogue.byName("d5-2").orElseThrow().pair().toString());
    assertEquals(Optional.empty(), Catalogue.byName("d5"));
    assertEquals(Optional.empty(), Catalogue.byName("d3-1 0x5"));
  }

  @Test
  @Tag("exhaustive")
  void theBuilderReproducesTheCatalogueByteForByte() {
    assertEquals(
        new String(Resource.bytes(Catalogue.class, "maximal-pairs.txt"), UTF_8),
        CatalogueBuilder.build());
  }
}
