package dev.oca.reference;

import static dev.oca.reference.Reference.ascending;
import static dev.oca.reference.Reference.flip;
import static dev.oca.reference.Reference.message;
import static dev.oca.reference.VectorWriter.KEY;
import static dev.oca.reference.VectorWriter.hex;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.gson.JsonObject;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The vectors of the encrypted stream. */
final class StreamVectors {
  private static final byte[] SALT = ascending(0x80, 32);
  private static final byte[] HEADER = Reference.header(0, 0, 0, SALT);
  private static final byte[] NONE = new byte[0];
  private static final int SEALED = 65_552;

  private final VectorSet set =
      new VectorSet(
          "OCA-Stream", "Version 1 of the encrypted stream. Message byte i is i mod 251.");

  private StreamVectors() {}

  static VectorSet build() {
    StreamVectors vectors = new StreamVectors();
    vectors.valid();
    vectors.shortAndInvalid();
    vectors.longAndInvalid();
    return vectors.set;
  }

  private void valid() {
    for (JsonObject known : VectorWriter.known("file")) {
      JsonObject cost = known.getAsJsonObject("argon2");
      byte[] header =
          cost == null
              ? Reference.header(0, 0, 0, hex(known, "salt"))
              : Reference.header(
                  cost.get("memoryKiB").getAsInt(),
                  cost.get("passes").getAsInt(),
                  cost.get("lanes").getAsInt(),
                  hex(known, "salt"));
      String comment =
          known.get("msgLength")
              + " bytes under a "
              + (cost == null ? "key" : "passphrase")
              + (hex(known, "context").length == 0 ? "" : " and a context");
      set.add(
          comment,
          VectorSet.EXTERNAL,
          true,
          "key",
          known.get("key"),
          "passphrase",
          known.get("passphrase"),
          "context",
          known.get("context"),
          "msgLength",
          known.get("msgLength"),
          "header",
          header,
          "fileSha256",
          known.get("fileSha256"),
          "file",
          known.get("file"));
    }
    String decomposed = Normalizer.normalize("crème brûlée", Normalizer.Form.NFD);
    byte[] header = Reference.header(8, 1, 1, SALT);
    byte[] file = Reference.stream(Reference.stretch(decomposed, header), header, NONE, message(5));
    set.add(
        "decomposed accents, at the lowest cost",
        "Normal",
        true,
        "passphrase",
        decomposed,
        "context",
        "",
        "msgLength",
        5,
        "header",
        header,
        "fileSha256",
        Reference.sha256(file),
        "file",
        file);
    set.add(
        "another passphrase",
        "WrongKey",
        false,
        "passphrase",
        "creme brulee",
        "context",
        "",
        "msgLength",
        5,
        "file",
        file,
        "error",
        "WrongKey");
    invalid("a key for a passphrase's file", "WrongKey", file);
    for (int[] cost :
        new int[][] {
          {(1 << 20) + 1, 3, 4}, {-1, 3, 4}, {64, 17, 4}, {256, 3, 17}, {64, 0, 4}, {31, 3, 4}
        }) {
      invalid(
          "a cost of "
              + Integer.toUnsignedString(cost[0])
              + " KiB, "
              + cost[1]
              + " passes, "
              + cost[2]
              + " lanes",
          "CostLimit",
          Arrays.copyOf(Reference.header(cost[0], cost[1], cost[2], SALT), 96));
    }
  }

  private void shortAndInvalid() {
    byte[] file = Reference.stream(KEY, HEADER, NONE, message(5));
    invalid("a bit of the signature is flipped", "NotOcaStream", flip(file, 8));
    invalid(
        "CRLF became LF",
        "NotOcaStream",
        new String(file, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1));
    invalid("version 3", "UnsupportedVersion", flip(file, 8 * 8 + 1));
    invalid("an unknown kind of secret", "NotOcaStream", flip(file, 8 * 9 + 1));
    invalid("a cost beside a key", "NotOcaStream", flip(file, 8 * 14));
    invalid("a bit of the salt is flipped", "WrongKey", flip(file, 8 * 16));
    invalid("a bit of the header tag is flipped", "WrongKey", flip(file, 8 * 79));
    invalid(
        "made with another key",
        "WrongKey",
        Reference.stream(flip(KEY, 0), HEADER, NONE, message(5)));
    invalid(
        "made with another context",
        "WrongKey",
        Reference.stream(KEY, HEADER, new byte[1], message(5)));
    invalid("a bit of the ciphertext is flipped", "DamagedChunk", flip(file, 8 * 80));
    invalid("a bit of the chunk's tag is flipped", "DamagedChunk", flip(file, 8 * 100));
    invalid("a byte is appended", "DamagedChunk", Arrays.copyOf(file, 102));
    invalid("the last byte is cut off", "DamagedChunk", Arrays.copyOf(file, 100));
    for (int length : new int[] {0, 40, 80, 95}) {
      invalid("cut to " + length + " bytes", "TruncatedStream", Arrays.copyOf(file, length));
    }
  }

  private void invalid(String comment, String error, byte[] file) {
    set.add(
        comment,
        error,
        false,
        "key",
        KEY,
        "context",
        "",
        "msgLength",
        5,
        "file",
        file,
        "error",
        error);
  }

  private void longAndInvalid() {
    int one = 80 + SEALED;
    int two = one + SEALED;
    int end = two + SEALED;
    spliced("cut at a chunk boundary", "TruncatedStream", 0, two);
    spliced("cut 16 bytes after a chunk boundary", "TruncatedStream", 0, two + 16);
    spliced("cut inside a chunk", "DamagedChunk", 0, two + 1000);
    spliced("two chunks are swapped", "DamagedChunk", 0, 80, one, two, 80, one, two, end);
    spliced("a chunk is repeated", "DamagedChunk", 0, one, 80, end);
    spliced("a chunk is dropped", "DamagedChunk", 0, one, two, end);
    spliced("a byte follows a full last chunk", "DamagedChunk", 0, end, 0, 1);
  }

  private void spliced(String comment, String error, int... ends) {
    int length = 3 * 65_536;
    List<JsonObject> pieces =
        IntStream.range(0, ends.length / 2)
            .mapToObj(i -> VectorSet.object("from", ends[2 * i], "to", ends[2 * i + 1]))
            .toList();
    set.add(
        comment,
        error,
        false,
        "key",
        KEY,
        "context",
        "",
        "msgLength",
        length,
        "header",
        HEADER,
        "fileSha256",
        Reference.sha256(Reference.stream(KEY, HEADER, NONE, message(length))),
        "pieces",
        pieces,
        "error",
        error);
  }
}
