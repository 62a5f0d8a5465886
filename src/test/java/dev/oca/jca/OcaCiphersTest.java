package dev.oca.jca;

import static dev.oca.jca.Subject.KEY;
import static dev.oca.jca.Subject.PROVIDER;
import static javax.crypto.Cipher.DECRYPT_MODE;
import static javax.crypto.Cipher.ENCRYPT_MODE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.oca.OcaProvider;
import dev.oca.crypto.OcaParameterSpec;
import dev.oca.reference.Reference;
import dev.oca.tools.Allocation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.InvalidParameterException;
import java.security.NoSuchAlgorithmException;
import java.security.spec.InvalidParameterSpecException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.CipherInputStream;
import javax.crypto.KeyGenerator;
import javax.crypto.NoSuchPaddingException;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is particular to our ciphers, their keys and their parameters. */
class OcaCiphersTest {
  @Test
  void namesAreCaseInsensitiveAndOtherModesAreRefused() throws GeneralSecurityException {
    for (String name : List.of("oca", "OCA/None/NoPadding", "oca-gmac/NONE/nopadding")) {
      Cipher cipher = Cipher.getInstance(name, PROVIDER);
      assertNull(cipher.getIV());
      assertNull(cipher.getParameters());
      assertEquals(0, cipher.getBlockSize());
    }
    assertThrows(
        NoSuchAlgorithmException.class, () -> Cipher.getInstance("OCA/CBC/PKCS5Padding", PROVIDER));
    assertThrows(
        NoSuchPaddingException.class, () -> Cipher.getInstance("OCA/None/PKCS5Padding", PROVIDER));
  }

  @Test
  void keysHave256Bits() throws GeneralSecurityException {
    KeyGenerator keys = KeyGenerator.getInstance("OCA-GMAC", PROVIDER);
    assertNotEquals(keys.generateKey(), keys.generateKey());
    keys.init(256, OcaProvider.seededRandom(new byte[1]));
    assertEquals(new SecretKeySpec(Reference.seeded(new byte[1], 32), "OCA"), keys.generateKey());
    assertThrows(InvalidParameterException.class, () -> keys.init(128));
    assertEquals(256, new KeystreamSpi(PROVIDER).engineGetKeySize(KEY));
    assertThrows(
        InvalidKeyException.class,
        () -> Subject.OCA.create().init(ENCRYPT_MODE, new SecretKeySpec(new byte[16], "AES")));
  }

