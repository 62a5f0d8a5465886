package dev.oca.engine.safety;

import java.security.GeneralSecurityException;
import java.security.ProviderException;
import java.util.HexFormat;

/**
 * A known-answer test that remembers whether it passed or failed. A test that could not run, for
 * want of stack, heap or a provider, runs again next time.
 *
 * <p>It takes no lock. It may make the JDK load a provider whose constructor asks for OCA, in this
 * thread or another.
 */
public abstract class SelfTest {
  private final String name;
  private final String expectedHex;
  private volatile boolean passed;
  private volatile boolean failed;

  protected SelfTest(String name, String expectedHex) {
    this.name = name;
    this.expectedHex = expectedHex;
  }

  /** Computes the answer, and uses every class with a static initialiser that the service needs. */
  protected abstract byte[] compute() throws GeneralSecurityException;

  /** Returns bytes that count up from {@code first}, the inputs of the known answers. */
  protected static byte[] ascending(int first, int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (first + i);
    }
    return bytes;
  }

  /** Throws {@link ProviderException} unless the answer is the known one. */
  public final void require() {
    if (!passed && !failed) {
      run();
    }
    if (failed) {
      throw new ProviderException("the self-test of " + name + " gave a wrong answer");
    }
  }

  /** As {@link #require}, but runs the test again if it has passed before. */
  public final void repeat() {
    if (!failed) {
      run();
    }
    require();
  }

  private void run() {
    Headroom.require();
    try {
      if (HexFormat.of().formatHex(compute()).equals(expectedHex)) {
        passed = true;
      } else {
        failed = true;
      }
    } catch (GeneralSecurityException | RuntimeException e) {
      throw new ProviderException(
          "the self-test of " + name + " could not run: " + e.getMessage(), e);
    }
  }
}
