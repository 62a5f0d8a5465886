package dev.oca.random;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.reference.NormalVectors;
import dev.oca.reference.Reference;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.Spliterator;
import java.util.function.BiFunction;
import java.util.function.LongConsumer;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Arrays and streams in bulk, against the reference and against single draws. */
class FillTest {
  private static final byte[] SEED = {9};
  private static final int[] LENGTHS = {
    0, 1, 7, 31, 32, 127, 128, 129, 255, 256, 257, 1023, 1024, 1025, 2048, 2049, 2500
  };

  @Test
  void anyMixOfCallsGivesTheSubstreamInOrder() {
    byte[] bytes = Reference.substream(SEED, 0, 0, 8 * 20_000);
    long[] expected = new long[bytes.length / 8];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(expected);
    OcaRandom random = OcaRandom.seeded(SEED);
    Random choices = new Random(1);
    for (int step = 0, at = 0; step < 3000; step++) {
      int length = LENGTHS[choices.nextInt(LENGTHS.length)];
      if (at > 17_000 || choices.nextInt(8) == 0) {
        int target = Math.min(17_000, Math.max(0, at + choices.nextInt(300) - 200)) % 16_000;
        random.skip(target - at);
        at = target;
      }
      long[] wanted = Arrays.copyOfRange(expected, at, at + length);
      switch (choices.nextInt(7)) {
        case 0 -> {
          long[] longs = new long[length];
          random.fill(longs);
          assertArrayEquals(wanted, longs);
        }
        case 1 -> {
          double[] doubles = new double[length];
          random.fill(doubles);
          assertArrayEquals(
              LongStream.of(wanted).mapToDouble(x -> (double) (x >>> 11) / 0x1.0p53).toArray(),
              doubles);
        }
        case 2 -> {
          byte[] some = new byte[Math.max(0, 8 * length - choices.nextInt(8))];
          random.nextBytes(some);
          assertArrayEquals(Arrays.copyOfRange(bytes, 8 * at, 8 * at + some.length), some);
        }
        case 3 -> assertArrayEquals(wanted, random.longs(length).toArray());
        case 4 -> {
          double[] normals = new double[length];
          random.fillNormals(normals);
          assertArrayEquals(
              LongStream.of(wanted).mapToDouble(NormalVectors::normal).toArray(), normals);
        }
        case 5 -> {
          int origin = choices.nextBoolean() ? Integer.MIN_VALUE : -3;
          int bound = new int[] {-2, 1000, Integer.MAX_VALUE}[choices.nextInt(3)];
          int[] ints = new int[length];
          random.fill(ints, origin, bound);
          assertArrayEquals(
              LongStream.of(wanted).mapToInt(x -> inRange(x, origin, bound)).toArray(), ints);
        }
        default ->
            assertArrayEquals(
                wanted, LongStream.generate(random::nextLong).limit(length).toArray());
      }
      at += length;
      assertEquals(at, random.position());
    }
  }

  /** The specification's formula. */
  private static int inRange(long x, int origin, int bound) {
    BigInteger product =
        new BigInteger(Long.toUnsignedString(x))
            .multiply(BigInteger.valueOf((long) bound - origin));
    return product.shiftRight(64).add(BigInteger.valueOf(origin)).intValueExact();
  }

  private static Tiles tilesOf(long[] longs) {
    LongBuffer source = LongBuffer.wrap(longs);
    return new Tiles(longs.length, 8192) {
      @Override
      void draw(byte[] tile, int length) {
        for (ByteBuffer out = ByteBuffer.wrap(tile, 0, length).order(ByteOrder.LITTLE_ENDIAN);
            out.hasRemaining(); ) {
          out.putLong(source.get());
        }
      }
    };
  }

