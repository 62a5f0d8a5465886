package dev.oca.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.algebra.FiniteField;
import dev.oca.automata.Pair;
import dev.oca.automata.Rule;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which pairs are full, that is, have one cycle through every state. */
class FullCyclesTest {
  /**
   * Each entry is q, a, b and c. The rule f is a x1 + x2 with the values 0 and 1 exchanged, and g
   * is b x1 + c x2. A separate program, with its own arithmetic, found them at random.
   */
  private static final String ODD_FIELDS =
      """
      5 1 1 4, 7 2 5 2, 9 3 6 6, 11 8 5 5, 13 9 4 4, 17 11 11 10, 19 1 2 15, 23 18 5 13,
      25 23 22 4, 27 14 10 11, 29 15 11 15, 31 14 7 22, 37 11 29 19, 41 8 39 21, 43 21 31 26,
      47 7 5 39, 49 34 11 26, 53 47 37 6, 59 18 36 50, 61 19 32 14, 67 54 28 53, 71 43 38 41,
      73 9 2 37, 79 8 2 49, 81 19 35 11, 83 66 9 6, 89 29 10 25, 97 89 82 90, 101 59 26 3,
      103 47 9 98, 107 11 10 55, 109 39 57 99, 113 51 21 4, 121 69 29 9, 125 56 27 99, 127 18 1 7,
      131 31 4 20, 137 82 65 14, 139 113 3 87, 149 77 6 97, 151 96 140 106, 157 30 14 97,
      163 42 13 161, 167 85 115 99, 169 41 100 141, 173 44 91 22, 179 168 97 173, 181 126 117 74,
      191 71 160 190, 193 4 116 189, 197 63 45 134, 199 122 10 48, 211 129 18 91, 223 145 163 179,
      227 2 62 100, 229 8 176 214, 233 33 9 200, 239 43 221 106, 241 144 111 219, 243 159 20 75,
      251 8 58 121""";

