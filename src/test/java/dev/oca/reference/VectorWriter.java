package dev.oca.reference;

import static dev.oca.reference.Reference.ascending;
import static dev.oca.reference.Reference.flip;
import static dev.oca.reference.Reference.message;
import static dev.oca.reference.VectorSet.EXTERNAL;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.oca.support.io.Resource;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Makes test-vectors/ from the reference and from known-answers.json, and never from the product.
 */
public final class VectorWriter {
  static final byte[] KEY = ascending(0, 32);
  static final byte[] NONCE = ascending(0x40, 24);

  private VectorWriter() {}

  /** Returns each file's text by name. */
  public static Map<String, String> files() {
    return Map.ofEntries(
        Map.entry("orbit.json", orbit().text()),
        Map.entry("keystream.json", keystream().text()),
        Map.entry("cipher.json", cipher().text()),
        Map.entry("seeded.json", seeded().text()),
        Map.entry("generator.json", generator().text()),
        Map.entry("aead.json", aead().text()),
        Map.entry("message.json", MessageVectors.build().text()),
        Map.entry("pair-keystream.json", PairVectors.keystreams().text()),
        Map.entry("substream.json", PairVectors.substreams().text()),
        Map.entry("normal.json", NormalVectors.build().text()),
        Map.entry("stream.json", StreamVectors.build().text()));
  }

  /** Writes them into the folder named. */
  public static void main(String[] args) throws IOException {
    for (Map.Entry<String, String> file : files().entrySet()) {
      Files.writeString(Path.of(args[0], file.getKey()), file.getValue());
    }
  }

