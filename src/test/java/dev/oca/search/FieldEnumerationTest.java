package dev.oca.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oca.algebra.FiniteField;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldEnumerationTest {
  private static Tally scan(Enumeration enumeration, boolean listing) {
    Tally tally = new Tally();
    for (long f = 0; f < enumeration.rules(); f++) {
      enumeration.scan(f, listing, tally);
    }
    return tally;
  }

  @ParameterizedTest
  @CsvSource({"3,2", "3,3", "3,4", "3,5", "4,2", "4,3", "4,4", "5,3", "7,2", "8,2", "9,2", "13,2"})
  void agreesWithThePlainTestWithAndWithoutSymmetries(int size, int diameter) {
    FiniteField field = FiniteField.of(size);
    Tally plain = scan(new LinearEnumeration(field, diameter), true);
    for (boolean symmetric : new boolean[] {false, true}) {
      Enumeration fast = new FieldEnumeration(field, diameter, symmetric);
      assertArrayEquals(plain.pairs.toArray(), scan(fast, true).pairs.toArray());
      Tally counted = scan(fast, false);
      assertEquals(plain.maximal, counted.maximal);
      assertEquals(plain.ascending, counted.ascending);
    }
  }

  @ParameterizedTest
  @CsvSource({"9, 4321", "11, 77777", "12, 200003", "13, 600001"})
  void theTernaryPartnersOfOneRuleAreThoseOfThePlainTest(int diameter, long f) {
    Enumeration fast = new FieldEnumeration(FiniteField.of(3), diameter, false);
    Tally tally = new Tally();
    fast.scan(f, true, tally);
    assertArrayEquals(
        java.util.stream.LongStream.range(0, 2000)
            .filter(g -> dev.oca.automata.Pair.of(fast.rule(f), fast.rule(g)).isMaximal())
            .toArray(),
        tally.pairs.stream().mapToLong(pair -> pair[1]).filter(g -> g < 2000).toArray());
  }
}
