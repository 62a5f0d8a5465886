package dev.oca.engine.keystream;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class XorTest {
  @Test
  void everyLoopAgreesWithSingleBytesAtAnyOffsetAndTouchesNothingElse() {
    SplittableRandom random = new SplittableRandom(1);
    byte[] in = new byte[2200];
    byte[] out = new byte[in.length];
    random.nextBytes(in);
    random.nextBytes(out);
    for (int round = 0; round < 20_000; round++) {
      int outAt = random.nextInt(100);
      int inAt = random.nextBoolean() ? outAt : random.nextInt(100);
      int length = random.nextInt(round % 2 == 0 ? 40 : 2100);
      byte[] expected = out.clone();
      for (int i = 0; i < length; i++) {
        expected[outAt + i] = (byte) (out[outAt + i] ^ in[inAt + i]);
      }
      Xor.apply(in, inAt, out, outAt, out, outAt, length);
      assertArrayEquals(expected, out);
    }
  }
}