  @Test
  void theStartPositionSurvivesEncodingAndRepeatedDecryption() throws Exception {
    long position = (1L << 32) + 5;
    byte[] message = Reference.message(40);
    Cipher cipher = Subject.OCA.create();
    cipher.init(ENCRYPT_MODE, KEY, new OcaParameterSpec(Subject.nonce(), position));
    byte[] sealed = cipher.doFinal(message);
    assertArrayEquals(
        Reference.cipher(KEY.getEncoded(), Subject.nonce(), position, message), sealed);
    AlgorithmParameters read = AlgorithmParameters.getInstance("OCA", PROVIDER);
    read.init(cipher.getParameters().getEncoded());
    assertThrows(
        InvalidParameterSpecException.class, () -> read.getParameterSpec(IvParameterSpec.class));
    cipher.init(DECRYPT_MODE, KEY, read);
    assertArrayEquals(message, cipher.doFinal(sealed));
    assertArrayEquals(message, cipher.doFinal(sealed));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 127, 128, 1L << 52})
  void theEncodingIsWhatAnAsn1LibraryWrites(long position) throws Exception {
    org.bouncycastle.asn1.ASN1EncodableVector fields =
        new org.bouncycastle.asn1.ASN1EncodableVector();
    fields.add(new org.bouncycastle.asn1.DEROctetString(new byte[32]));
    if (position != 0) {
      fields.add(new org.bouncycastle.asn1.ASN1Integer(position));
    }
    byte[] der = new org.bouncycastle.asn1.DERSequence(fields).getEncoded();
    AlgorithmParameters parameters = AlgorithmParameters.getInstance("OCA", PROVIDER);
    assertThrows(IOException.class, () -> parameters.init(Arrays.copyOf(der, der.length + 1)));
    assertThrows(IOException.class, () -> parameters.init(Arrays.copyOf(der, der.length - 1)));
    parameters.init(der);
    assertEquals(position, parameters.getParameterSpec(OcaParameterSpec.class).getPosition());
    assertArrayEquals(der, parameters.getEncoded());
  }

  @Test
  void parametersThatPromiseSomethingElseAreRefused() throws GeneralSecurityException {
    Cipher plain = Subject.OCA.create();
    Cipher aead = Subject.OCA_GMAC.create();
    assertThrows(
        InvalidAlgorithmParameterException.class,
        () -> plain.init(ENCRYPT_MODE, KEY, Subject.OCA_GMAC.spec()));
    assertThrows(
        InvalidAlgorithmParameterException.class,
        () -> plain.init(ENCRYPT_MODE, KEY, new IvParameterSpec(new byte[8])));
    assertThrows(
        InvalidAlgorithmParameterException.class,
        () -> aead.init(ENCRYPT_MODE, KEY, new GCMParameterSpec(96, new byte[12])));
    assertThrows(
        InvalidAlgorithmParameterException.class,
        () -> aead.init(ENCRYPT_MODE, KEY, new OcaParameterSpec(new byte[12], 1)));
    assertThrows(
        UnsupportedOperationException.class,
        () -> Subject.OCA.started(ENCRYPT_MODE).updateAAD(new byte[1]));
    aead.init(ENCRYPT_MODE, KEY, Subject.AES_GCM.started(ENCRYPT_MODE).getParameters());
    assertArrayEquals(Subject.nonce(), aead.getIV());
  }

  @Test
  void aadMayComeInPiecesAndInBuffers() throws GeneralSecurityException {
    byte[] aad = Reference.message(20_000);
    Cipher cipher = Subject.OCA_GMAC.create();
    cipher.init(ENCRYPT_MODE, KEY, new IvParameterSpec(Subject.nonce()));
    cipher.updateAAD(aad, 0, 5);
    cipher.updateAAD(ByteBuffer.wrap(aad, 5, aad.length - 5).asReadOnlyBuffer());
    assertArrayEquals(
        Reference.aead(KEY.getEncoded(), Subject.nonce(), aad, new byte[3]),
        cipher.doFinal(new byte[3]));
  }

  @ParameterizedTest
  @EnumSource(names = {"OCA", "OCA_GMAC"})
  void outputSizesAreNeverNegative(Subject subject) throws GeneralSecurityException {
    assertEquals(Integer.MAX_VALUE, subject.started(ENCRYPT_MODE).getOutputSize(Integer.MAX_VALUE));
    Cipher cipher = subject.started(DECRYPT_MODE);
    assertEquals(0, cipher.getOutputSize(0));
    cipher.update(new byte[100_000]);
    assertEquals(Integer.MAX_VALUE, cipher.getOutputSize(Integer.MAX_VALUE));
  }

  @ParameterizedTest
  @EnumSource(names = {"OCA", "OCA_GMAC"})
  void theJdksCipherStreamsAllocateLinearly(Subject subject) throws Exception {
    byte[] message = Reference.message(4 << 20);
    Cipher encrypting = subject.started(ENCRYPT_MODE);
    Cipher decrypting = subject.started(DECRYPT_MODE);
    long before = Allocation.soFar();
    try (InputStream in =
        new CipherInputStream(
            new CipherInputStream(new ByteArrayInputStream(message), encrypting), decrypting)) {
      assertArrayEquals(message, in.readAllBytes());
    }
    // A new buffer at each read of 512 bytes would come to 4,096 times the message.
    assertTrue(Allocation.soFar() - before < 40L * message.length);
  }

  @Test
  void theShippedVectorsHoldThroughTheProvider() throws Exception {
    for (String name : List.of("cipher", "aead")) {
      JsonObject file =
          JsonParser.parseString(Files.readString(Path.of("test-vectors", name + ".json")))
              .getAsJsonObject();
      for (JsonElement element :
          file.getAsJsonArray("testGroups").get(0).getAsJsonObject().getAsJsonArray("tests")) {
        JsonObject test = element.getAsJsonObject();
        Function<String, byte[]> hex =
            field -> HexFormat.of().parseHex(test.has(field) ? test.get(field).getAsString() : "");
        Callable<byte[]> decrypt =
            () -> {
              Cipher cipher = Cipher.getInstance(file.get("algorithm").getAsString(), PROVIDER);
              cipher.init(
                  DECRYPT_MODE,
                  new SecretKeySpec(hex.apply("key"), "OCA"),
                  test.has("position") && test.get("position").getAsLong() > 0
                      ? new OcaParameterSpec(hex.apply("iv"), test.get("position").getAsLong())
                      : new IvParameterSpec(hex.apply("iv")));
              cipher.updateAAD(hex.apply("aad"));
              return cipher.doFinal(Reference.concat(hex.apply("ct"), hex.apply("tag")));
            };
        if (test.get("result").getAsString().equals("valid")) {
          assertArrayEquals(hex.apply("msg"), decrypt.call());
        } else {
          assertThrows(GeneralSecurityException.class, decrypt::call);
        }
      }
    }
  }

  @Test
  void anInputShorterThanATagLeavesNoAssociatedDataBehind() throws Exception {
    Cipher cipher = Subject.OCA_GMAC.create();
    cipher.init(Cipher.DECRYPT_MODE, Subject.KEY, new IvParameterSpec(new byte[12]));
    cipher.updateAAD(new byte[5]);
    assertThrows(AEADBadTagException.class, () -> cipher.doFinal(new byte[15]));
    byte[] sealed =
        Reference.aead(Subject.KEY.getEncoded(), new byte[12], new byte[0], new byte[3]);
    assertArrayEquals(new byte[3], cipher.doFinal(sealed));
  }
}
