package dev.oca.jca;

import static dev.oca.jca.Subject.KEY;
import static dev.oca.jca.Subject.PROVIDER;
import static javax.crypto.Cipher.DECRYPT_MODE;
import static javax.crypto.Cipher.ENCRYPT_MODE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.automata.Pair;
import dev.oca.catalogue.Catalogue;
import dev.oca.crypto.OcaCipher;
import dev.oca.crypto.OcaParameterSpec;
import dev.oca.random.OcaRandomParameters;
import dev.oca.reference.Reference;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.AlgorithmParameters;
import java.security.InvalidAlgorithmParameterException;
import java.security.Security;
import java.security.spec.InvalidParameterSpecException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import javax.crypto.SealedObject;
import javax.crypto.spec.IvParameterSpec;
import org.bouncycastle.asn1.ASN1EncodableVector;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.DERUTF8String;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cipher OCA on the catalogue's other pairs. */
class PairCipherTest {
  private static final byte[] NONCE = Subject.nonce();

  private static byte[] expected(String name, long position, int length) {
    Pair pair = Catalogue.byName(name).orElseThrow().pair();
    BigInteger f = pair.f().polynomial().orElseThrow().toInteger();
    BigInteger g = pair.g().polynomial().orElseThrow().toInteger();
    return Reference.pairKeystream(f, g, KEY.getEncoded(), NONCE, position, length);
  }

  private static Cipher started(int mode, long position, String pair) throws Exception {
    Cipher cipher = Subject.OCA.create();
    cipher.init(mode, KEY, new OcaParameterSpec(NONCE, position, pair));
    return cipher;
  }

  static Stream<String> smallPairs() {
    return Stream.concat(
        IntStream.rangeClosed(3, 6)
            .boxed()
            .flatMap(d -> Catalogue.byDiameter(d).stream())
            .map(Catalogue.Entry::name),
        Stream.of("d7-76", "d8-372", "d9-1072"));
  }

  @ParameterizedTest
  @MethodSource("smallPairs")
  void aWholePeriodIsRightAndOneByteMoreIsRefused(String name) throws Exception {
    Pair pair = Catalogue.byName(name).orElseThrow().pair();
    int length = 16 * (pair.states().intValueExact() - 1);
    byte[] expected = expected(name, 0, length);
    Cipher cipher = started(ENCRYPT_MODE, 0, name);
    ByteBuffer tooLong = ByteBuffer.allocate(length + 1);
    String refusal =
        assertThrows(
                IllegalStateException.class,
                () -> cipher.update(tooLong, ByteBuffer.allocate(length + 1)))
            .getMessage();
    String longer = "d" + (pair.diameter() + 1) + "-1";
    assertTrue(refusal.endsWith("the pair " + longer + " is long enough"), refusal);
    assertEquals(0, tooLong.position());
    assertArrayEquals(expected, cipher.update(new byte[length]));
    assertThrows(IllegalStateException.class, () -> cipher.update(new byte[1]));
    assertEquals(length + 1, started(ENCRYPT_MODE, 0, longer).doFinal(new byte[length + 1]).length);
    assertThrows(
        IllegalArgumentException.class, () -> new OcaParameterSpec(NONCE, length + 1, name));
  }

  static IntStream diameters() {
    return IntStream.rangeClosed(3, 64);
  }

  @ParameterizedTest
  @MethodSource("diameters")
  void everyDiameterSeeksBothWaysUpToItsEnd(int diameter) {
    String name = "d" + diameter + "-1";
    long limit = diameter > 25 ? 1L << 52 : 16 * ((1L << (2 * diameter - 2)) - 1);
    OcaCipher cipher = new OcaCipher();
    cipher.init(false, KEY.getEncoded(), new OcaParameterSpec(NONCE, limit, name));
    assertThrows(IllegalStateException.class, () -> cipher.returnByte((byte) 0));
    assertThrows(IllegalArgumentException.class, () -> cipher.skip(1));
    int length = (int) Math.min(limit / 2, 4500);
    for (long position :
        new long[] {limit - length, 3, new Random(diameter).nextLong(limit - length)}) {
      byte[] bytes = new byte[length];
      cipher.skip(position - cipher.getPosition());
      cipher.processBytes(bytes, 0, length, bytes, 0);
      assertArrayEquals(expected(name, position, length), bytes);
    }
  }

