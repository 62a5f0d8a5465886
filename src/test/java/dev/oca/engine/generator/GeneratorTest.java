package dev.oca.engine.generator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.engine.keystream.DrivingPair;
import dev.oca.reference.Reference;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
  /** Gives the same bytes to every generator, as a snapshot restored twice would. */
  private static class Replay extends Entropy {
    int reads;
    boolean failing;
    long now;
    long wall = 1_000;
    boolean clocked;

    @Override
    byte[] read(int length) {
      return Reference.ascending(reads++, length);
    }

    @Override
    long nanoTime() {
      if (failing) {
        throw new StackOverflowError();
      }
      return now;
    }

    @Override
    long wallMillis() {
      return wall;
    }

    @Override
    boolean followsClock() {
      return clocked;
    }
  }

  private final Replay entropy = new Replay();
  private final Generator generator = new Generator(DrivingPair.standard(), entropy);

  private static byte[] next(Generator from, int length) {
    byte[] bytes = new byte[length];
    from.nextBytes(bytes);
    return bytes;
  }

  @Test
  void aGeneratorSeedsItselfOnFirstUseWhateverWasAddedBefore() {
    generator.addInput(new byte[32]);
    assertEquals(0, entropy.reads);
    Reference.Core core = new Reference.Core(Reference.ascending(0, 48));
    core.mix(Reference.sha256(new byte[64]));
    assertArrayEquals(core.batch(16), next(generator, 16));
  }

  @Test
  void shortRequestsAreTheCoresBytesWithNoneLostOrRepeated() {
    Reference.Core core = new Reference.Core(Reference.ascending(0, 48));
    byte[] expected = Reference.concat(core.batch(64), core.batch(256), core.batch(1024));
    ByteBuffer actual = ByteBuffer.allocate(expected.length);
    int[] sizes = {4, 8, 16, 0, 1, 3, 31};
    for (int i = 0; actual.hasRemaining(); i++) {
      actual.put(next(generator, Math.min(actual.remaining(), sizes[i % sizes.length])));
    }
    assertArrayEquals(expected, actual.array());
  }

  @Test
  void aLongRequestIsABatchOfItsOwn() {
    Reference.Core core = new Reference.Core(Reference.ascending(0, 48));
    assertArrayEquals(
        Reference.concat(core.batch(40_000), core.batch(7 + 9)),
        Reference.concat(next(generator, 40_007), next(generator, 9)));
  }

  @Test
  void onASmallPairEachBatchAndItsNextKeyFitOnePeriod() {
    Reference.Core core =
        new Reference.Core(
            Reference.ascending(0, 48), BigInteger.valueOf(5), BigInteger.valueOf(7));
    ByteBuffer expected = ByteBuffer.allocate(208 * 125);
    while (expected.hasRemaining()) {
      expected.put(core.batch(240 - 32));
    }
    assertArrayEquals(
        expected.array(),
        next(new Generator(DrivingPair.named("d3-1"), entropy), expected.capacity()));
  }

  @Test
  void intsAndLongsAreTheCoresBytesWithNoneLostOrRepeated() {
    Reference.Core core = new Reference.Core(Reference.ascending(0, 48));
    ByteBuffer expected =
        ByteBuffer.wrap(Reference.concat(core.batch(64), core.batch(256)))
            .order(ByteOrder.nativeOrder());
    while (expected.remaining() >= 13) {
      assertEquals(expected.getInt(), generator.nextInt());
      assertEquals(expected.get(), next(generator, 1)[0]);
      assertEquals(expected.getLong(), generator.nextLong());
    }
  }

  @Test
  void addedInputAndReseedingDropWhatIsBuffered() {
    for (Consumer<Generator> change :
        List.<Consumer<Generator>>of(Generator::reseed, g -> g.addInput(new byte[0]))) {
      Generator changed = new Generator(DrivingPair.standard(), new Replay());
      Generator twin = new Generator(DrivingPair.standard(), new Replay());
      assertArrayEquals(next(twin, 16), next(changed, 16));
      change.accept(changed);
      String buffered = HexFormat.of().formatHex(next(twin, 48));
      assertFalse(buffered.contains(HexFormat.of().formatHex(next(changed, 8))));
    }
  }

  @Test
  void afterAnErrorAGeneratorDropsItsBufferAndSeedsAfreshWithAllAddedInput() {
    generator.addInput(new byte[32]);
    next(generator, 16);
    entropy.failing = true;
    assertThrows(StackOverflowError.class, () -> next(generator, 1 << 16));
    entropy.failing = false;
    Reference.Core core = new Reference.Core(Reference.ascending(1, 48));
    core.mix(Reference.sha256(new byte[64]));
    assertArrayEquals(core.batch(16), next(generator, 16));
  }

  @Test
  void aGeneratorReseedsAfterAMinute() {
    next(generator, 64);
    entropy.now = Lane.RESEED_NANOS - 1;
    next(generator, 1 << 16);
    assertEquals(1, entropy.reads);
    entropy.now++;
    Reference.Core core = new Reference.Core(Reference.ascending(0, 48));
    core.batch(128);
    core.batch(1 << 16);
    core.mix(Reference.ascending(1, 32));
    assertArrayEquals(core.batch(1 << 16), next(generator, 1 << 16));
    assertEquals(2, entropy.reads);
  }

  @ParameterizedTest
  @ValueSource(ints = {100, -100, 86_400_000})
  void theClockRuleReseedsBeforeTheNextByteInEitherDirection(int millis) {
    entropy.clocked = true;
    Reference.Core core = new Reference.Core(Reference.ascending(0, 48));
    next(generator, 16);
    entropy.wall += 99L * Integer.signum(millis);
    assertArrayEquals(Arrays.copyOfRange(core.batch(64), 16, 32), next(generator, 16));
    entropy.wall = 1_000L + millis;
    core.mix(Reference.ascending(1, 32));
    assertEquals(
        ByteBuffer.wrap(core.batch(64)).order(ByteOrder.nativeOrder()).getLong(),
        generator.nextLong());
    next(generator, 16);
    assertEquals(2, entropy.reads);
  }

  @Test
  void aSnapshotJustAfterAReadDoesNotMakeItFresh() {
    Replay paused =
        new Replay() {
          @Override
          byte[] read(int length) {
            wall += reads == 0 ? 100 : 0;
            return super.read(length);
          }
        };
    paused.clocked = true;
    Generator resumed = new Generator(DrivingPair.standard(), paused);
    next(resumed, 1);
    next(resumed, 1);
    assertEquals(2, paused.reads);
  }

  /** Loading a class or a provider can draw random bytes, in the middle of a request. */
  @Test
  void aRequestFromInsideAnotherLeavesNoWipedKeyInUse() {
    Generator[] self = new Generator[1];
    Replay reentrant =
        new Replay() {
          @Override
          byte[] read(int length) {
            byte[] bytes = super.read(length);
            if (reads == 2) {
              next(self[0], 64);
            }
            return bytes;
          }
        };
    self[0] = new Generator(DrivingPair.standard(), reentrant);
    next(self[0], 16);
    reentrant.now = Lane.RESEED_NANOS;
    Reference.Core core = new Reference.Core(Reference.ascending(2, 48));
    core.batch(128);
    core.mix(Reference.ascending(1, 32));
    assertArrayEquals(core.batch(1 << 16), next(self[0], 1 << 16));
  }

  @Test
  void suspensionsNest() {
    Epoch.suspend();
    Epoch.suspend();
    Epoch.resume();
    next(generator, 1);
    next(generator, 1);
    Epoch.resume();
    assertEquals(2, entropy.reads);
    next(generator, 1);
    next(generator, 1);
    assertEquals(3, entropy.reads);
  }

  @Test
  @Tag("exhaustive")
  void oneRequestOfAGibibyteWorksAndTheNextReseeds() {
    byte[] huge = next(generator, 1 << 30);
    assertNotEquals(0, ByteBuffer.wrap(huge).getLong(huge.length - 8));
    assertEquals(1, entropy.reads);
    next(generator, 1);
    assertEquals(2, entropy.reads);
  }

  @Test
  void anyNumberOfThreadsSeedABoundedNumberOfLanes() throws InterruptedException {
    Set<ByteBuffer> blocks = ConcurrentHashMap.newKeySet();
    for (int i = 0; i < 1000; i++) {
      Thread thread = new Thread(() -> blocks.add(ByteBuffer.wrap(next(generator, 16))));
      thread.start();
      thread.join();
    }
    assertEquals(1000, blocks.size());
    assertTrue(entropy.reads <= 64, entropy.reads + " lanes");
  }
}
