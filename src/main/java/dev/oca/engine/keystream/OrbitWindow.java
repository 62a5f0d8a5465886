package dev.oca.engine.keystream;

import static dev.oca.engine.keystream.Oca128.STATE_BYTES;

import java.util.Arrays;

/**
 * The last 512 states of {@code oca128}, in a ring that stays in the first-level cache.
 *
 * <p>A start or a jump puts one state before the ring, and the first lap is stepped from there as
 * it is needed. For each later lap, a recurrence turns every state into the one 512 steps on, in
 * place. The current state ends at {@code end}.
 */
final class OrbitWindow implements Orbit {
  private static final int RING_START = STATE_BYTES;
  private static final int RING_END = RING_START + 512 * STATE_BYTES;

  /**
   * How far the recurrence reads ahead. That much of the ring's start is repeated after its end.
   */
  private static final int REACH_BYTES = 84 * STATE_BYTES;

  /** A move back by up to this much is made within the ring. */
  private static final int SHORT_STEPS_BACK = 128;

  private static final int STEPS_KEPT_BEHIND = 448;

  private static final int FIRST_BYTES = 256;

  private byte[] bytes = new byte[FIRST_BYTES];
  private int end = STATE_BYTES;
  private boolean pastFirstLap;

  @Override
  public void start(byte[] source, int offset) {
    System.arraycopy(source, offset, bytes, 0, STATE_BYTES);
    bytes[0] |= 1;
    end = STATE_BYTES;
    pastFirstLap = false;
  }

  @Override
  public void jump(long steps) {
    if (steps >= 0 || steps < -SHORT_STEPS_BACK) {
      restartRingAfter(steps);
    } else if (current() + steps * STATE_BYTES >= RING_START) {
      end += (int) steps * STATE_BYTES;
    } else {
      // Someone who reads backwards will want the states before this one next.
      restartRingAfter(steps - STEPS_KEPT_BEHIND);
      advance(STEPS_KEPT_BEHIND * STATE_BYTES);
    }
  }

  private void restartRingAfter(long steps) {
    Oca128.jump(bytes, current(), steps, 0);
    end = STATE_BYTES;
    pastFirstLap = false;
  }

  @Override
  public byte[] bytes() {
    return bytes;
  }

  @Override
  public int current() {
    return end - STATE_BYTES;
  }

  @Override
  public int advance(int wanted) {
    if (end == RING_END) {
      nextLap();
    }
    int count = Math.min(wanted, RING_END - end);
    if (!pastFirstLap) {
      makeRoom(end + count);
      Oca128.step(bytes, end, end + count);
    }
    end += count;
    return count;
  }

  private void nextLap() {
    makeRoom(RING_END + REACH_BYTES);
    recur(bytes, RING_START, RING_START + REACH_BYTES);
    System.arraycopy(bytes, RING_START, bytes, RING_END, REACH_BYTES);
    recur(bytes, RING_START + REACH_BYTES, RING_END);
    end = RING_START;
    pastFirstLap = true;
  }

  private void makeRoom(int length) {
    if (bytes.length < length) {
      byte[] old = bytes;
      bytes = Arrays.copyOf(old, Math.min(2 * length, RING_END + REACH_BYTES));
      Arrays.fill(old, (byte) 0);
    }
  }

  /**
   * The fourth power of the characteristic polynomial, as a recurrence on states: s[t+512] = s[t] ^
   * s[t+8] ^ s[t+64] ^ s[t+68] ^ s[t+80] ^ s[t+84].
   *
   * <p>C2 vectorises this only as it stands: one array, and constant offsets that are all multiples
   * of the vector's length. That is 64 bytes with AVX-512, and the fourth power is the lowest whose
   * offsets are such multiples. The loop counts longs, because JDK 17 aligns the vectors only then.
   */
  private static void recur(byte[] s, int from, int to) {
    for (int word = from / Long.BYTES; word < to / Long.BYTES; word++) {
      int i = word * Long.BYTES;
      Longs.set(
          s,
          i,
          Longs.get(s, i)
              ^ Longs.get(s, i + 128)
              ^ Longs.get(s, i + 1024)
              ^ Longs.get(s, i + 1088)
              ^ Longs.get(s, i + 1280)
              ^ Longs.get(s, i + REACH_BYTES));
    }
  }
}