  static List<JsonObject> known(String kind) {
    JsonObject all =
        JsonParser.parseString(
                new String(Resource.bytes(VectorWriter.class, "known-answers.json"), UTF_8))
            .getAsJsonObject();
    return all.getAsJsonArray(kind).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  static byte[] hex(JsonObject object, String name) {
    return HexFormat.of().parseHex(object.get(name).getAsString());
  }

  private static VectorSet orbit() {
    VectorSet set =
        new VectorSet("OCA-Orbit", "H applied to a state a number of times, of either sign.");
    for (JsonObject known : known("orbit")) {
      set.add(
          "H to the power " + known.get("steps").getAsString(),
          EXTERNAL,
          true,
          "f",
          known.get("f"),
          "g",
          known.get("g"),
          "state",
          known.get("state"),
          "steps",
          known.get("steps"),
          "endState",
          known.get("result"));
    }
    BigInteger ends = BigInteger.ONE.setBit(256);
    for (BigInteger[] pair :
        new BigInteger[][] {
          {BigInteger.valueOf(0x1f), BigInteger.valueOf(0x1d)},
          {ends, ends.setBit(1).setBit(64).setBit(255)}
        }) {
      BigInteger state =
          new BigInteger(1, message(64)).shiftRight(512 - 2 * (pair[0].bitLength() - 1)).setBit(0);
      for (int steps : new int[] {1, 1001}) {
        BigInteger end =
            BinaryMatrix.sylvester(pair[0], pair[1]).powerTimes(BigInteger.valueOf(steps), state);
        String comment = "diameter " + pair[0].bitLength();
        set.add(
            comment + ", forwards",
            "Normal",
            true,
            "f",
            hex(pair[0]),
            "g",
            hex(pair[1]),
            "state",
            hex(state),
            "steps",
            "" + steps,
            "endState",
            hex(end));
        set.add(
            comment + ", backwards",
            "Normal",
            true,
            "f",
            hex(pair[0]),
            "g",
            hex(pair[1]),
            "state",
            hex(end),
            "steps",
            "-" + steps,
            "endState",
            hex(state));
      }
    }
    set.add(
        "the rules share the factor 1+x, so H has no inverse",
        "NotOrthogonal",
        false,
        "f",
        "0x9",
        "g",
        "0xf",
        "state",
        "0x1",
        "steps",
        "-1",
        "endState",
        "0x0");
    return set;
  }

  private static String hex(BigInteger number) {
    return "0x" + number.toString(16);
  }

  private static VectorSet keystream() {
    VectorSet set = new VectorSet("OCA-Keystream", "The keystream of Cipher OCA from a position.");
    for (JsonObject known : known("keystream")) {
      set.add(
          "position "
              + known.get("position")
              + ", nonce of "
              + hex(known, "nonce").length
              + " bytes",
          EXTERNAL,
          true,
          "key",
          known.get("key"),
          "iv",
          known.get("nonce"),
          "position",
          known.get("position"),
          "keystream",
          known.get("keystream"));
    }
    for (byte[] nonce : List.of(ascending(0x40, 32), Arrays.copyOf(ascending(0x40, 12), 13))) {
      set.add(
          nonce.length == 32
              ? "the longest nonce"
              : "a zero byte after a nonce makes another nonce",
          "Normal",
          true,
          "key",
          KEY,
          "iv",
          nonce,
          "position",
          0,
          "keystream",
          Reference.cipher(KEY, nonce, 0, new byte[48]));
    }
    set.add(
        "more than the 256 states that prime the recurrence",
        "Normal",
        true,
        "key",
        KEY,
        "iv",
        NONCE,
        "position",
        0,
        "keystream",
        Reference.cipher(KEY, NONCE, 0, new byte[4500]));
    set.add(
        "one byte past 2^52",
        "PastLimit",
        false,
        "key",
        KEY,
        "iv",
        NONCE,
        "position",
        1L << 52,
        "keystream",
        new byte[1]);
    return set;
  }

  private static VectorSet cipher() {
    VectorSet set =
        new VectorSet("OCA", "Cipher OCA: the message XOR the keystream from a position.");
    for (long position : new long[] {0, (1L << 32) - 5}) {
      for (int length : new int[] {0, 1, 15, 16, 17, 100}) {
        set.add(
            "length " + length + " at position " + position,
            "Normal",
            true,
            "key",
            KEY,
            "iv",
            NONCE,
            "position",
            position,
            "msg",
            message(length),
            "ct",
            Reference.cipher(KEY, NONCE, position, message(length)));
      }
    }
    for (int[] sizes : new int[][] {{16, 24}, {33, 24}, {32, 11}, {32, 33}}) {
      set.add(
          "a key of " + sizes[0] + " bytes and a nonce of " + sizes[1],
          "WrongSize",
          false,
          "key",
          ascending(0, sizes[0]),
          "iv",
          ascending(0x40, sizes[1]),
          "position",
          0,
          "msg",
          "",
          "ct",
          "");
    }
    return set;
  }

  private static VectorSet seeded() {
    VectorSet set = new VectorSet("OCA-Seeded", "The first bytes of the reproducible generator.");
    for (JsonObject known : known("seeded")) {
      set.add(
          "the ASCII word seed",
          EXTERNAL,
          true,
          "seed",
          known.get("seed"),
          "output",
          known.get("output"));
    }
    for (int length : new int[] {0, 1, 100}) {
      set.add(
          "a seed of length " + length,
          "Normal",
          true,
          "seed",
          message(length),
          "output",
          Reference.seeded(message(length), 67));
    }
    return set;
  }

  private static VectorSet generator() {
    VectorSet set =
        new VectorSet(
            "OCA-Generator",
            "The core of SecureRandom OCA, given its entropy and its batch sizes.");
    // A negative size stands for mixing in that many bytes.
    generatorCase(set, "two batches: the provider's self-test", ascending(0, 48), 16, 16);
    generatorCase(set, "zero entropy: bit 0 of the state is set", new byte[48], 64, 0, 32);
    generatorCase(
        set, "input mixed in before and between batches", message(48), -32, 48, -5, -70, 48);
    generatorCase(
        set, "a rekey after the recurrence has taken over", ascending(0x80, 48), 4352, 64);
    return set;
  }

  private static void generatorCase(VectorSet set, String comment, byte[] entropy, int... sizes) {
    Reference.Core core = new Reference.Core(entropy);
    List<JsonObject> steps = new ArrayList<>();
    for (int size : sizes) {
      if (size < 0) {
        core.mix(message(-size));
      }
      steps.add(
          size < 0
              ? VectorSet.object("mix", message(-size))
              : VectorSet.object("output", core.batch(size)));
    }
    set.add(comment, "Normal", true, "entropy", entropy, "steps", steps);
  }

  private static VectorSet aead() {
    VectorSet set = new VectorSet("OCA-GMAC", "Cipher OCA-GMAC, with a 16-byte tag.");
    for (JsonObject known : known("aead")) {
      aeadCase(
          set,
          hex(known, "aad").length
              + " bytes of aad and "
              + hex(known, "msg").length
              + " of message",
          EXTERNAL,
          hex(known, "key"),
          hex(known, "iv"),
          hex(known, "aad"),
          hex(known, "msg"),
          hex(known, "ctAndTag"));
    }
    byte[] aad = message(13);
    byte[] msg = message(33);
    for (int length : new int[] {12, 32}) {
      byte[] nonce = ascending(0x40, length);
      aeadCase(
          set,
          "a nonce of " + length + " bytes",
          "Normal",
          KEY,
          nonce,
          aad,
          message(300),
          Reference.aead(KEY, nonce, aad, message(300)));
    }
    byte[] sealed = Reference.aead(KEY, NONCE, aad, msg);
    aeadCase(
        set,
        "the first bit of the tag is flipped",
        "ModifiedTag",
        KEY,
        NONCE,
        aad,
        msg,
        flip(sealed, 8 * 33));
    aeadCase(
        set,
        "the last bit of the tag is flipped",
        "ModifiedTag",
        KEY,
        NONCE,
        aad,
        msg,
        flip(sealed, 8 * 49 - 1));
    aeadCase(
        set,
        "the tag has 12 bytes",
        "ModifiedTag",
        KEY,
        NONCE,
        aad,
        msg,
        Arrays.copyOf(sealed, 45));
    aeadCase(
        set, "there is no tag at all", "ModifiedTag", KEY, NONCE, aad, new byte[0], new byte[0]);
    aeadCase(
        set,
        "a bit of the ciphertext is flipped",
        "ModifiedCiphertext",
        KEY,
        NONCE,
        aad,
        flip(msg, 9),
        flip(sealed, 9));
    aeadCase(
        set, "a bit of the aad is flipped", "ModifiedAad", KEY, NONCE, flip(aad, 3), msg, sealed);
    aeadCase(
        set,
        "a byte has moved from the ciphertext to the aad",
        "ModifiedAad",
        KEY,
        NONCE,
        Reference.concat(aad, Arrays.copyOf(sealed, 1)),
        message(32),
        Arrays.copyOfRange(sealed, 1, 49));
    aeadCase(set, "another nonce", "WrongNonce", KEY, flip(NONCE, 0), aad, msg, sealed);
    aeadCase(set, "another key", "WrongKey", flip(KEY, 0), NONCE, aad, msg, sealed);
    aeadCase(
        set,
        "a nonce of 11 bytes",
        "WrongSize",
        KEY,
        ascending(0x40, 11),
        aad,
        msg,
        Reference.aead(KEY, ascending(0x40, 11), aad, msg));
    return set;
  }

  private static void aeadCase(
      VectorSet set,
      String comment,
      String flag,
      byte[] key,
      byte[] nonce,
      byte[] aad,
      byte[] msg,
      byte[] sealed) {
    set.add(
        comment,
        flag,
        flag.equals(EXTERNAL) || flag.equals("Normal"),
        "key",
        key,
        "iv",
        nonce,
        "aad",
        aad,
        "msg",
        msg,
        "ct",
        Arrays.copyOf(sealed, msg.length),
        "tag",
        Arrays.copyOfRange(sealed, msg.length, sealed.length));
  }
}
