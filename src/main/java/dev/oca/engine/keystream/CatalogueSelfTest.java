package dev.oca.engine.keystream;

import dev.oca.engine.safety.SelfTest;
import org.jspecify.annotations.Nullable;

/** The known-answer test for the keystream on every pair but the default. */
public final class CatalogueSelfTest extends SelfTest {
  /** Not made by a static initialiser, which could fail for good. A race only repeats the test. */
  private static volatile @Nullable SelfTest shared;

  private CatalogueSelfTest() {
    super(
        "the catalogue's pairs",
        "f08da00e80a3f82d0474e9f15782d94c4fdea135395df614667cddb873fe99da");
  }

  public static SelfTest shared() {
    SelfTest test = shared;
    if (test == null) {
      test = new CatalogueSelfTest();
      shared = test;
    }
    return test;
  }

  /** The bytes of d3-1 at 192, reached by a jump forwards and a jump back. */
  @Override
  protected byte[] compute() {
    KeystreamSelfTest.shared().require();
    KeystreamCipher cipher = new KeystreamCipher();
    cipher.init(true, ascending(0, 32), ascending(0x40, 24), CataloguePairs.lookUp("d3-1"));
    cipher.seek(240);
    cipher.seek(192);
    byte[] out = new byte[32];
    cipher.fill(out, out.length);
    return out;
  }
}
