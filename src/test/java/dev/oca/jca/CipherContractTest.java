package dev.oca.jca;

import static javax.crypto.Cipher.DECRYPT_MODE;
import static javax.crypto.Cipher.ENCRYPT_MODE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.oca.reference.Reference;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.Arrays;
import java.util.Map;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.ShortBufferException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What our ciphers and the JDK's AES/CTR and AES/GCM all do. */
class CipherContractTest {
  private static final byte[] MESSAGE = Reference.message(9001);

  @ParameterizedTest
  @EnumSource
  void anySplitGivesTheSameBytes(Subject subject) throws GeneralSecurityException {
    byte[] sealed = subject.sealed(MESSAGE);
    for (int piece : new int[] {1, 15, 16, 17, 4097}) {
      assertArrayEquals(sealed, inPieces(subject.started(ENCRYPT_MODE), MESSAGE, piece));
      assertArrayEquals(MESSAGE, inPieces(subject.started(DECRYPT_MODE), sealed, piece));
    }
  }

  private static byte[] inPieces(Cipher cipher, byte[] in, int piece)
      throws GeneralSecurityException {
    byte[] out = new byte[cipher.getOutputSize(in.length)];
    int written = 0;
    for (int at = 0; at < in.length; at += piece) {
      written += cipher.update(in, at, Math.min(piece, in.length - at), out, written);
    }
    assertEquals(out.length, written + cipher.doFinal(out, written));
    return out;
  }

