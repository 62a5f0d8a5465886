package dev.oca.engine.auth;

import dev.oca.engine.keystream.KeystreamSelfTest;
import dev.oca.engine.safety.SelfTest;
import java.security.GeneralSecurityException;
import org.jspecify.annotations.Nullable;

/**
 * The known-answer test for OCA-GMAC and the streams: one message with its tag made whole, and
 * again from segments of one block, one of them plain and one fused.
 */
public final class AeadSelfTest extends SelfTest {
  private static final String SEALED =
      "489dba14765b026eebdc1b87f46ffad9cd992fc873bf799abec02fa8335d864a";

  /** Not made by a static initialiser, which could fail for good. A race only repeats the test. */
  private static volatile @Nullable SelfTest shared;

  private AeadSelfTest() {
    super("Cipher OCA-GMAC", SEALED + SEALED);
  }

  public static SelfTest shared() {
    SelfTest test = shared;
    if (test == null) {
      test = new AeadSelfTest();
      shared = test;
    }
    return test;
  }

  @Override
  protected byte[] compute() throws GeneralSecurityException {
    KeystreamSelfTest.shared().require();
    byte[] out = new byte[64];
    seal(new AeadCipher(), out, 0);
    seal(new AeadCipher(new Gmac(Gmac.BLOCK_BYTES, 1)), out, 32);
    return out;
  }

  private static void seal(AeadCipher aead, byte[] out, int offset)
      throws GeneralSecurityException {
    aead.init(true, ascending(0, 32), ascending(0x40, 24));
    aead.doFinal(ascending(0, 16), 0, 16, out, offset);
  }
}
