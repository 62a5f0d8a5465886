package dev.oca.cli.vectors;

import dev.oca.OcaProvider;
import dev.oca.algebra.FiniteField;
import dev.oca.algebra.Polynomial;
import dev.oca.automata.LinearPair;
import dev.oca.automata.Pair;
import dev.oca.cli.console.Json;
import dev.oca.cli.vectors.VectorFile.Check;
import dev.oca.cli.vectors.VectorFile.Mismatch;
import dev.oca.crypto.OcaCipher;
import dev.oca.crypto.OcaGmac;
import dev.oca.crypto.OcaMessages;
import dev.oca.crypto.OcaParameterSpec;
import dev.oca.engine.generator.GeneratorCore;
import dev.oca.engine.generator.Normal;
import dev.oca.engine.keystream.DrivingPair;
import dev.oca.random.OcaRandom;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/** How each kind of vector is run, but for streams. No check looks up a Cipher by name. */
final class VectorChecks {

  private VectorChecks() {}

  static Check forAlgorithm(String algorithm) throws IOException {
    return switch (algorithm) {
      case "OCA-Orbit" -> VectorChecks::orbit;
      case "OCA-Keystream" -> VectorChecks::keystream;
      case "OCA-PairKeystream" -> VectorChecks::pairKeystream;
      case "OCA-Substream" -> VectorChecks::substream;
      case "OCA-Normal" -> VectorChecks::normal;
      case "OCA" -> VectorChecks::cipher;
      case "OCA-Seeded" -> VectorChecks::seeded;
      case "OCA-Generator" -> VectorChecks::generator;
      case "OCA-GMAC" -> VectorChecks::aead;
      case "OCA-Message" -> VectorChecks::message;
      case "OCA-Stream" -> StreamVector::check;
      default -> throw new IOException("the algorithm \"" + algorithm + "\" is not one of OCA's");
    };
  }

  private static void orbit(Json test) throws IOException, Mismatch {
    Pair pair =
        LinearPair.of(
            Polynomial.parse(FiniteField.BINARY, test.text("f")),
            Polynomial.parse(FiniteField.BINARY, test.text("g")));
    BigInteger state = test.bigInteger("state");
    BigInteger steps = test.bigInteger("steps");
    List<BigInteger> ways = new ArrayList<>(List.of(pair.jump(state, steps)));
    if (steps.abs().equals(BigInteger.ONE)) {
      ways.add(steps.signum() > 0 ? pair.step(state) : pair.inverter().invert(state));
    }
    BigInteger expected = test.bigInteger("endState");
    for (BigInteger actual : ways) {
      if (!actual.equals(expected)) {
        throw new Mismatch("endState", "0x" + expected.toString(16), "0x" + actual.toString(16));
      }
    }
  }

  private static void keystream(Json test) throws IOException, Mismatch {
    byte[] expected = test.hex("keystream");
    Mismatch.compare("keystream", expected, crypt(test, true, new byte[expected.length]));
  }

  /** Reads the bytes, and then steps back over them and reads them again. */
  private static void pairKeystream(Json test) throws IOException, Mismatch {
    byte[] expected = test.hex("keystream");
    OcaCipher cipher = new OcaCipher();
    cipher.init(
        false,
        test.hex("key"),
        new OcaParameterSpec(
            test.hex("iv"), test.number("position", Long.MAX_VALUE), test.text("pair")));
    for (String what : List.of("keystream", "keystream after seeking back")) {
      byte[] actual = new byte[expected.length];
      cipher.processBytes(actual, 0, actual.length, actual, 0);
      Mismatch.compare(what, expected, actual);
      cipher.skip(-actual.length);
    }
  }

  private static OcaRandom place(Json test) throws IOException {
    BigInteger index = test.bigInteger("index");
    if (index.bitLength() >= Long.SIZE) {
      throw new IllegalArgumentException("a substream's index is below 2^63");
    }
    OcaRandom random = OcaRandom.seeded(test.hex("seed")).substream(index.longValue());
    random.skip(test.number("position", Long.MAX_VALUE));
    return random;
  }

  private static void substream(Json test) throws IOException, Mismatch {
    byte[] expected = test.hex("output");
    byte[] actual = new byte[expected.length];
    place(test).nextBytes(actual);
    Mismatch.compare("output", expected, actual);
  }

