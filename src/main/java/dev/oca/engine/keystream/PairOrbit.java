package dev.oca.engine.keystream;

import dev.oca.engine.stepper.BinaryStepper;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The orbit of any pair that fits a block. The bits above its state stay as they started. */
final class PairOrbit implements Orbit {
  private static final int SPAN_BLOCKS = 256;

  private final BinaryStepper stepper;
  private final long[] state = new long[2];
  private final long[] states = new long[2 * SPAN_BLOCKS];
  private final ByteBuffer blocks =
      ByteBuffer.allocate(SPAN_BLOCKS * BLOCK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private long fixedLow;
  private long fixedHigh;
  private int current;

  PairOrbit(BinaryStepper stepper) {
    this.stepper = stepper;
  }

  @Override
  public void start(byte[] source, int offset) {
    blocks.put(0, source, offset, BLOCK_BYTES);
    long low = blocks.getLong(0) | 1;
    long high = blocks.getLong(Long.BYTES);
    int cells = stepper.cells();
    state[0] = cells >= Long.SIZE ? low : low & (-1L >>> -cells);
    state[1] = cells <= Long.SIZE ? 0 : high & (-1L >>> -cells);
    fixedLow = low ^ state[0];
    fixedHigh = high ^ state[1];
    layOut(state, 1);
  }

  @Override
  public void jump(long steps) {
    stepper.jump(state, steps);
    layOut(state, 1);
  }

  @Override
  public byte[] bytes() {
    return blocks.array();
  }

  @Override
  public int current() {
    return current;
  }

  @Override
  public int advance(int wanted) {
    int count = Math.min(wanted / BLOCK_BYTES, SPAN_BLOCKS);
    stepper.walk(state, states, count);
    layOut(states, count);
    return count * BLOCK_BYTES;
  }

  private void layOut(long[] words, int count) {
    for (int w = 0; w < 2 * count; w += 2) {
      blocks.putLong(w * Long.BYTES, words[w] | fixedLow);
      blocks.putLong((w + 1) * Long.BYTES, words[w + 1] | fixedHigh);
    }
    current = (count - 1) * BLOCK_BYTES;
  }
}
