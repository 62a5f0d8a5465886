package dev.oca.engine.generator;

/**
 * Tells every lane at once that its state may exist in another process too.
 *
 * <p>A lane serves only while the epoch is the one in which it was seeded, which costs a request
 * one load. No lane records an odd epoch, so during one every request is seeded afresh.
 */
public final class Epoch {
  private static volatile long current;
  private static int suspensions;

  private Epoch() {}

  static long current() {
    return current;
  }

  /** The value that a lane stores when it is seeded in this epoch. It is never odd. */
  static long roundedToEven(long epoch) {
    return epoch & ~1;
  }

  /** Makes every lane seed itself afresh before its next byte. */
  public static synchronized void advance() {
    current += 2;
  }

  /** From here to its {@link #resume}, every request reads the operating system. They nest. */
  static synchronized void suspend() {
    suspensions++;
    current |= 1;
  }

  static synchronized void resume() {
    if (--suspensions == 0) {
      current++;
    }
  }
}
