package dev.oca.engine.generator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.engine.keystream.BlockStream;
import dev.oca.engine.keystream.DrivingPair;
import dev.oca.engine.safety.Guard;
import dev.oca.reference.Reference;
import dev.oca.tools.Insides;
import java.nio.ByteBuffer;
import java.security.DrbgParameters;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.ToLongFunction;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;

/** A lane belongs to one thread, keeps nothing that it has used, and reseeds when it is due. */
class LaneSecretsTest {
  private final List<byte[]> reads = new ArrayList<>();
  private long now;

  private final Generator generator =
      new Generator(
          DrivingPair.standard(),
          new Entropy() {
            @Override
            byte[] read(int length) {
              reads.add(Reference.ascending(reads.size() + 1, length));
              return reads.get(reads.size() - 1);
            }

            @Override
            long nanoTime() {
              return now;
            }
          });

  private Lane lane() {
    return Insides.all(generator, Lane.class).get(0);
  }

  private byte[] buffer() {
    return (byte[]) Insides.field(lane(), "buffer");
  }

  private Cipher aes() {
    return (Cipher) Insides.field(Insides.all(generator, BlockStream.class).get(0), "aes");
  }

  private static void assertZeros(byte[] bytes) {
    assertArrayEquals(new byte[bytes.length], bytes);
  }

  /** A wiped cipher has the key and the IV whose bytes are all 1. */
  private static void assertWiped(Cipher dropped) throws GeneralSecurityException {
    byte[] ones = new byte[32];
    Arrays.fill(ones, (byte) 1);
    Cipher expected = Cipher.getInstance("AES/CBC/NoPadding");
    expected.init(
        Cipher.DECRYPT_MODE, new SecretKeySpec(ones, "AES"), new IvParameterSpec(ones, 0, 16));
    dropped.doFinal();
    assertArrayEquals(expected.doFinal(ones), dropped.doFinal(ones));
  }

  @Test
  void servedBytesLeaveTheBuffer() {
    for (int length : new int[] {3, 4, 8, 16, 5}) {
      generator.nextBytes(new byte[length]);
    }
    generator.nextInt();
    generator.nextLong();
    assertZeros(Arrays.copyOf(buffer(), 48));
  }

  @Test
  void entropyAndDroppedBuffersAreWiped() {
    generator.nextInt();
    for (Runnable change : List.<Runnable>of(generator::reseed, Epoch::advance)) {
      byte[] before = buffer();
      change.run();
      generator.nextInt();
      assertZeros(before);
    }
    assertEquals(3, reads.size());
    reads.forEach(LaneSecretsTest::assertZeros);
  }

  @Test
  void afterAnErrorTheOldBufferAndKeyAreWiped() throws GeneralSecurityException {
    generator.nextInt();
    byte[] buffer = buffer();
    Cipher aes = aes();
    Insides.all(lane(), Guard.class).get(0).begin();
    generator.nextInt();
    assertZeros(buffer);
    assertWiped(aes);
  }

  @Test
  void shortRequestsAloneReseedAfterAMinuteAndReplaceTheCipher() throws GeneralSecurityException {
    generator.nextInt();
    Cipher aes = aes();
    now = Lane.RESEED_NANOS;
    generator.nextBytes(new byte[100]);
    assertEquals(2, reads.size());
    assertNotSame(aes, aes());
    assertWiped(aes);
  }

  @Test
  void theBatchAfterTheGibibyteReseeds() {
    generator.nextInt();
    Insides.replace(lane(), "bytesSinceRenewal", Lane.RESEED_BYTES - 32_768);
    for (int expected : new int[] {1, 2}) {
      generator.nextBytes(new byte[32_768]);
      assertEquals(expected, reads.size());
    }
  }

  @Test
  void theSystemsClocksAreTheRealOnes() {
    long nanos = System.nanoTime();
    long seen = Entropy.SYSTEM.nanoTime();
    assertTrue(seen - nanos >= 0 && System.nanoTime() - seen >= 0);
    assertTrue(Math.abs(System.currentTimeMillis() - Entropy.SYSTEM.wallMillis()) < 86_400_000);
    assertFalse(Entropy.SYSTEM.followsClock());
  }

  /** Runs in a new thread that has the seat of this one, however many seats there are. */
  private static <T> T atMySeat(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    Thread other;
    do {
      other = new Thread(task);
    } while ((other.getId() - Thread.currentThread().getId()) % 64 != 0);
    other.start();
    other.join();
    return task.get();
  }

  /** Two threads on one lane without a lock could be served the same bytes. */
  @Test
  void aSeatPassesOnOnlyWhenItsThreadHasEnded() throws Exception {
    atMySeat(generator::nextLong);
    Lane lane = lane();
    generator.nextLong();
    assertEquals(48L, Insides.field(lane, "available"));
    assertNotEquals(atMySeat(generator::nextLong), atMySeat(generator::nextLong));
    assertEquals(48L, Insides.field(lane, "available"));
    assertEquals(2, reads.size());
  }

  @Test
  void inputReachesAThreadWhoseSeatIsTaken() throws Exception {
    List<ToLongFunction<Generator>> draws =
        List.of(
            Generator::nextLong,
            from -> {
              byte[] bytes = new byte[Long.BYTES];
              from.nextBytes(bytes);
              return ByteBuffer.wrap(bytes).getLong();
            });
    for (ToLongFunction<Generator> draw : draws) {
      assertEquals(onASharedLane(draw, 1), onASharedLane(draw, 1));
      assertNotEquals(onASharedLane(draw, 1), onASharedLane(draw, 2));
    }
  }

  private static long onASharedLane(ToLongFunction<Generator> draw, int input) throws Exception {
    Generator twin =
        new Generator(
            DrivingPair.standard(),
            new Entropy() {
              @Override
              byte[] read(int length) {
                return Reference.message(length);
              }
            });
    twin.nextLong();
    twin.addInput(new byte[] {(byte) input});
    return atMySeat(() -> draw.applyAsLong(twin));
  }

  /** Input that reached the shared default generator would make every other caller reseed. */
  @Test
  void onlyPredictionResistanceAndAdditionalInputCountAsInput() {
    assertFalse(GeneratorParameters.addsInput(DrbgParameters.nextBytes(-1, false, null)));
    assertTrue(GeneratorParameters.addsInput(DrbgParameters.nextBytes(-1, true, null)));
    assertTrue(GeneratorParameters.addsInput(DrbgParameters.nextBytes(-1, false, new byte[1])));
  }
}
