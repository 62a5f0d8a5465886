package dev.oca.faults;

import dev.oca.support.workers.Workers;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A worker's task ends with the heap full, and the heap is freed before its result is asked for.
 */
public final class StarvedWorker {
  private static volatile Object[] ballast;
  private static volatile boolean full;

  private StarvedWorker() {}

  public static void main(String[] args) throws InterruptedException {
    AtomicInteger runs = new AtomicInteger();
    Thread.sleep(1);
    try (Workers<String> workers = new Workers<>(2, 2)) {
      workers.submit(
          () -> {
            runs.incrementAndGet();
            try {
              while (true) {
                ballast = new Object[] {ballast};
              }
            } finally {
              full = true;
            }
          });
      while (!full) {
        Thread.sleep(10);
      }
      // Time for the worker to fail at whatever it does next. The outcome may not depend on it.
      Thread.sleep(500);
      ballast = null;
      try {
        workers.take();
      } catch (OutOfMemoryError e) {
        System.out.println("failed after " + runs + " run");
      }
    }
  }
}
