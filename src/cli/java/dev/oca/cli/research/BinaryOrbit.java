package dev.oca.cli.research;

import dev.oca.automata.LinearPair;
import dev.oca.engine.stepper.BinaryStepper;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Walks a binary linear pair a word at a time, in batches that are fast enough to feed a battery.
 */
final class BinaryOrbit {
  private static final int BATCH_STATES = 4096;

  /** Takes states of a fixed number of little-endian bytes each. */
  interface Sink {
    void accept(byte[] states, int length) throws IOException;
  }

  private final BinaryStepper stepper;
  private final int width;

  /** Takes an orthogonal pair over F2, and the bytes in one of its states. */
  BinaryOrbit(LinearPair pair, int width) {
    this.stepper =
        new BinaryStepper(pair.f().polynomial().orElseThrow(), pair.g().polynomial().orElseThrow());
    this.width = width;
  }

  /** Gives the states after {@code start}, or those before it, the nearest first. */
  void walk(BigInteger start, long count, boolean reverse, Sink sink) throws IOException {
    int words = stepper.words();
    long[] state = stepper.state(start);
    long[] states = new long[BATCH_STATES * words];
    ByteBuffer out = ByteBuffer.allocate(states.length * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (long left = count; left > 0; left -= BATCH_STATES) {
      int batch = (int) Math.min(left, BATCH_STATES);
      if (reverse) {
        stepper.jump(state, -batch - 1L);
      }
      stepper.walk(state, states, batch);
      if (reverse) {
        System.arraycopy(states, 0, state, 0, words);
      }
      // Whole words are written, and the next state overwrites those bytes that are too many.
      for (int i = 0; i < batch; i++) {
        int from = (reverse ? batch - 1 - i : i) * words;
        for (int w = 0; w < words; w++) {
          out.putLong(i * width + w * Long.BYTES, states[from + w]);
        }
      }
      sink.accept(out.array(), batch * width);
    }
  }
}