  @Test
  void everyOddFieldFromFiveOnHasAFullPairOfDiameterTwo() {
    List<Integer> sizes = new ArrayList<>();
    for (String entry : ODD_FIELDS.split(",\\s", -1)) {
      int[] k = Stream.of(entry.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
      FiniteField field = FiniteField.of(k[0]);
      Rule f = Rule.of(field, 2, x -> exchange(field.add(field.multiply(k[1], x[0]), x[1])));
      Rule g =
          Rule.of(field, 2, x -> field.add(field.multiply(k[2], x[0]), field.multiply(k[3], x[1])));
      assertTrue(isFull(Pair.of(f, g)), entry);
      sizes.add(k[0]);
    }
    // There are 53 odd primes below 256, and nine higher powers of them. F3 is left out.
    assertEquals(53 + 9 - 1, sizes.stream().filter(q -> q % 2 == 1 && q > 3).distinct().count());
  }

  private static int exchange(int value) {
    return value < 2 ? 1 - value : value;
  }

  @ParameterizedTest
  @CsvSource({
    "3, 3, 2x1+2x1*x2^2+2x3, 2x1+2x1*x2^2+2x3+2x2+1",
    "5, 2, (x1+x2)^3, x1+4x2+2",
    "3, 4, 315573302572637957730527512221043955681, 255954936983827952439937312846858633469",
    "5, 3, 1299072543942641006458555246586584750155969647737109278081975877737735772904812173564170, 1298727860704068001285293646425051479684589605283501805165895019034453893531254124265082",
    "7, 3, 8085214602479279676721507458239823108676126836342038826427939979821686991145085642790568701414781280247707730186929718565433102594771232814914977450285799052967672184177242816237590023239546091407823363758880877005104183629701207885107495481206182622054443827223766249536948777926111662963, 46542585792653750473729257975421279642648869041414824750488907945194066105843803522770227072414870156791324881158985830188119362637231782147972072618352972267065543835043036197852057142421375066548882393992966734876358157271458053905730645107753419683170724224254109844705794733677985853127",
    "16, 2, 88759880828579185956969091793229918568657240662174284612928718173605917380033780365159609330573560979402434146700363270657432718014150632231549900360479313856489460472053119233491542214606883859807220166770399290081329340003603115339896011514959251833534302384266757552588333458818333053180850525841348581095, 6984503695218296862062705316958972155235099982078519267652702618303538819209508465504815215151355102819703400157958950447952104117300637024846938185203547977468845570123921561757533491680359392814189730215116116507508296389829390590715987138520212490883375920183632412392275197411320131150086270899137892670",
    "8, 2, 2302131821946979559441002110624546246990611303463640946490, 1926193740832475194707079343591821501230996107083750915560"
  })
  void thePublishedPairsAreFull(int size, int diameter, String f, String g) {
    FiniteField field = FiniteField.of(size);
    Pair pair = Pair.of(Rule.parse(field, f), Rule.parse(field, g));
    assertEquals(diameter, pair.diameter());
    assertTrue(isFull(pair));
  }

  /** At diameter 2, the bipermutive rules are the Latin squares, which OEIS A002860 counts. */
  @ParameterizedTest
  @CsvSource({"3, 12, 72", "4, 576, 6912"})
  void noPairOfDiameterTwoIsFull(int q, int squares, int orthogonalPairs) {
    List<int[]> tables = new ArrayList<>();
    complete(new int[q * q], 0, q, tables);
    assertEquals(squares, tables.size());
    int orthogonal = 0;
    for (int[] f : tables) {
      for (int[] g : tables) {
        if (areOrthogonal(f, g, q)) {
          orthogonal++;
          FiniteField field = FiniteField.of(q);
          assertFalse(
              isFull(
                  Pair.of(
                      Rule.of(field, 2, x -> f[x[0] + q * x[1]]),
                      Rule.of(field, 2, x -> g[x[0] + q * x[1]]))));
        }
      }
    }
    assertEquals(orthogonalPairs, orthogonal);
  }

  /** Adds every Latin square that starts with the table's first entries. */
  private static void complete(int[] table, int filled, int q, List<int[]> squares) {
    if (filled == table.length) {
      squares.add(table.clone());
      return;
    }
    for (int value = 0; value < q; value++) {
      table[filled] = value;
      if (IntStream.range(0, filled)
          .noneMatch(
              i -> table[i] == table[filled] && (i % q == filled % q || i / q == filled / q))) {
        complete(table, filled + 1, q, squares);
      }
    }
  }

  private static boolean areOrthogonal(int[] f, int[] g, int q) {
    int seen = 0;
    for (int i = 0; i < f.length; i++) {
      seen |= 1 << (f[i] + q * g[i]);
    }
    return Integer.bitCount(seen) == f.length;
  }

  @ParameterizedTest
  @CsvSource({"2, 3", "2, 4", "3, 2", "3, 3", "4, 2", "5, 2"})
  void noAffinePairIsFull(int q, int diameter) {
    List<Pair> linear = new ArrayList<>();
    Census.linear(FiniteField.of(q), diameter).listOrthogonal(linear::add, done -> {});
    assertFalse(linear.isEmpty());
    for (Pair pair : linear) {
      for (int constants = 0; constants < q * q; constants++) {
        assertFalse(isFull(Pair.of(plus(pair.f(), constants % q), plus(pair.g(), constants / q))));
      }
    }
  }

  private static Rule plus(Rule rule, int constant) {
    return Rule.of(
        rule.field(), rule.diameter(), x -> rule.field().add(rule.apply(x)[0], constant));
  }

  /** A cycle through an even number of states is an odd permutation. */
  @ParameterizedTest
  @CsvSource({"4, 3", "4, 4", "8, 3"})
  void overAnEvenFieldAOneCellPairIsAnEvenPermutation(int q, int diameter) {
    FiniteField field = FiniteField.of(q);
    Random random = new Random(q + diameter);
    for (int trial = 0; trial < 30; trial++) {
      Rule f = randomRule(field, diameter, random);
      int cell = random.nextInt(1, diameter - 1);
      int weight = random.nextInt(1, q);
      Rule g =
          Rule.of(field, diameter, x -> field.add(f.apply(x)[0], field.multiply(weight, x[cell])));
      Pair pair = Pair.of(f, plus(g, random.nextInt(q)));
      // The number of states is even, so the number of cycles has the permutation's parity.
      assertFalse(pair.cycles().values().stream().reduce(BigInteger::add).orElseThrow().testBit(0));
    }
  }

  /** Each value of the inner cells has a Latin square of its own for the two end cells. */
  private static Rule randomRule(FiniteField field, int diameter, Random random) {
    int q = field.size();
    List<List<Integer>> orders = new ArrayList<>();
    for (int i = 0; i < 3 * Math.pow(q, diameter - 2); i++) {
      orders.add(new ArrayList<>(IntStream.range(0, q).boxed().toList()));
      Collections.shuffle(orders.get(i), random);
    }
    return Rule.of(
        field,
        diameter,
        x -> {
          int at = 3 * field.number(Arrays.copyOfRange(x, 1, diameter - 1)).intValue();
          int sum = orders.get(at).get(x[0]) + orders.get(at + 1).get(x[diameter - 1]);
          return orders.get(at + 2).get(sum % q);
        });
  }

  private static boolean isFull(Pair pair) {
    return pair.cycles().equals(Map.of(pair.states(), BigInteger.ONE));
  }
}