  private static void normal(Json test) throws IOException, Mismatch {
    byte[] expected = test.hex("normals");
    byte[] given = test.has("longs") ? test.hex("longs") : expected;
    if (expected.length % Double.BYTES != 0 || given.length != expected.length) {
      throw new IOException("the field \"normals\" must have 8 bytes for each long");
    }
    ByteBuffer longs = ByteBuffer.wrap(given);
    DoubleSupplier next =
        test.has("longs") ? () -> Normal.of(longs.getLong()) : place(test)::nextNormal;
    ByteBuffer actual = ByteBuffer.allocate(expected.length);
    while (actual.hasRemaining()) {
      actual.putDouble(next.getAsDouble());
    }
    Mismatch.compare("normals", expected, actual.array());
  }

  private static void cipher(Json test) throws IOException, Mismatch {
    Mismatch.compare("ct", test.hex("ct"), crypt(test, true, test.hex("msg")));
    Mismatch.compare("msg", test.hex("msg"), crypt(test, false, test.hex("ct")));
  }

  private static byte[] crypt(Json test, boolean encrypting, byte[] bytes) throws IOException {
    OcaCipher cipher = new OcaCipher();
    cipher.init(encrypting, test.hex("key"), test.hex("iv"));
    cipher.seekTo(test.number("position", Long.MAX_VALUE));
    cipher.processBytes(bytes, 0, bytes.length, bytes, 0);
    return bytes;
  }

  private static void seeded(Json test) throws IOException, Mismatch {
    byte[] expected = test.hex("output");
    byte[] actual = new byte[expected.length];
    OcaProvider.seededRandom(test.hex("seed")).nextBytes(actual);
    Mismatch.compare("output", expected, actual);
  }

  private static void generator(Json test) throws IOException, Mismatch {
    byte[] entropy = test.hex("entropy");
    if (entropy.length != GeneratorCore.SEED_BYTES) {
      throw new IOException("the field \"entropy\" must have 48 bytes");
    }
    GeneratorCore core = new GeneratorCore(DrivingPair.standard());
    core.start(entropy);
    for (Json step : test.objects("steps")) {
      if (step.has("mix")) {
        core.mix(step.hex("mix"));
        continue;
      }
      byte[] expected = step.hex("output");
      if (expected.length % GeneratorCore.BLOCK_BYTES != 0) {
        throw new IOException("the field \"output\" must be whole blocks of 16 bytes");
      }
      byte[] actual = new byte[expected.length];
      core.batch(actual, 0, actual.length);
      Mismatch.compare("output", expected, actual);
    }
  }

  private static void aead(Json test) throws IOException, GeneralSecurityException, Mismatch {
    byte[] ct = test.hex("ct");
    byte[] tag = test.hex("tag");
    byte[] sealed = ByteBuffer.allocate(ct.length + tag.length).put(ct).put(tag).array();
    byte[] opened = start(test, false).doFinal(sealed);
    Mismatch.compare("msg", test.hex("msg"), opened);
    Mismatch.compare("ct and tag", sealed, start(test, true).doFinal(opened));
  }

  /** A new message has a nonce of its own, so sealing is checked by opening that too. */
  private static void message(Json test) throws IOException, GeneralSecurityException, Mismatch {
    List<SecretKey> keys = new ArrayList<>(List.of(new SecretKeySpec(test.hex("key"), "OCA")));
    if (test.has("oldKey")) {
      keys.add(new SecretKeySpec(test.hex("oldKey"), "OCA"));
    }
    OcaMessages messages = OcaMessages.withKeys(keys);
    byte[] context = test.hex("context");
    byte[] opened = messages.open(test.hex("sealed"), context);
    Mismatch.compare("msg", test.hex("msg"), opened);
    byte[] again = OcaMessages.withKey(keys.get(0)).open(messages.seal(opened, context), context);
    Mismatch.compare("msg, sealed again", opened, again);
  }

  private static OcaGmac start(Json test, boolean encrypting) throws IOException {
    OcaGmac aead = new OcaGmac();
    aead.init(encrypting, test.hex("key"), test.hex("iv"));
    byte[] aad = test.hex("aad");
    aead.updateAad(aad, 0, aad.length);
    return aead;
  }
}
