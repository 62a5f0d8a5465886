package dev.oca.crypto;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.engine.auth.ChunkCipher;
import dev.oca.engine.auth.StreamKeys;
import dev.oca.engine.jdk.Hkdf;
import dev.oca.engine.jdk.Jdk;
import dev.oca.engine.keystream.BlockStream;
import dev.oca.engine.keystream.DrivingPair;
import dev.oca.engine.keystream.Keystream;
import dev.oca.engine.keystream.KeystreamCipher;
import dev.oca.reference.Reference;
import dev.oca.tools.Insides;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;
import javax.crypto.AEADBadTagException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks, guards and wipes beneath both ciphers. A null field stands in for an Error. */
class EngineGuardsTest {
  private static final byte[] KEY = Reference.ascending(0, 32);
  private static final byte[] NONCE = Reference.ascending(0x40, 24);
  private static final byte[] DATA = Reference.message(100);

  private static OcaGmac gmac(boolean encrypting) {
    OcaGmac cipher = new OcaGmac();
    cipher.init(encrypting, KEY, NONCE);
    return cipher;
  }

  private static void damage(Object cipher) {
    Insides.replace(Insides.all(cipher, BlockStream.class).get(0), "aes", null);
  }

  @ParameterizedTest
  @CsvSource({"31, 24", "33, 24", "32, 11", "32, 33"})
  void aKeyOrNonceOfAnotherLengthIsRefused(int key, int nonce) {
    assertThrows(
        IllegalArgumentException.class,
        () -> new OcaGmac().init(true, new byte[key], new byte[nonce]));
    assertThrows(
        IllegalArgumentException.class,
        () -> new OcaCipher().init(true, new byte[key], new byte[nonce]));
  }

  @Test
  void theKeystreamRefusesAfterAnErrorAndIsRebuiltByInit() {
    DrivingPair pair = DrivingPair.standard();
    byte[] expected = new byte[100];
    Keystream.started(KEY, NONCE).fill(expected, 0, 100);
    List<ThrowingConsumer<KeystreamCipher>> calls =
        List.of(
            cipher -> cipher.xor(DATA, 0, 100, new byte[100], 0),
            cipher -> cipher.fill(new byte[100], 100),
            cipher -> cipher.seek(99),
            cipher -> cipher.init(false, KEY, NONCE, pair));
    KeystreamCipher cipher = new KeystreamCipher();
    cipher.init(false, KEY, NONCE, pair);
    for (ThrowingConsumer<KeystreamCipher> call : calls) {
      damage(cipher);
      assertThrows(NullPointerException.class, () -> call.accept(cipher));
      calls
          .subList(0, 3)
          .forEach(next -> assertThrows(IllegalStateException.class, () -> next.accept(cipher)));
      cipher.init(false, KEY, NONCE, pair);
      byte[] actual = new byte[100];
      cipher.fill(actual, 100);
      assertArrayEquals(expected, actual);
    }
  }

  @Test
  void theAeadRefusesAfterAnErrorAndIsRebuiltByInit() throws AEADBadTagException {
    byte[] expected = gmac(true).doFinal(DATA);
    List<ThrowingConsumer<OcaGmac>> calls =
        List.of(
            cipher -> cipher.updateAad(DATA, 0, 100),
            cipher -> cipher.update(DATA, 0, 100, new byte[100], 0),
            cipher -> cipher.doFinal(DATA),
            cipher -> cipher.init(false, KEY, NONCE));
    for (ThrowingConsumer<OcaGmac> call : calls) {
      OcaGmac cipher = new OcaGmac();
      cipher.init(true, KEY, new byte[12]);
      Insides.replace(Insides.field(cipher, "cipher"), "gmac", null);
      assertThrows(NullPointerException.class, () -> call.accept(cipher));
      calls
          .subList(0, 3)
          .forEach(next -> assertThrows(IllegalStateException.class, () -> next.accept(cipher)));
      cipher.init(true, KEY, NONCE);
      assertArrayEquals(expected, cipher.doFinal(DATA));
    }
  }

  @Test
  void aDerivationThatWasCutShortIsNotContinued() throws AEADBadTagException {
    OcaGmac cipher = gmac(false);
    Insides.replace(Insides.all(cipher, Hkdf.class).get(0), "expand", null);
    assertThrows(NullPointerException.class, () -> cipher.init(true, KEY, NONCE));
    cipher.init(true, KEY, NONCE);
    assertArrayEquals(gmac(true).doFinal(DATA), cipher.doFinal(DATA));
  }

  @Test
  void initForgetsAMessageThatWasUnderWay() throws AEADBadTagException {
    OcaGmac cipher = gmac(false);
    cipher.updateAad(DATA, 0, 100);
    cipher.init(true, KEY, NONCE);
    assertArrayEquals(gmac(true).doFinal(DATA), cipher.doFinal(DATA));
  }