  @ParameterizedTest
  @EnumSource
  void arraysMayOverlapAtAnyShift(Subject subject) throws GeneralSecurityException {
    byte[] sealed = subject.sealed(MESSAGE);
    for (int shift = -40; shift <= 40; shift++) {
      for (int mode : new int[] {ENCRYPT_MODE, DECRYPT_MODE}) {
        byte[] in = mode == ENCRYPT_MODE ? MESSAGE : sealed;
        byte[] both = Reference.concat(new byte[40], in, new byte[60]);
        int written = subject.started(mode).doFinal(both, 40, in.length, both, 40 + shift);
        assertArrayEquals(
            mode == ENCRYPT_MODE ? sealed : MESSAGE,
            Arrays.copyOfRange(both, 40 + shift, 40 + shift + written));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void buffersOfEveryKindWork(Subject subject) throws GeneralSecurityException {
    checkBuffers(subject, 10_000);
  }

  /** The JDK's ciphers do not promise this for buffers whose overlap they cannot see. */
  @ParameterizedTest
  @EnumSource(names = {"OCA", "OCA_GMAC"})
  void buffersOfEveryKindMayOverlap(Subject subject) throws GeneralSecurityException {
    for (int shift : new int[] {-33, -16, -1, 0, 1, 16, 33, 8500}) {
      checkBuffers(subject, shift);
    }
  }

  private static void checkBuffers(Subject subject, int shift) throws GeneralSecurityException {
    byte[] sealed = subject.sealed(MESSAGE);
    for (int kind = 0; kind < 8; kind++) {
      boolean encrypting = (kind & 4) == 0;
      byte[] input = encrypting ? MESSAGE : sealed;
      byte[] expected = encrypting ? sealed : MESSAGE;
      ByteBuffer memory =
          ((kind & 1) == 0 ? ByteBuffer.allocate(20_000) : ByteBuffer.allocateDirect(20_000))
              .put(50, input);
      ByteBuffer in = memory.slice(47, input.length + 3).position(3);
      in = (kind & 2) == 0 ? in : in.asReadOnlyBuffer();
      ByteBuffer out = memory.slice(45 + shift, expected.length + 5).position(5);
      assertEquals(
          expected.length,
          subject.started(encrypting ? ENCRYPT_MODE : DECRYPT_MODE).doFinal(in, out));
      assertFalse(in.hasRemaining() || out.hasRemaining());
      assertEquals(ByteBuffer.wrap(expected), out.position(5), "kind " + kind + ", shift " + shift);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aShortBufferConsumesNothing(Subject subject) throws GeneralSecurityException {
    byte[] sealed = subject.sealed(MESSAGE);
    for (int mode : new int[] {ENCRYPT_MODE, DECRYPT_MODE}) {
      byte[] in = mode == ENCRYPT_MODE ? MESSAGE : sealed;
      byte[] expected = mode == ENCRYPT_MODE ? sealed : MESSAGE;
      Cipher cipher = subject.started(mode);
      ByteBuffer buffer = ByteBuffer.wrap(in);
      assertThrows(
          ShortBufferException.class,
          () -> cipher.doFinal(in, 0, in.length, new byte[expected.length], 1));
      assertThrows(
          ShortBufferException.class,
          () -> cipher.doFinal(buffer, ByteBuffer.allocate(expected.length - 1)));
      if (mode == ENCRYPT_MODE) {
        assertThrows(
            ShortBufferException.class, () -> cipher.update(in, 0, in.length, new byte[16]));
      }
      assertEquals(0, buffer.position());
      assertArrayEquals(expected, cipher.doFinal(in));
    }
  }

  @ParameterizedTest
  @EnumSource
  void decryptionMayRepeatAndInitForgetsEarlierInput(Subject subject)
      throws GeneralSecurityException {
    byte[] sealed = subject.sealed(MESSAGE);
    Cipher cipher = subject.started(DECRYPT_MODE);
    cipher.update(new byte[77]);
    cipher.init(DECRYPT_MODE, Subject.KEY, subject.spec());
    assertArrayEquals(MESSAGE, cipher.doFinal(sealed));
    assertArrayEquals(MESSAGE, cipher.doFinal(sealed));
  }

  @ParameterizedTest
  @EnumSource
  void encryptionDrawsANonceThatDecryptionNeeds(Subject subject) throws GeneralSecurityException {
    Cipher cipher = subject.create();
    cipher.init(ENCRYPT_MODE, Subject.KEY);
    byte[] first = cipher.getIV();
    cipher.init(ENCRYPT_MODE, Subject.KEY);
    byte[] sealed = cipher.doFinal(MESSAGE);
    assertFalse(Arrays.equals(first, cipher.getIV()));
    assertThrows(InvalidKeyException.class, () -> subject.create().init(DECRYPT_MODE, Subject.KEY));
    Cipher other = subject.create();
    other.init(DECRYPT_MODE, Subject.KEY, cipher.getParameters());
    assertArrayEquals(MESSAGE, other.doFinal(sealed));
  }

  @ParameterizedTest
  @EnumSource
  void wrapsKeysOfEveryType(Subject subject) throws GeneralSecurityException {
    KeyPair pair = KeyPairGenerator.getInstance("EC").generateKeyPair();
    for (Map.Entry<Integer, Key> entry :
        Map.<Integer, Key>of(
                Cipher.SECRET_KEY,
                Subject.KEY,
                Cipher.PUBLIC_KEY,
                pair.getPublic(),
                Cipher.PRIVATE_KEY,
                pair.getPrivate())
            .entrySet()) {
      byte[] wrapped = subject.started(Cipher.WRAP_MODE).wrap(entry.getValue());
      assertEquals(
          entry.getValue(),
          subject
              .started(Cipher.UNWRAP_MODE)
              .unwrap(wrapped, entry.getValue().getAlgorithm(), entry.getKey()));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"OCA_GMAC", "AES_GCM"})
  void aBadTagReleasesNothingAndLateAadIsRefused(Subject subject) throws GeneralSecurityException {
    byte[] damaged = Reference.flip(subject.sealed(MESSAGE), 8 * MESSAGE.length);
    byte[] out = new byte[MESSAGE.length];
    assertThrows(
        AEADBadTagException.class,
        () -> subject.started(DECRYPT_MODE).doFinal(damaged, 0, damaged.length, out));
    assertThrows(
        AEADBadTagException.class,
        () ->
            subject.started(DECRYPT_MODE).doFinal(ByteBuffer.wrap(damaged), ByteBuffer.wrap(out)));
    assertArrayEquals(new byte[out.length], out);
    assertThrows(
        InvalidKeyException.class,
        () -> subject.started(Cipher.UNWRAP_MODE).unwrap(damaged, "AES", Cipher.SECRET_KEY));
    Cipher cipher = subject.started(ENCRYPT_MODE);
    cipher.update(MESSAGE);
    assertThrows(IllegalStateException.class, () -> cipher.updateAAD(new byte[1]));
  }

  /** AES/CTR allows both, and so reuses its keystream. */
  @ParameterizedTest
  @EnumSource(names = {"OCA", "OCA_GMAC", "AES_GCM"})
  void aNonceEncryptsOnce(Subject subject) throws GeneralSecurityException {
    Cipher cipher = subject.started(ENCRYPT_MODE);
    cipher.doFinal(MESSAGE);
    assertThrows(IllegalStateException.class, () -> cipher.doFinal(MESSAGE));
    ByteBuffer out = ByteBuffer.allocateDirect(20_000);
    assertThrows(IllegalStateException.class, () -> cipher.update(ByteBuffer.wrap(MESSAGE), out));
    assertEquals(ByteBuffer.allocate(20_000), out);
    cipher.init(DECRYPT_MODE, Subject.KEY, subject.spec());
    assertThrows(
        InvalidAlgorithmParameterException.class,
        () -> cipher.init(ENCRYPT_MODE, Subject.KEY, subject.spec()));
  }

  @Test
  void theJdksCtrReusesItsKeystream() throws GeneralSecurityException {
    Cipher cipher = Subject.AES_CTR.started(ENCRYPT_MODE);
    assertArrayEquals(cipher.doFinal(MESSAGE), cipher.doFinal(MESSAGE));
  }
}
