package dev.oca.jca;

import dev.oca.crypto.OcaCipher;
import dev.oca.crypto.OcaGmac;
import dev.oca.engine.GeneratorCore;
import dev.oca.engine.SelfTest;
import java.security.GeneralSecurityException;
import java.util.Arrays;

/**
 * The known-answer tests that gate the services. They are classes and not lambdas, whose first use
 * is slow in a new JVM, and the generator's touches nothing outside {@code java.base}.
 */
final class SelfTests {
  static final SelfTest GENERATOR =
      new SelfTest(
          "SecureRandom OCA", "197ac9ad5d59a5c23c26226b5fa4c336ac7b7e6a1183e66aeac75628bad13923") {
        @Override
        protected byte[] compute() {
          GeneratorCore core = new GeneratorCore(ascending(0, GeneratorCore.SEED_BYTES));
          byte[] out = new byte[32];
          core.batch(out, 0, 16);
          core.batch(out, 16, 16);
          return out;
        }
      };

  /** The bytes at 65,530, reached by a jump forwards, a jump back, and the recurrence. */
  static final SelfTest CIPHER =
      new SelfTest(
          "Cipher OCA", "c9cd258e683fc3704f551471c58c38a359ec9b9679c5696a8eeedf18e7399d4a") {
        @Override
        protected byte[] compute() {
          OcaCipher cipher = new OcaCipher();
          cipher.init(true, ascending(0, 32), ascending(0x40, 24));
          int runUp = 5000;
          cipher.seekTo(1L << 40);
          cipher.seekTo(65_530 - runUp);
          byte[] out = new byte[runUp + 32];
          cipher.processBytes(out, 0, out.length, out, 0);
          return Arrays.copyOfRange(out, runUp, out.length);
        }
      };

  static final SelfTest AEAD =
      new SelfTest(
          "Cipher OCA-GMAC", "489dba14765b026eebdc1b87f46ffad9cd992fc873bf799abec02fa8335d864a") {
        @Override
        protected byte[] compute() throws GeneralSecurityException {
          CIPHER.require();
          OcaGmac aead = new OcaGmac();
          aead.init(true, ascending(0, 32), ascending(0x40, 24));
          return aead.doFinal(ascending(0, 16));
        }
      };

  private SelfTests() {}
}