  /**
   * No seed reaches these. Each edge gets whole tiles on either side, and one that straddles it.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1.3887943864964021e-11, 1e-10, 0.075, 0.5})
  void theEdgesOfEachRegionGiveTheBitsOfSingleDraws(double u) {
    for (long mirror : new long[] {0, -1}) {
      long edge = (long) (u * 0x1.0p52);
      long[] longs = LongStream.range(-1500, 1600).map(i -> ((edge + i) << 12) ^ mirror).toArray();
      double[] normals = new double[longs.length];
      tilesOf(longs).fillNormals(normals);
      assertArrayEquals(LongStream.of(longs).mapToDouble(NormalVectors::normal).toArray(), normals);
      int[] ints = new int[longs.length];
      tilesOf(longs).fill(ints, Integer.MIN_VALUE, Integer.MAX_VALUE);
      assertArrayEquals(
          LongStream.of(longs)
              .mapToInt(x -> inRange(x, Integer.MIN_VALUE, Integer.MAX_VALUE))
              .toArray(),
          ints);
    }
  }

  /** Only the low half's carry tells the least long that gives an int from the long before it. */
  @ParameterizedTest
  @ValueSource(longs = {3, 1000, (1L << 31) + 1, (1L << 32) - 1})
  void anIntChangesExactlyWhereTheFormulaDoes(long range) {
    int origin = Integer.MIN_VALUE;
    Random choices = new Random(range);
    long[] longs = new long[2000];
    int[] expected = new int[longs.length];
    for (int i = 0; i < longs.length; i += 2) {
      long value = choices.nextLong(1, range);
      BigInteger scaled = BigInteger.valueOf(value).shiftLeft(64).subtract(BigInteger.ONE);
      longs[i] = scaled.divide(BigInteger.valueOf(range)).longValue();
      longs[i + 1] = longs[i] + 1;
      expected[i] = (int) (origin + value - 1);
      expected[i + 1] = expected[i] + 1;
    }
    int bound = (int) (origin + range);
    int[] ints = new int[longs.length];
    tilesOf(longs).fill(ints, origin, bound);
    assertArrayEquals(expected, ints);
    ValueKind single = ValueKind.ints(origin, bound);
    assertArrayEquals(
        expected, LongStream.of(longs).mapToInt(x -> Math.toIntExact(single.of(x, 0))).toArray());
  }

  /** Long enough for HotSpot to compile the loops with vectors. */
  @Test
  @Tag("exhaustive")
  void compiledLoopsGiveTheSameBits() {
    OcaRandom bulk = OcaRandom.seeded(SEED);
    OcaRandom single = bulk.copy();
    double[] normals = new double[3001];
    int[] ints = new int[3001];
    for (int round = 0; round < 2000; round++) {
      bulk.fillNormals(normals);
      for (double normal : normals) {
        assertEquals(single.nextNormal(), normal);
      }
      int origin = round % 2 == 0 ? Integer.MIN_VALUE : 0;
      int bound = Integer.MAX_VALUE >> (round % 29);
      bulk.fill(ints, origin, bound);
      for (int value : ints) {
        assertEquals(single.nextInt(origin, bound), value);
      }
    }
  }

  private record Kind(
      BiFunction<OcaRandom, Integer, LongStream> stream, ToLongFunction<OcaRandom> single) {}

  private static long bits(double value) {
    return Double.doubleToLongBits(value);
  }

  @Test
  void everyKindOfStreamGivesItsSingleDrawsAlsoAfterSomeWereTaken() {
    for (Kind kind :
        List.of(
            new Kind((r, n) -> r.ints(n).asLongStream(), OcaRandom::nextInt),
            new Kind((r, n) -> r.ints(n, -3, 9).asLongStream(), r -> r.nextInt(-3, 9)),
            new Kind((r, n) -> r.longs(n, -3, 1L << 62), r -> r.nextLong(-3, 1L << 62)),
            new Kind((r, n) -> r.doubles(n).mapToLong(FillTest::bits), r -> bits(r.nextDouble())),
            new Kind(
                (r, n) -> r.doubles(n, -1, 5).mapToLong(FillTest::bits),
                r -> bits(r.nextDouble(-1, 5))),
            new Kind(
                (r, n) -> r.normals(n).mapToLong(FillTest::bits), r -> bits(r.nextNormal())))) {
      for (int length : LENGTHS) {
        OcaRandom single = OcaRandom.seeded(SEED);
        long[] expected =
            LongStream.generate(() -> kind.single.applyAsLong(single)).limit(length).toArray();
        OcaRandom bulk = OcaRandom.seeded(SEED);
        assertArrayEquals(expected, kind.stream.apply(bulk.copy(), length).parallel().toArray());
        LongStream.Builder taken = LongStream.builder();
        PrimitiveIterator.OfLong values = kind.stream.apply(bulk.copy(), length).iterator();
        if (values.hasNext()) {
          taken.add(values.nextLong());
        }
        values.forEachRemaining(taken);
        assertArrayEquals(expected, taken.build().toArray());
        assertArrayEquals(expected, kind.stream.apply(bulk, length).toArray());
        assertEquals(single.position(), bulk.position());
      }
    }
  }

