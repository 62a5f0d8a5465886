package dev.oca.random;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.OcaProvider;
import dev.oca.reference.Reference;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class OcaRandomTest {
  private static final byte[] SEED = {4, 2};
  private static final long LENGTH = 1L << 49;
  private static final long[] LONGS = longs(SEED, 7, 0, 12_000);

  private static long[] longs(byte[] seed, long index, long position, int count) {
    long[] longs = new long[count];
    ByteBuffer.wrap(Reference.substream(seed, index, position, 8 * count))
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer()
        .get(longs);
    return longs;
  }

  private static OcaRandom start() {
    return OcaRandom.seeded(SEED).substream(7);
  }

  @Test
  void substreamZeroIsTheSeededSecureRandomAndALongSeedIsLittleEndian() {
    byte[] released = new byte[1001];
    byte[] bytes = new byte[1001];
    OcaProvider.seededRandom(new byte[] {2, 1, 0, 0, 0, 0, 0, 0}).nextBytes(released);
    OcaRandom random = OcaRandom.seeded(0x102);
    random.nextBytes(bytes);
    assertArrayEquals(released, bytes);
    assertEquals(126, random.position());
    assertEquals(
        OcaRandom.seeded(0x102).substream(5).nextLong(),
        random.substream(9).substream(5).nextLong());
  }

  @Property(seed = "1", tries = 30)
  void anyWalkBackAndForthMatchesTheReference(@ForAll long seed) {
    Random moves = new Random(seed);
    OcaRandom random = start();
    int at = 0;
    for (int i = 0; i < 20; i++) {
      int target = moves.nextInt(LONGS.length + 1);
      switch (moves.nextInt(4)) {
        case 0 -> {
          random.skip(target - at);
          at = target;
        }
        case 1 -> random = moves.nextBoolean() ? random.copy() : OcaRandom.restore(random.save());
        default -> {
          while (at != target) {
            assertEquals(
                at < target ? random.nextLong() : random.previousLong(),
                at < target ? LONGS[at++] : LONGS[--at]);
          }
        }
      }
      assertEquals(at, random.position());
    }
  }

  @Test
  void bothEndsAreExactAndARefusalMovesNothing() {
    OcaRandom random = start();
    assertThrows(IllegalStateException.class, random::previousLong);
    random.skip(LENGTH - 1);
    for (Executable tooMuch :
        List.<Executable>of(
            () -> random.nextLong(5),
            () -> random.nextBytes(new byte[9]),
            random::split,
            () -> random.longs(2))) {
      assertThrows(IllegalStateException.class, tooMuch);
    }
    for (long far : new long[] {2, -LENGTH, Long.MAX_VALUE, Long.MIN_VALUE}) {
      assertThrows(IllegalArgumentException.class, () -> random.skip(far));
    }
    long last = longs(SEED, 7, LENGTH - 1, 1)[0];
    assertEquals(last, random.nextLong());
    assertThrows(IllegalStateException.class, random::nextLong);
    assertEquals(last, OcaRandom.restore(random.save()).previousLong());
    assertThrows(IllegalArgumentException.class, () -> random.substream(-1));
    assertThrows(IllegalStateException.class, random.substream(Long.MAX_VALUE)::jump);
  }

  private static BigInteger unsigned(long value) {
    return new BigInteger(Long.toUnsignedString(value));
  }

  @Property(seed = "2", tries = 300)
  void valuesFollowTheSpecification(@ForAll long a, @ForAll long b) {
    int at = Math.floorMod(a + b, 10_000);
    OcaRandom random = start();
    random.skip(at);
    assertEquals((int) (LONGS[at] >>> 32), random.nextInt());
    assertEquals(LONGS[at + 1] < 0, random.nextBoolean());
    assertEquals((LONGS[at + 2] >>> 40) / 0x1p24f, random.nextFloat());
    assertEquals((LONGS[at + 3] >>> 11) / 0x1p53, random.nextDouble());
    assertEquals(-2.5 + (LONGS[at + 4] >>> 11) / 0x1p53 * 9.5, random.nextDouble(-2.5, 7));
    if ((int) a != (int) b) {
      int origin = Math.min((int) a, (int) b);
      int bound = Math.max((int) a, (int) b);
      assertEquals(
          origin
              + unsigned(LONGS[at + 5])
                  .multiply(BigInteger.valueOf((long) bound - origin))
                  .shiftRight(64)
                  .intValue(),
          random.nextInt(origin, bound));
      BigInteger x = unsigned(LONGS[at + 6]).shiftLeft(64).or(unsigned(LONGS[at + 7]));
      long low = Math.min(a, b);
      long high = Math.max(a, b);
      assertEquals(
          low + x.multiply(unsigned(high - low)).shiftRight(128).longValue(),
          random.nextLong(low, high));
      assertEquals(at + 8, random.position());
    }
  }

  @Test
  void doublesAndFloatsStayInsideTheNarrowestAndTheWidestRange() {
    assertTrue(start().doubles(1000, 1, Math.nextUp(1.0)).allMatch(value -> value == 1));
    OcaRandom random = start();
    for (int i = 0; i < 999; i += 3) {
      assertEquals(Math.nextDown(-1f), random.nextFloat(Math.nextDown(-1f), -1f));
      assertTrue(Float.isFinite(random.nextFloat(-Float.MAX_VALUE, Float.MAX_VALUE)));
      double exact = (LONGS[i + 2] >>> 11) / 0x1p53 * 3;
      float value = random.nextFloat(3);
      assertTrue(value <= exact && exact < Math.nextUp(value));
    }
    double[] wide = start().doubles(1000, -Double.MAX_VALUE, Double.MAX_VALUE).sorted().toArray();
    assertTrue(
        wide[0] < -1e308 && wide[999] > 1e308 && Arrays.stream(wide).allMatch(Double::isFinite));
  }

  private record Kind(
      Function<OcaRandom, LongStream> sized,
      Function<OcaRandom, LongStream> endless,
      ToLongFunction<OcaRandom> single) {}

  @Test
  void streamsAreTheSingleValuesInSequenceAndInParallel() {
    int size = 30_001;
    for (Kind kind :
        List.of(
            new Kind(r -> r.longs(size), OcaRandom::longs, OcaRandom::nextLong),
            new Kind(
                r -> r.longs(size, -3, 1L << 62),
                r -> r.longs(-3, 1L << 62),
                r -> r.nextLong(-3, 1L << 62)),
            new Kind(
                r -> r.ints(size).asLongStream(), r -> r.ints().asLongStream(), OcaRandom::nextInt),
            new Kind(
                r -> r.ints(size, 0, 6).asLongStream(),
                r -> r.ints(0, 6).asLongStream(),
                r -> r.nextInt(6)),
            new Kind(
                r -> r.doubles(size).mapToLong(Double::doubleToLongBits),
                r -> r.doubles().mapToLong(Double::doubleToLongBits),
                r -> Double.doubleToLongBits(r.nextDouble())),
            new Kind(
                r -> r.doubles(size, 0, 3).mapToLong(Double::doubleToLongBits),
                r -> r.doubles(0.0, 3.0).mapToLong(Double::doubleToLongBits),
                r -> Double.doubleToLongBits(r.nextDouble(3))))) {
      OcaRandom single = start();
      long[] expected =
          LongStream.range(0, size).map(i -> kind.single().applyAsLong(single)).toArray();
      OcaRandom random = start();
      LongStream parallel = kind.sized().apply(random).parallel();
      assertEquals(single.nextLong(), random.nextLong());
      assertArrayEquals(expected, parallel.toArray());
      assertArrayEquals(expected, kind.sized().apply(start()).toArray());
      assertArrayEquals(expected, kind.endless().apply(start()).parallel().limit(size).toArray());
    }
    assertEquals(5000, start().longs(10_000).spliterator().trySplit().getExactSizeIfKnown());
    assertEquals(LONGS[0], start().longs(Long.MAX_VALUE).findFirst().orElseThrow());
  }

  @Test
  void aJumpIsTheNextSubstreamAndASplitANewSeed() {
    OcaRandom random = start();
    random.skip(3);
    assertEquals(
        List.of(LONGS[3], longs(SEED, 8, 3, 1)[0]),
        random.jumps(2).map(RandomGenerator::nextLong).toList());
    assertEquals(longs(SEED, 9, 3, 1)[0], random.nextLong());
    assertEquals(0x1p49, random.jumpDistance());
    List<Long> firsts =
        LongStream.range(7, 3007).mapToObj(i -> random.substream(i).nextLong()).toList();
    assertEquals(firsts, start().jumps(3000).parallel().map(RandomGenerator::nextLong).toList());
    assertEquals(
        firsts, start().jumps().parallel().limit(3000).map(RandomGenerator::nextLong).toList());

    byte[] drawn = Reference.substream(SEED, 7, 0, 32);
    OcaRandom parent = start();
    assertEquals(longs(drawn, 0, 0, 1)[0], parent.split().nextLong());
    assertEquals(LONGS[4], parent.nextLong());
    List<Long> children =
        LongStream.range(0, 3)
            .mapToObj(
                k -> longs(Reference.concat(drawn, new byte[] {(byte) k}, new byte[7]), 0, 0, 1)[0])
            .toList();
    assertEquals(children, start().splits(3).parallel().map(RandomGenerator::nextLong).toList());
    assertEquals(children, start().rngs().limit(3).map(RandomGenerator::nextLong).toList());
    assertEquals(children, parent.splits(start()).limit(3).map(RandomGenerator::nextLong).toList());
    ByteBuffer foreign = ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN);
    SplittableRandom other = new SplittableRandom(1);
    LongStream.range(0, 4).forEach(i -> foreign.putLong(other.nextLong()));
    assertEquals(
        longs(foreign.array(), 0, 0, 1)[0], parent.split(new SplittableRandom(1)).nextLong());
    assertEquals(5, parent.position());
  }

  @Test
  void theJdksOwnMethodsSeeThePlainLongs() {
    int[] next = {0};
    RandomGenerator plain = () -> LONGS[next[0]++];
    OcaRandom random = start();
    for (int i = 0; i < 1000; i++) {
      assertEquals(plain.nextGaussian(), random.nextGaussian());
      assertEquals(plain.nextGaussian(1, 2), random.nextGaussian(1, 2));
      assertEquals(plain.nextExponential(), random.nextExponential());
    }
    assertEquals(next[0], random.position());
  }

  @Test
  void badArgumentsAreRefusedAsTheInterfacesSay() {
    OcaRandom random = start();
    for (Executable call :
        List.<Executable>of(
            () -> random.nextInt(0),
            () -> random.nextInt(1, 1),
            () -> random.nextLong(-1),
            () -> random.nextLong(2, 1),
            () -> random.nextDouble(0),
            () -> random.nextDouble(Double.NaN),
            () -> random.nextDouble(0, Double.POSITIVE_INFINITY),
            () -> random.nextFloat(-1),
            () -> random.nextGaussian(0, -1),
            () -> random.longs(-1),
            () -> random.ints(-1, 0, 1),
            () -> random.ints(1, 1),
            () -> random.doubles(1, 2, 1),
            () -> random.splits(-1),
            () -> random.rngs(-1),
            () -> random.jumps(-1))) {
      assertThrows(IllegalArgumentException.class, call);
    }
    for (Executable call :
        List.<Executable>of(
            () -> random.split(null),
            () -> random.splits(null),
            () -> random.splits(0, null),
            () -> random.nextBytes(null))) {
      assertThrows(NullPointerException.class, call);
    }
    assertEquals(0, random.position());
  }

  @Test
  void aSavedPlaceOfVersionOneOpensAndDamageIsRefused() throws IOException {
    byte[] saved = Files.readAllBytes(Path.of("src/test/resources/fixtures/v1/place.bin"));
    ByteBuffer expected =
        ByteBuffer.allocate(57)
            .put(new byte[] {'O', 'C', 'A', 'R', 1})
            .put(Reference.sha256(SEED))
            .putLong(7)
            .putLong(300);
    CRC32 crc = new CRC32();
    crc.update(expected.array(), 0, 53);
    assertArrayEquals(expected.putInt((int) crc.getValue()).array(), saved);
    OcaRandom random = OcaRandom.restore(saved);
    assertArrayEquals(saved, random.save());
    assertEquals(LONGS[300], random.nextLong());
    for (int i = 0; i < saved.length; i++) {
      byte[] flipped = Reference.flip(saved, 8 * i + 1);
      byte[] cut = Arrays.copyOf(saved, i);
      assertThrows(IllegalArgumentException.class, () -> OcaRandom.restore(flipped));
      assertThrows(IllegalArgumentException.class, () -> OcaRandom.restore(cut));
    }
  }

  @Test
  void aStreamRefusesANullActionEvenWhenItIsExhausted() {
    OcaRandom random = OcaRandom.seeded(1);
    LongConsumer none = null;
    assertThrows(NullPointerException.class, () -> random.longs(0).spliterator().tryAdvance(none));
    assertThrows(
        NullPointerException.class, () -> random.longs(0).spliterator().forEachRemaining(none));
    assertThrows(NullPointerException.class, () -> random.longs().spliterator().tryAdvance(none));
    assertEquals(0, random.position());
  }
}
