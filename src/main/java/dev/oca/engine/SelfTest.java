package dev.oca.engine;

import java.security.GeneralSecurityException;
import java.security.ProviderException;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A known-answer test that runs once and then keeps its verdict. The answers are in the shipped
 * vectors too.
 */
public abstract class SelfTest {
  private final String name;
  private final String expectedHex;
  private volatile boolean passed;
  private @Nullable ProviderException failure;

  protected SelfTest(String name, String expectedHex) {
    this.name = name;
    this.expectedHex = expectedHex;
  }

  /** Computes the answer. */
  protected abstract byte[] compute() throws GeneralSecurityException;

  /** Returns bytes that count up from {@code first}, the inputs of the known answers. */
  protected static byte[] ascending(int first, int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (first + i);
    }
    return bytes;
  }

  /** Throws {@link ProviderException}, now and ever after, unless the answer is the known one. */
  public final void require() {
    if (!passed) {
      runOnce();
    }
  }

  private synchronized void runOnce() {
    if (!passed && failure == null) {
      try {
        passed = Arrays.equals(HexFormat.of().parseHex(expectedHex), compute());
        if (!passed) {
          failure = new ProviderException("the self-test of " + name + " gave a wrong answer");
        }
      } catch (GeneralSecurityException | RuntimeException e) {
        failure =
            new ProviderException(
                "the self-test of " + name + " could not run: " + e.getMessage(), e);
      }
    }
    if (failure != null) {
      throw failure;
    }
  }
}
