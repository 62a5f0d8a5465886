package dev.oca.tools;

import dev.oca.OcaProvider;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** A bounded load on one generator, with setSeed and reseed racing. scripts/soak runs it. */
public final class Soak {
  private static final int BLOCKS = 10_000_000;

  /** What 96 lanes, the most on any machine, can hold. */
  private static final long FLAT_BYTES = 8 << 20;

  private Soak() {}

  public static void main(String[] args) throws Exception {
    SecureRandom random = SecureRandom.getInstance("OCA", new OcaProvider());
    report("64 threads", blocks -> platformThreads(random, 64, blocks));
    if (Runtime.version().feature() >= 21) {
      report("1,000,000 virtual threads", blocks -> virtualThreads(random, blocks / 10, blocks));
    }
  }

  private interface Load {
    long[] run(int blocks) throws Exception;
  }

  private static void report(String name, Load load) throws Exception {
    load.run(BLOCKS / 100);
    long before = Allocation.live();
    int repeats = repeats(load.run(BLOCKS));
    long growth = Allocation.live() - before;
    System.out.printf(
        "%s: %d repeats in %d blocks; the live heap changed by %d KiB%n",
        name, repeats, BLOCKS, growth >> 10);
    if (repeats > 0 || growth > FLAT_BYTES) {
      System.exit(1);
    }
  }

  /** Returns each 16-byte block folded to 64 bits, so a repeated block is a repeated value. */
  public static long[] platformThreads(SecureRandom random, int threads, int blocks)
      throws InterruptedException {
    return draw(random, Executors.newFixedThreadPool(threads), threads, blocks);
  }

  public static long[] virtualThreads(SecureRandom random, int threads, int blocks)
      throws Exception {
    return draw(
        random,
        (ExecutorService) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null),
        threads,
        blocks);
  }

  private static long[] draw(SecureRandom random, ExecutorService pool, int threads, int blocks)
      throws InterruptedException {
    long[] values = new long[blocks];
    CountDownLatch allStarted = new CountDownLatch(threads);
    for (int t = 0; t < threads; t++) {
      int first = t;
      pool.execute(
          () -> {
            ByteBuffer block = ByteBuffer.allocate(16);
            for (int i = first; i < blocks; i += threads) {
              if (i % 5003 == 0) {
                random.reseed();
              } else if (i % 4999 == 0) {
                random.setSeed(i);
              }
              random.nextBytes(block.array());
              values[i] = block.getLong(0) ^ block.getLong(8);
              if (i == first) {
                // From here on, all the threads are alive at once.
                allStarted.countDown();
                await(allStarted);
              }
            }
          });
    }
    pool.shutdown();
    if (!pool.awaitTermination(10, TimeUnit.MINUTES)) {
      throw new AssertionError("the threads did not finish");
    }
    return values;
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Counts equal values. Among 10^7 random ones, the chance of any is 3 in a million. */
  public static int repeats(long[] values) {
    Arrays.sort(values);
    return (int) IntStream.range(1, values.length).filter(i -> values[i] == values[i - 1]).count();
  }
}