  @Test
  void noValueIsLostIfAnActionThrowsOrTakesValuesItself() {
    long[] expected = OcaRandom.seeded(SEED).longs(3000, 0, 1000).toArray();
    Spliterator.OfLong values = OcaRandom.seeded(SEED).longs(3000, 0, 1000).spliterator();
    List<Long> seen = new ArrayList<>();
    LongConsumer taking = seen::add;
    LongConsumer action =
        taking.andThen(
            value -> {
              if (seen.size() == 700) {
                throw new ArithmeticException();
              }
              if (seen.size() == 1500) {
                values.tryAdvance(taking);
              }
            });
    assertThrows(ArithmeticException.class, () -> values.forEachRemaining(action));
    assertEquals(2300, values.estimateSize());
    values.forEachRemaining(action);
    assertEquals(LongStream.of(expected).boxed().toList(), seen);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 200, 3000})
  void anArrayMayEndWithTheSubstreamButNotPassIt(int length) {
    long start = (1L << 49) - length;
    OcaRandom random = OcaRandom.seeded(SEED);
    random.skip(start);
    assertThrows(IllegalStateException.class, () -> random.fill(new long[length + 1]));
    assertThrows(IllegalStateException.class, () -> random.fill(new double[length + 1]));
    assertThrows(IllegalStateException.class, () -> random.fillNormals(new double[length + 1]));
    assertThrows(IllegalStateException.class, () -> random.fill(new int[length + 1], 0, 5));
    assertThrows(IllegalArgumentException.class, () -> random.fill(new int[length], 5, 5));
    assertThrows(IllegalStateException.class, () -> random.nextBytes(new byte[8 * length + 1]));
    assertThrows(IllegalStateException.class, () -> random.longs(Long.MAX_VALUE - 1, 0, 5));
    assertEquals(start, random.position());
    double[] normals = new double[length];
    random.copy().fillNormals(normals);
    int[] ints = new int[length];
    random.copy().fill(ints, 0, 1000);
    long[] longs = new long[length];
    random.fill(longs);
    assertArrayEquals(LongStream.of(longs).mapToDouble(NormalVectors::normal).toArray(), normals);
    assertArrayEquals(LongStream.of(longs).mapToInt(x -> inRange(x, 0, 1000)).toArray(), ints);
    ByteBuffer actual = ByteBuffer.allocate(8 * length).order(ByteOrder.LITTLE_ENDIAN);
    actual.asLongBuffer().put(longs);
    assertArrayEquals(Reference.substream(SEED, 0, start, 8 * length), actual.array());
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 128, 255, 256})
  void anArrayThatWouldPassTheEndIsRefusedBeforeItIsWritten(int length) {
    OcaRandom random = OcaRandom.seeded(SEED);
    random.skip((1L << 49) - 10);
    long[] longs = new long[length];
    double[] doubles = new double[length];
    assertThrows(IllegalStateException.class, () -> random.fill(longs));
    assertThrows(IllegalStateException.class, () -> random.fill(doubles));
    assertThrows(IllegalStateException.class, () -> random.fillNormals(doubles));
    assertArrayEquals(new long[length], longs);
    assertArrayEquals(new double[length], doubles);
  }

  /** A right generator fails this with a chance below 2^-35. */
  @ParameterizedTest
  @ValueSource(ints = {5, 32, 4096, 4097, 10_000})
  void theSecureGeneratorFillsEveryPlaceWithANewValue(int length) {
    OcaSecureRandom random = new OcaSecureRandom();
    long[] longs = new long[length];
    double[] doubles = new double[length];
    random.fill(longs);
    random.fill(doubles);
    assertEquals(length, LongStream.of(longs).filter(x -> x != 0).distinct().count());
    assertTrue(Arrays.stream(doubles).allMatch(x -> x > 0 && x < 1));
    assertTrue(Arrays.stream(doubles).distinct().count() >= length - 1);
    double mean = Arrays.stream(doubles).average().orElseThrow();
    assertEquals(0.5, mean, 4 / Math.sqrt(length));
  }
}
