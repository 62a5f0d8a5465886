package dev.oca.engine.jdk;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oca.reference.Reference;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HkdfTest {
  /** RFC 5869, appendix A.3: its one case of SHA-256 with no salt. */
  @Test
  void derivingGivesTheAnswerOfTheRfc() {
    byte[] secret = new byte[22];
    Arrays.fill(secret, (byte) 0x0b);
    assertEquals(
        "8da4e775a563c18f715f802a063c5a31b8a11f5c5ee1879ec3454e5f3c738d2d9d201395faa4b61a96c8",
        HexFormat.of().formatHex(new Hkdf().derive(secret, "", new byte[0], 42)));
  }

  @Test
  void oneDeriverAgreesWithBouncyCastleAsSecretsChangeAndRepeat() {
    Random random = new Random(1);
    Hkdf hkdf = new Hkdf();
    for (int i = 0; i < 300; i++) {
      byte[] secret = Reference.ascending(random.nextInt(2), 32 * random.nextInt(4));
      byte[] detail = Reference.message(random.nextInt(100));
      int length = i == 0 ? 255 * 32 : random.nextInt(1, 130);
      assertArrayEquals(
          Reference.derive(secret, "a label", detail, length),
          hkdf.derive(secret, "a label", detail, length));
    }
  }
}
