package dev.oca.jca;

import static javax.crypto.Cipher.DECRYPT_MODE;
import static javax.crypto.Cipher.ENCRYPT_MODE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.oca.OcaProvider;
import dev.oca.crypto.OcaParameterSpec;
import dev.oca.engine.keystream.BlockStream;
import dev.oca.engine.safety.Guard;
import dev.oca.reference.Reference;
import dev.oca.tools.Insides;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.ShortBufferException;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each way into a cipher leaves behind: a spent nonce, a broken guard, and no plaintext. */
class CipherGuardsTest {
  private static final OcaProvider PROVIDER = new OcaProvider();
  private static final Key KEY = new SecretKeySpec(Reference.ascending(0, 32), "OCA");
  private static final OcaParameterSpec NONCE = new OcaParameterSpec(new byte[24], 0);
  private static final byte[] PLAIN = new byte[100];

  static {
    new Random(1).nextBytes(PLAIN);
  }

  private static Cipher started(String name, int mode) throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance(name, PROVIDER);
    cipher.init(mode, KEY, NONCE);
    return cipher;
  }

  private static <S extends OcaCipherSpi> S started(S spi, int mode)
      throws GeneralSecurityException {
    spi.engineInit(mode, KEY, NONCE, null);
    return spi;
  }

  private static ByteBuffer direct(byte[] bytes) {
    return ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
  }

  @ParameterizedTest
  @ValueSource(strings = {"OCA", "OCA-GMAC"})
  void buffersGiveTheBytesOfArraysAndSpendTheNonce(String name) throws GeneralSecurityException {
    byte[] expected = started(name, ENCRYPT_MODE).doFinal(PLAIN);
    Cipher cipher = started(name, ENCRYPT_MODE);
    ByteBuffer in = direct(PLAIN).limit(60);
    ByteBuffer out = ByteBuffer.allocate(expected.length);
    assertThrows(ShortBufferException.class, () -> cipher.update(in, ByteBuffer.allocate(59)));
    assertEquals(60, cipher.update(in, out));
    assertEquals(expected.length - 60, cipher.doFinal(in.limit(100), out));
    assertArrayEquals(expected, out.array());
    for (Executable again :
        List.<Executable>of(
            () -> cipher.update(PLAIN),
            () -> cipher.update(PLAIN, 0, 1, new byte[1]),
            () -> cipher.update(direct(PLAIN), out.clear()))) {
      assertEquals(
          "this nonce has encrypted a message; call init with a new one",
          assertThrows(IllegalStateException.class, again).getMessage());
    }
  }

  @Test
  void aRefusalOfBuffersLeavesTheCipherUsable() throws GeneralSecurityException {
    byte[] sealed = started("OCA-GMAC", ENCRYPT_MODE).doFinal(PLAIN);
    Cipher cipher = started("OCA-GMAC", DECRYPT_MODE);
    ByteBuffer out = ByteBuffer.allocate(PLAIN.length);
    assertThrows(
        AEADBadTagException.class, () -> cipher.doFinal(direct(Reference.flip(sealed, 9)), out));
    for (int again = 0; again < 2; again++) {
      ByteBuffer in = direct(sealed);
      assertEquals(0, cipher.update(in.limit(50), out.clear()));
      assertThrows(IllegalStateException.class, () -> cipher.updateAAD(direct(PLAIN)));
      cipher.doFinal(in.limit(sealed.length), out);
      assertArrayEquals(PLAIN, out.array());
    }
  }

  /** Makes a call fail inside AES, and then mends all but the service's own guard. */
  private static void cutShort(OcaCipherSpi spi, Executable call) {
    BlockStream blocks = Insides.all(spi, BlockStream.class).get(0);
    Object aes = Insides.replace(blocks, "aes", null);
    assertThrows(NullPointerException.class, call);
    Insides.replace(blocks, "aes", aes);
    Insides.all(spi, Guard.class).stream()
        .filter(guard -> !guard.equals(spi.guard))
        .forEach(Guard::end);
  }

  /** An error between two calls on the engine leaves the engine's own guards intact. */
  @Test
  void aServiceRefusesAfterAnErrorThatItsEngineDidNotSee() throws GeneralSecurityException {
    for (int way = 0; way < 4; way++) {
      KeystreamSpi bare = started(new KeystreamSpi(PROVIDER), ENCRYPT_MODE);
      List<Executable> calls =
          List.of(
              () -> bare.engineUpdate(PLAIN, 0, 100),
              () -> bare.engineUpdate(PLAIN, 0, 100, new byte[100], 0),
              () -> bare.engineUpdate(direct(PLAIN), ByteBuffer.allocate(100)),
              () -> started(bare, DECRYPT_MODE));
      cutShort(bare, calls.get(way));
      Insides.replace(Insides.field(bare, "cipher"), "keyed", true);
      calls.subList(0, 3).forEach(call -> assertThrows(IllegalStateException.class, call));
    }
    AeadSpi aead = started(new AeadSpi(PROVIDER), ENCRYPT_MODE);
    cutShort(aead, () -> aead.engineUpdate(direct(PLAIN), ByteBuffer.allocate(100)));
    assertThrows(IllegalStateException.class, () -> aead.engineDoFinal(null, 0, 0));

    AeadSpi withData = started(new AeadSpi(PROVIDER), ENCRYPT_MODE);
    Object slice = Insides.replace(withData.buffers, "slice", null);
    assertThrows(NullPointerException.class, () -> withData.engineUpdateAAD(direct(PLAIN)));
    Insides.replace(withData.buffers, "slice", slice);
    assertThrows(IllegalStateException.class, () -> withData.engineDoFinal(null, 0, 0));
  }

  @Test
  void theSliceBetweenTwoBuffersKeepsNoPlaintext() throws GeneralSecurityException {
    byte[] encrypted = started("OCA", ENCRYPT_MODE).doFinal(PLAIN);
    KeystreamSpi spi = started(new KeystreamSpi(PROVIDER), DECRYPT_MODE);
    ByteBuffer out = ByteBuffer.allocate(100);
    spi.engineDoFinal(direct(encrypted), out);
    assertArrayEquals(PLAIN, out.array());
    assertFalse(Insides.hold(spi, PLAIN));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100})
  void noSliceOfOverlappingBuffersKeepsItsBytes(int lead) {
    byte[] ones = new byte[20_000];
    Arrays.fill(ones, (byte) 1);
    ByteBuffer whole = direct(ones);
    List<byte[]> slices = new ArrayList<>();
    new Buffers()
        .transform(
            whole.slice(0, 19_000),
            whole.slice(lead, 19_000),
            (in, from, length, out, to) -> slices.add(in));
    assertEquals(3, slices.size());
    slices.forEach(slice -> assertArrayEquals(new byte[slice.length], slice));
  }

  @Test
  void storedParametersGiveTheNonceBackInEachForm() throws Exception {
    byte[] nonce = Reference.ascending(0x40, 24);
    AlgorithmParameters written = AlgorithmParameters.getInstance("OCA", PROVIDER);
    written.init(new IvParameterSpec(nonce));
    AlgorithmParameters read = AlgorithmParameters.getInstance("OCA", PROVIDER);
    assertThrows(IOException.class, () -> written.getEncoded("PEM"));
    assertThrows(IOException.class, () -> read.init(written.getEncoded(), "PEM"));
    read.init(written.getEncoded("ASN.1"), "DER");
    assertArrayEquals(nonce, read.getParameterSpec(IvParameterSpec.class).getIV());
    assertArrayEquals(nonce, read.getParameterSpec(GCMParameterSpec.class).getIV());
  }
}
