package dev.oca.engine.generator;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.oca.engine.keystream.DrivingPair;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;

/**
 * Takes a generator with known entropy through every kind of reseed, draws 80 bytes after each and
 * wipes its copy, and then dumps the heap with its unreachable objects.
 */
public final class HeapDump extends Entropy {
  private int reads;
  private long nanos;
  private long millis;
  private boolean failing;

  private HeapDump() {}

  /** What the generator gets from its nth read. */
  public static byte[] entropy(int nth, int length) {
    byte[] bytes = new byte[length];
    new Random(nth).nextBytes(bytes);
    return bytes;
  }

  @Override
  byte[] read(int length) {
    return entropy(reads++, length);
  }

  @Override
  long nanoTime() {
    if (failing) {
      failing = false;
      throw new StackOverflowError();
    }
    return nanos;
  }

  @Override
  long wallMillis() {
    return millis;
  }

  @Override
  boolean followsClock() {
    return true;
  }

  private static void draw(Generator generator, int length, int times) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < times; i++) {
      generator.nextBytes(bytes);
    }
    Arrays.fill(bytes, (byte) 0);
  }

  public static void main(String[] args) throws IOException {
    HeapDump outside = new HeapDump();
    Generator generator = new Generator(DrivingPair.standard(), outside);
    draw(generator, 16, 5);
    outside.nanos += Lane.RESEED_NANOS;
    draw(generator, 1 << 15, 1);
    draw(generator, 16, 5);
    Epoch.advance();
    draw(generator, 16, 5);
    outside.millis += Lane.FRESH_MILLIS;
    draw(generator, 16, 5);
    outside.failing = true;
    try {
      draw(generator, 1 << 15, 1);
    } catch (StackOverflowError expected) {
      draw(generator, 16, 5);
    }
    try {
      ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
          .dumpHeap("heap.hprof", false);
    } finally {
      java.lang.ref.Reference.reachabilityFence(generator);
    }
  }
}
