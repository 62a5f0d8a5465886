package dev.oca.crypto;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.reference.Reference;
import dev.oca.tools.Allocation;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bouncycastle.crypto.DataLengthException;
import org.bouncycastle.crypto.OutputLengthException;
import org.bouncycastle.crypto.params.KeyParameter;
import org.bouncycastle.crypto.params.ParametersWithIV;
import org.junit.jupiter.api.Test;

class OcaCipherTest {
  private static final byte[] KEY = Reference.ascending(0, 32);
  private static final byte[] NONCE = Reference.ascending(9, 24);
  private static final long LIMIT = 1L << 52;

  private final OcaCipher cipher = started();

  private static OcaCipher started() {
    OcaCipher cipher = new OcaCipher();
    cipher.init(true, new ParametersWithIV(new KeyParameter(KEY), NONCE));
    return cipher;
  }

  @Property(seed = "1", tries = 25)
  void anyMixOfReadsAndSeeksMatchesTheReference(@ForAll long seed) {
    Random random = new Random(seed);
    OcaCipher own = started();
    for (int i = 0; i < 12; i++) {
      switch (random.nextInt(5)) {
        case 0 -> own.seekTo(random.nextLong(LIMIT >> random.nextInt(1, 50)));
        case 1 -> own.skip(Math.max(-own.getPosition(), random.nextInt(-100, 100)));
        default -> {}
      }
      long position = own.getPosition();
      byte[] message = Reference.message(random.nextInt(1 << random.nextInt(17)));
      int shift = random.nextInt(2);
      byte[] out =
          random.nextBoolean()
              ? new byte[message.length + shift]
              : Arrays.copyOf(message, message.length + shift);
      own.processBytes(
          message.length > 1 && out[1] == 1 ? out : message, 0, message.length, out, shift);
      assertArrayEquals(
          Reference.cipher(KEY, NONCE, position, message),
          Arrays.copyOfRange(out, shift, out.length));
      assertEquals(position + message.length, own.getPosition());
    }
  }

  @Test
  void theLimitIsExactAndARefusalMovesNothing() {
    cipher.seekTo(LIMIT - 3);
    byte[] bytes = new byte[4];
    assertThrows(IllegalStateException.class, () -> cipher.processBytes(bytes, 0, 4, bytes, 0));
    assertThrows(IllegalArgumentException.class, () -> cipher.skip(Long.MAX_VALUE));
    assertThrows(IllegalArgumentException.class, () -> cipher.skip(Long.MIN_VALUE));
    assertThrows(IllegalArgumentException.class, () -> cipher.seekTo(LIMIT + 1));
    assertThrows(OutputLengthException.class, () -> cipher.processBytes(bytes, 0, 3, bytes, 2));
    assertArrayEquals(
        Reference.cipher(KEY, NONCE, LIMIT - 3, new byte[3]),
        new byte[] {
          cipher.returnByte((byte) 0), cipher.returnByte((byte) 0), cipher.returnByte((byte) 0)
        });
    cipher.reset();
    assertEquals(Reference.cipher(KEY, NONCE, 0, new byte[1])[0], cipher.returnByte((byte) 0));
  }

  @Test
  void aRefusedInitLeavesNoKeyBehind() {
    assertThrows(IllegalArgumentException.class, () -> cipher.init(true, KEY, NONCE));
    assertThrows(IllegalStateException.class, () -> cipher.returnByte((byte) 0));
    assertThrows(IllegalArgumentException.class, () -> cipher.init(true, new KeyParameter(KEY)));
  }

  @Test
  void allocationDoesNotGrowWithTheData() {
    byte[] bytes = new byte[16 << 20];
    cipher.processBytes(bytes, 0, 1 << 20, bytes, 0);
    long before = Allocation.soFar();
    cipher.processBytes(bytes, 0, bytes.length, bytes, 0);
    assertTrue(Allocation.soFar() - before < bytes.length / 100);
  }

  @Test
  void theAeadRefusesAnOverlongMessageBeforeItAllocates() {
    OcaGmac aead = new OcaGmac();
    assertThrows(IllegalStateException.class, () -> aead.doFinal(new byte[1]));
    aead.init(true, KEY, NONCE);
    IllegalStateException e =
        assertThrows(
            IllegalStateException.class,
            () -> aead.doFinal(new byte[0], 0, Integer.MAX_VALUE - 8, new byte[0], 0));
    assertTrue(e.getMessage().contains("2^31 - 32"));
  }

  /** Going on with the old key would use its keystream for another message. */
  @Test
  void aRefusedInitLeavesNoKey() {
    OcaCipher cipher = new OcaCipher();
    for (Runnable init :
        List.<Runnable>of(
            () -> cipher.init(true, new byte[32], (OcaParameterSpec) null),
            () -> cipher.init(true, new KeyParameter(new byte[32])))) {
      cipher.init(false, new byte[32], new byte[12]);
      assertThrows(RuntimeException.class, init::run);
      assertThrows(IllegalStateException.class, () -> cipher.returnByte((byte) 0));
    }
  }

  @Test
  void eachCallReturnsWhatBouncyCastlesCiphersDo() {
    OcaCipher cipher = new OcaCipher();
    cipher.init(false, new byte[32], new byte[12]);
    assertEquals(7, cipher.processBytes(new byte[9], 2, 7, new byte[9], 0));
    assertThrows(
        DataLengthException.class, () -> cipher.processBytes(new byte[9], 2, 8, new byte[9], 0));
    assertEquals(-3, cipher.skip(-3));
    assertEquals(50, cipher.seekTo(50));
  }
}