  /** The tag does not count towards the limit of 2^31 - 32 bytes. */
  @ParameterizedTest
  @CsvSource({"true, 20", "false, 36"})
  void aMessageEndsAtTheLimit(boolean encrypting, int room) {
    OcaGmac cipher = gmac(encrypting);
    Insides.replace(Insides.field(cipher, "cipher"), "aadBytes", (1L << 31) - 52);
    cipher.update(DATA, 0, 9, new byte[100], 0);
    cipher.update(DATA, 0, room - 9, new byte[100], 0);
    assertThrows(IllegalStateException.class, () -> cipher.update(DATA, 0, 1, new byte[100], 0));
  }

  /** Past its period, a keystream would repeat. */
  @Test
  void aKeystreamEndsWithItsPeriod() {
    Keystream keystream = new Keystream(DrivingPair.named("d3-1"));
    keystream.start(new byte[48]);
    byte[] bytes = new byte[241];
    for (Executable call :
        List.<Executable>of(
            () -> keystream.fill(bytes, 0, 241), () -> keystream.xor(bytes, 0, 241, bytes, 0))) {
      assertTrue(
          assertThrows(IllegalStateException.class, call).getMessage().contains("240 bytes"));
    }
  }

  /** With the right tag of a forged message, the forgery would pass. */
  @Test
  void aRefusedMessageLeavesNoRightTagBehind() throws AEADBadTagException {
    byte[] sealed = gmac(true).doFinal(DATA);
    OcaGmac cipher = gmac(false);
    assertThrows(
        AEADBadTagException.class,
        () -> cipher.doFinal(Arrays.copyOf(Arrays.copyOf(sealed, 100), 116)));
    assertFalse(Insides.hold(cipher, Arrays.copyOfRange(sealed, 100, 116)));
  }

  @Test
  void aNewKeyWipesWhatTheOldOneLeft() throws AEADBadTagException {
    OcaGmac cipher = gmac(true);
    cipher.doFinal(new byte[6 << 16]);
    Object mac = Insides.field(Insides.field(cipher, "cipher"), "gmac");
    List<byte[]> secrets =
        List.of(
            (byte[]) Insides.field(Insides.field(mac, "constants"), "tagOfZeros"),
            (byte[]) Insides.field(Insides.field(mac, "gcm"), "discarded"),
            (byte[]) Insides.field(Insides.all(cipher, Hkdf.class).get(0), "lastSecret"));
    cipher.init(true, new byte[32], NONCE);
    secrets.forEach(secret -> assertArrayEquals(new byte[secret.length], secret));
  }

  @Test
  void workInPlaceLeavesNoKeystreamOnceItIsWiped() {
    ChunkCipher cipher = new StreamKeys(KEY, new byte[48], new byte[0]).newCipher();
    byte[] keystream = new byte[64];
    cipher.xor(0, keystream, 0, 64, keystream, 0);
    assertTrue(Insides.hold(cipher, keystream));
    cipher.wipeScratch();
    assertFalse(Insides.hold(cipher, keystream));
  }

  @Test
  void anOrbitThatOutgrowsItsArrayWipesIt() {
    Keystream keystream = Keystream.started(KEY, NONCE);
    Object orbit = Insides.field(Insides.field(keystream, "blocks"), "orbit");
    byte[] states = (byte[]) Insides.field(orbit, "bytes");
    keystream.fill(new byte[1024], 0, 1024);
    assertArrayEquals(new byte[states.length], states);
  }

  @Test
  void aShortageIsNotReportedAsAMissingAlgorithm() {
    Error shortage = new StackOverflowError();
    NoSuchAlgorithmException wrapped = new NoSuchAlgorithmException(new RuntimeException(shortage));
    assertSame(shortage, assertThrows(Error.class, () -> Jdk.unusable("AES", wrapped)));
    assertEquals(
        "OCA needs the JDK's AES: none",
        Jdk.unusable("AES", new NoSuchAlgorithmException("none")).getMessage());
  }

  /** A caller keeps only as many bytes as it is told of. */
  @Test
  void eachCallOfOcaGmacReturnsItsCount() throws Exception {
    byte[] key = Reference.message(32);
    byte[] nonce = new byte[12];
    byte[] message = Reference.message(100);
    OcaGmac cipher = new OcaGmac();
    cipher.init(true, key, nonce);
    byte[] out = new byte[(int) cipher.outputSize(100)];
    assertEquals(60, cipher.update(message, 0, 60, out, 0));
    assertEquals(56, cipher.doFinal(message, 60, 40, out, 60));
    assertArrayEquals(Reference.aead(key, nonce, new byte[0], message), out);
  }
}
