package dev.oca.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

public class EndlessTest {
  /** The JDK's plain stream over the generator, which is what 1.1.0 returned. */
  private static LongStream plain(OcaRandom random) {
    return StreamSupport.longStream(
        new Spliterators.AbstractLongSpliterator(Long.MAX_VALUE, Spliterator.ORDERED) {
          @Override
          public boolean tryAdvance(LongConsumer action) {
            action.accept(random.nextLong());
            return true;
          }

          @Override
          public Spliterator.OfLong trySplit() {
            return null;
          }
        },
        false);
  }

  private static void assertAgree(
      Function<LongStream, Object> pipeline,
      UnaryOperator<LongStream> theirs,
      UnaryOperator<LongStream> ours) {
    OcaRandom expected = OcaRandom.seeded(1);
    OcaRandom actual = OcaRandom.seeded(1);
    assertEquals(
        pipeline.apply(theirs.apply(plain(expected))), pipeline.apply(ours.apply(actual.longs())));
    assertEquals(expected.position(), actual.position());
  }

  @Test
  void aPipelineThatTheJdkCanBufferKeepsItsValuesAndItsFinalPosition() {
    for (Function<LongStream, Object> pipeline :
        List.<Function<LongStream, Object>>of(
            s -> s.limit(5000).count(),
            s -> s.skip(0).limit(100).findFirst(),
            s -> s.limit(5_000_000).limit(3).sum(),
            s -> s.mapToInt(Long::signum).limit(5_000_000).findFirst(),
            s -> s.asDoubleStream().limit(5_000_000).anyMatch(x -> x > 9e18),
            s -> s.boxed().limit(20_000).iterator().next(),
            s -> s.boxed().filter(x -> x > 0).limit(1_100_000).findFirst(),
            s -> s.limit(5000).findFirst(),
            s -> s.limit(5000).iterator().next(),
            s -> s.limit(5000).parallel().anyMatch(x -> true),
            s -> s.asDoubleStream().limit(5000).sum(),
            s -> s.filter(x -> x % 7 == 0).limit(500).skip(3).boxed().toList(),
            s -> s.filter(x -> x % 700 == 0).findFirst(),
            s -> s.takeWhile(x -> x % 700 != 0).limit(3).sum(),
            s -> s.unordered().limit(1000).count(),
            s -> s.sequential().skip(5).limit(2).sum(),
            s -> s.mapToInt(Long::signum).isParallel())) {
      assertAgree(pipeline, s -> s, s -> s);
      assertAgree(pipeline, LongStream::parallel, LongStream::parallel);
    }
  }

  @Test
  void aPipelineThatTheJdkCannotBufferGivesItsSequentialValues() {
    for (Function<LongStream, Object> pipeline :
        List.<Function<LongStream, Object>>of(
            s -> s.skip(5).limit(2).boxed().toList(),
            s -> s.filter(x -> x > 0).skip(5).limit(2).sum(),
            s -> s.dropWhile(x -> x % 9 != 0).findFirst(),
            s -> s.map(x -> x & 15).distinct().limit(16).boxed().toList(),
            s -> s.limit(Long.MAX_VALUE).limit(3).sum())) {
      assertAgree(pipeline, s -> s, LongStream::parallel);
    }
  }

  @Test
  void workAfterASmallLimitIsSharedAmongThreads() {
    assertNotNull(OcaRandom.seeded(1).jumps().parallel().limit(100).spliterator().trySplit());
  }

  @Test
  void anEndlessStreamClosesAndRefusesMisuseAsAnyStreamDoes() {
    AtomicInteger closes = new AtomicInteger();
    try (LongStream stream = OcaRandom.seeded(1).longs().onClose(closes::incrementAndGet)) {
      assertTrue(List.of(stream).contains(stream.parallel()));
      assertFalse(stream.sequential().isParallel());
      assertThrows(IllegalArgumentException.class, () -> stream.limit(-1));
      assertTrue(stream.findAny().isPresent());
      assertThrows(IllegalStateException.class, stream::findAny);
    }
    OcaRandom.seeded(1).ints().onClose(closes::incrementAndGet).limit(1L << 30).close();
    assertEquals(2, closes.get());
  }

  @Test
  void inSequenceALargeLimitDrawsNoInnerStreamAhead() {
    OcaRandom random = OcaRandom.seeded(1);
    assertTrue(random.longs().flatMap(x -> random.longs()).limit(1L << 30).findFirst().isPresent());
    assertEquals(2, random.position());
  }

  /** The interfaces' own versions buffer, which would change the order of draws. */
  @Test
  void noDefaultMethodOfJavaSeventeenIsLeftToItsInterface() {
    OcaRandom random = OcaRandom.seeded(1);
    for (Object stream : List.of(random.ints(), random.longs(), random.doubles(), random.jumps())) {
      for (Method method : stream.getClass().getMethods()) {
        assertTrue(!method.isDefault() || method.getName().equals("gather"), method.toString());
      }
    }
  }

  /** Kotlin throws them from lambdas. */
  @Test
  void aCheckedExceptionPassesAsItself() {
    assertThrows(
        IOException.class,
        () -> OcaRandom.seeded(1).longs().forEach(x -> EndlessTest.<RuntimeException>raise()));
  }

  @SuppressWarnings("unchecked")
  private static <E extends Exception> void raise() throws E {
    throw (E) new IOException();
  }

  /** For a JVM with 32 MB of heap: every endless stream, with more values than that holds. */
  public static void main(String[] args) {
    long many = 6_000_000;
    Map<String, Function<OcaRandom, LongStream>> numbers =
        Map.of(
            "longs", OcaRandom::longs,
            "longs in a range", r -> r.longs(0, 9),
            "ints", r -> r.ints().asLongStream(),
            "ints in a range", r -> r.ints(0, 9).asLongStream(),
            "doubles", r -> r.doubles().mapToLong(Double::doubleToLongBits),
            "doubles in a range", r -> r.doubles(0.0, 9).mapToLong(Double::doubleToLongBits),
            "normals", r -> r.normals(Long.MAX_VALUE).mapToLong(Double::doubleToLongBits),
            "the view", r -> r.asRandom().longs());
    numbers.forEach((name, stream) -> check(name, stream, many));
    check("jumps", r -> r.jumps().mapToLong(RandomGenerator::nextLong), 20_000);
    check("splits", r -> r.splits().mapToLong(RandomGenerator::nextLong), 20_000);
    check("rngs", r -> r.rngs().mapToLong(RandomGenerator::nextLong), 20_000);
    assertEquals(
        OcaRandom.seeded(1).jumps(20_000).mapToLong(RandomGenerator::nextLong).sum(),
        OcaRandom.seeded(1)
            .jumps()
            .parallel()
            .limit(20_000)
            .mapToLong(RandomGenerator::nextLong)
            .sum());
    assertEquals(
        5, OcaRandom.seeded(1).splits().parallel().unordered().distinct().limit(5).toList().size());
    System.out.println("all ended");
  }

  private static void check(String name, Function<OcaRandom, LongStream> stream, long many) {
    for (Function<LongStream, Long> pipeline :
        List.<Function<LongStream, Long>>of(
            s -> s.limit(many).sum(), s -> s.skip(5).limit(2).sum())) {
      assertEquals(
          pipeline.apply(stream.apply(OcaRandom.seeded(1))),
          pipeline.apply(stream.apply(OcaRandom.seeded(1)).parallel()),
          name);
    }
  }
}