  @Test
  void oneCipherGoesFromPairToPairAndOca128IsTheSameWhenNamed() throws Exception {
    Cipher cipher = started(ENCRYPT_MODE, 0, "D33-1");
    assertArrayEquals(expected("d33-1", 0, 50), cipher.doFinal(new byte[50]));
    assertThrows(
        InvalidAlgorithmParameterException.class,
        () -> cipher.init(ENCRYPT_MODE, KEY, new OcaParameterSpec(NONCE, 0, "d33-1")));
    cipher.init(ENCRYPT_MODE, KEY, new OcaParameterSpec(NONCE, 0, "OCA128"));
    assertArrayEquals(Subject.OCA.sealed(new byte[50]), cipher.doFinal(new byte[50]));
    assertArrayEquals(
        Subject.OCA.started(ENCRYPT_MODE).getParameters().getEncoded(),
        cipher.getParameters().getEncoded());
  }

  private static byte[] der(long position, String pair) throws IOException {
    ASN1EncodableVector fields = new ASN1EncodableVector();
    fields.add(new DEROctetString(NONCE));
    if (position != 0) {
      fields.add(new ASN1Integer(position));
    }
    fields.add(new DERUTF8String(pair));
    return new DERSequence(fields).getEncoded();
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 12, 3072})
  void thePairSurvivesItsEncoding(long position) throws Exception {
    byte[] encoded = started(ENCRYPT_MODE, position, "d11-11880").getParameters().getEncoded();
    assertArrayEquals(der(position, "d11-11880"), encoded);
    AlgorithmParameters read = AlgorithmParameters.getInstance("OCA", PROVIDER);
    assertThrows(IOException.class, () -> read.init(Arrays.copyOf(encoded, encoded.length + 1)));
    for (String other : new String[] {"oca128", "D11-1", "d3-3", "d129-1", ""}) {
      assertThrows(IOException.class, () -> read.init(der(position, other)));
    }
    read.init(encoded);
    assertThrows(
        InvalidParameterSpecException.class, () -> read.getParameterSpec(IvParameterSpec.class));
    Cipher cipher = Subject.OCA.create();
    cipher.init(DECRYPT_MODE, KEY, read);
    assertArrayEquals(expected("d11-11880", position, 40), cipher.doFinal(new byte[40]));
    assertArrayEquals(expected("d11-11880", position, 40), cipher.doFinal(new byte[40]));
  }

  @Test
  void thePairSurvivesInASealedObject() throws Exception {
    Security.addProvider(PROVIDER);
    try {
      assertEquals(
          "hello", new SealedObject("hello", started(ENCRYPT_MODE, 7, "d33-1")).getObject(KEY));
    } finally {
      Security.removeProvider(PROVIDER.getName());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "d3-3, not a name",
    "'', the pair is not a name",
    "a\u001bb, the pair is not a name",
    "d129-1, up to 65",
    "d257-1, up to 65"
  })
  void aPairThatCannotDriveTheCipherIsRefused(String name, String cause) {
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> new OcaParameterSpec(NONCE, 0, name))
            .getMessage()
            .contains(cause));
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> new OcaRandomParameters(name))
            .getMessage()
            .contains(cause));
  }

  @Test
  void theAeadStaysOnOca128() throws Exception {
    Cipher aead = Subject.OCA_GMAC.create();
    assertTrue(
        assertThrows(
                InvalidAlgorithmParameterException.class,
                () -> aead.init(ENCRYPT_MODE, KEY, new OcaParameterSpec(NONCE, 0, "d33-1")))
            .getMessage()
            .contains("oca128 alone"));
  }
}
