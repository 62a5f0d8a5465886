package dev.oca.engine.generator;

import dev.oca.engine.jdk.Jdk;

/** What a generator takes from outside. Tests replace it to see when reseeding happens. */
class Entropy {
  static final Entropy SYSTEM = new Entropy();

  byte[] read(int length) {
    return Jdk.entropy(length);
  }

  long nanoTime() {
    return System.nanoTime();
  }

  /** The wall clock, which moves on across a snapshot where {@link #nanoTime} can stand still. */
  long wallMillis() {
    return System.currentTimeMillis();
  }

  /** Whether lanes apply the clock rule. They ask again in each new {@link Epoch}. */
  boolean followsClock() {
    return false;
  }
}
