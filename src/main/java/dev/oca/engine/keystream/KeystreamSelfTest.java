package dev.oca.engine.keystream;

import dev.oca.engine.safety.SelfTest;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The known-answer test for the keystream: the bytes at 65,530, reached by a jump forwards, a jump
 * back, and the recurrence.
 */
public final class KeystreamSelfTest extends SelfTest {
  private static final int RUN_UP_BYTES = 5000;

  /** Not made by a static initialiser, which could fail for good. A race only repeats the test. */
  private static volatile @Nullable SelfTest shared;

  private KeystreamSelfTest() {
    super("Cipher OCA", "c9cd258e683fc3704f551471c58c38a359ec9b9679c5696a8eeedf18e7399d4a");
  }

  public static SelfTest shared() {
    SelfTest test = shared;
    if (test == null) {
      test = new KeystreamSelfTest();
      shared = test;
    }
    return test;
  }

  @Override
  protected byte[] compute() {
    KeystreamCipher cipher = new KeystreamCipher();
    cipher.init(true, ascending(0, 32), ascending(0x40, 24), DrivingPair.standard());
    cipher.seek(1L << 40);
    cipher.seek(65_530 - RUN_UP_BYTES);
    byte[] out = new byte[RUN_UP_BYTES + 32];
    cipher.xor(out, 0, out.length, out, 0);
    return Arrays.copyOfRange(out, RUN_UP_BYTES, out.length);
  }
}
