package dev.oca.engine.auth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.reference.Reference;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Random;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bouncycastle.crypto.modes.gcm.GCMUtil;
import org.junit.jupiter.api.Test;

public class GmacTest {
  private static byte[] bytes(Random random, int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }

  /** Signs in one piece or in several, and verifies the tag and a flipped one, all with one IV. */
  private static void assertOnePieceTag(Gmac gmac, byte[] key, int length, Random random)
      throws GeneralSecurityException {
    byte[] message = bytes(random, length + 3);
    byte[] iv = random.nextBoolean() ? new byte[12] : bytes(random, 12);
    Cipher jdk = Cipher.getInstance("AES/GCM/NoPadding");
    jdk.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key, "AES"), new GCMParameterSpec(128, iv));
    jdk.updateAAD(message, 3, length);
    byte[] expected = jdk.doFinal();

    int at = 0;
    while (random.nextInt(6) > 0) {
      int count = Math.min(length - at, random.nextInt(1 << random.nextInt(19)));
      gmac.update(message, 3 + at, count);
      at += count;
    }
    byte[] tag = new byte[16];
    gmac.sign(iv, message, 3 + at, length - at, tag, 0);
    assertArrayEquals(expected, tag, length + " bytes");
    assertTrue(gmac.verify(iv, message, 3, length, tag, 0));
    assertFalse(gmac.verify(iv, message, 3, length, Reference.flip(tag, random.nextInt(128)), 0));
  }

  @Property(seed = "1", tries = 200)
  void anySegmentsGiveTheJdksTagUnderNewUnusedAndRepeatedKeys(@ForAll long seed)
      throws GeneralSecurityException {
    Random random = new Random(seed);
    int segment = 16 * random.nextInt(1, 9);
    Gmac gmac = new Gmac(segment, random.nextInt(4));
    byte[][] keys = {new byte[32], bytes(random, 32), bytes(random, 32)};
    for (int i = 0; i < 12; i++) {
      byte[] key = keys[random.nextInt(keys.length)];
      gmac.setKey(key, 0);
      if (random.nextBoolean()) {
        int length = segment * random.nextInt(4) + random.nextInt(2) * random.nextInt(segment);
        assertOnePieceTag(gmac, key, length, random);
      }
    }
  }

  @Test
  void fullSizeSegmentsGiveTheJdksTagAroundEachBoundary() throws GeneralSecurityException {
    checkBoundaries(new Gmac(), Gmac.PLAIN_SEGMENTS + 2);
  }

  private static void checkBoundaries(Gmac gmac, int most) throws GeneralSecurityException {
    Random random = new Random(2);
    for (int segments = 0; segments <= most; segments++) {
      for (int near : new int[] {-16, -1, 0, 1, 15, 16, 17}) {
        byte[] key = bytes(random, 32);
        gmac.setKey(key, 0);
        assertOnePieceTag(gmac, key, Math.abs(segments * Gmac.SEGMENT_BYTES + near), random);
      }
    }
  }

  /** For a JVM of its own: makes so many tags first, and then checks up to so many segments. */
  public static void main(String[] args) throws GeneralSecurityException {
    Gmac gmac = new Gmac();
    byte[] chunk = new byte[Gmac.SEGMENT_BYTES];
    for (int i = 0; i < Integer.parseInt(args[0]); i++) {
      gmac.sign(new byte[12], chunk, 0, chunk.length, chunk, 0);
    }
    checkBoundaries(new Gmac(Gmac.SEGMENT_BYTES, 1), Integer.parseInt(args[1]));
    System.out.println("the tags agree");
  }

  @Property(seed = "3", tries = 200)
  void theProductIsBouncyCastles(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] a =
        random.nextBoolean()
            ? bytes(random, 16)
            : Reference.flip(new byte[16], random.nextInt(128));
    byte[] b = bytes(random, 16);
    byte[] product = new byte[16];
    GhashElement.read(a).times(GhashElement.read(b)).write(product);
    byte[] expected = Arrays.copyOf(a, 16);
    GCMUtil.multiply(expected, b);
    assertArrayEquals(expected, product);
  }
}
