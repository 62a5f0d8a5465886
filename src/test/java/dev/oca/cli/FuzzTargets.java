package dev.oca.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.oca.OcaProvider;
import dev.oca.algebra.FiniteField;
import dev.oca.automata.Rule;
import dev.oca.cli.crypto.SecretFile;
import dev.oca.cli.research.ShardFile;
import dev.oca.cli.vectors.VectorFile;
import dev.oca.cli.vectors.VectorsCommand;
import dev.oca.crypto.OcaMessages;
import dev.oca.reference.Reference;
import dev.oca.stream.OcaStreamException;
import dev.oca.stream.Samples;
import dev.oca.stream.StreamHeader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.Provider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import javax.crypto.AEADBadTagException;
import javax.crypto.spec.SecretKeySpec;

/**
 * The parsers under Jazzer, for scripts/fuzz. Each target swallows only the exceptions that its
 * parser documents, and checks what it can of an accepted input.
 */
public final class FuzzTargets {
  static final List<String> NAMES =
      List.of("stream", "message", "key", "rule", "parameters", "vectors", "shard");
  private static final Provider PROVIDER = new OcaProvider();
  private static final byte[] HEADER = Reference.header(0, 0, 0, new byte[32]);
  private static final byte[] MESSAGE = Reference.message(65_536 + 20);
  private static final byte[] LONG_FILE =
      Reference.stream(Samples.KEY, HEADER, new byte[0], MESSAGE);
  private static final OcaMessages MESSAGES =
      OcaMessages.withKey(new SecretKeySpec(Samples.KEY, "OCA"));
  private static final byte[] SEALED_MESSAGE =
      Reference.sealedMessage(Samples.KEY, new byte[24], new byte[0], Reference.message(9));

  private FuzzTargets() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) throws GeneralSecurityException {
    accepts(System.getProperty("target"), input);
  }

  /** Writes the seeds of the target named into the folder named. */
  public static void main(String[] args) throws IOException {
    int count = 0;
    for (byte[] seed : seeds(args[0])) {
      Files.write(Path.of(args[1], "seed-" + count++), seed);
    }
  }

  static List<byte[]> seeds(String target) throws IOException {
    return switch (target) {
      case "stream" ->
          List.of(Reference.stream(Samples.KEY, HEADER, new byte[0], Reference.message(9)));
      case "message" -> List.of(SEALED_MESSAGE);
      case "key" ->
          List.of(
              Files.readAllBytes(FixturesTest.V1.resolve("key.txt")),
              "ab".repeat(32).getBytes(UTF_16));
      case "rule" ->
          Stream.of("150", "0x7", "1 + X^2 - x", "1435871850")
              .map(rule -> rule.getBytes(UTF_8))
              .toList();
      case "parameters" ->
          List.of(HexFormat.of().parseHex("3012040c" + "07".repeat(12) + "02020100"));
      case "shard" -> List.of(Files.readAllBytes(FixturesTest.V1.resolve("shard-1.json")));
      case "vectors" -> vectorSeeds();
      default -> throw new AssertionError("the targets are " + NAMES);
    };
  }

  /** One small file for each of the cases that run quickly. */
  private static List<byte[]> vectorSeeds() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (String name : VectorsCommand.SHIPPED) {
      JsonObject file =
          JsonParser.parseString(Files.readString(Path.of("test-vectors", name))).getAsJsonObject();
      file.remove("numberOfTests");
      JsonObject group = file.getAsJsonArray("testGroups").get(0).getAsJsonObject();
      for (JsonElement test : group.getAsJsonArray("tests")) {
        group.add("tests", new Gson().toJsonTree(List.of(test)));
        if (!test.getAsJsonObject().has("passphrase") && file.toString().length() < 2000) {
          seeds.add(file.toString().getBytes(UTF_8));
        }
      }
    }
    return seeds;
  }

  static boolean accepts(String target, byte[] input) throws GeneralSecurityException {
    try {
      switch (target) {
        case "stream" -> stream(input);
        case "message" -> {
          return message(input);
        }
        case "key" -> key(input);
        case "rule" -> {
          return rule(input);
        }
        case "parameters" -> parameters(input);
        case "shard" -> new ShardFile().parse(input);
        case "vectors" -> new VectorFile().parse(input);
        default -> throw new AssertionError("the targets are " + NAMES);
      }
      return true;
    } catch (IOException e) {
      assertTrue(!target.equals("stream") || e instanceof OcaStreamException);
      return false;
    }
  }

  /**
   * Tries the input as the end of a two-chunk file, which no fuzzer could forge, and then alone.
   */
  private static void stream(byte[] input) throws IOException {
    byte[] spliced = Reference.concat(Arrays.copyOf(LONG_FILE, 80 + 65_552), input);
    for (Samples.Reader reader :
        List.of(Samples.Reader.STREAM, Samples.Reader.COPY, Samples.Reader.CHANNEL)) {
      for (byte[] file : List.of(spliced, input)) {
        try {
          byte[] plaintext = reader.read(Samples.STREAMS, file);
          assertArrayEquals(Reference.stream(Samples.KEY, HEADER, new byte[0], plaintext), file);
        } catch (OcaStreamException e) {
          assertNotNull(e.getMessage());
        }
      }
    }
    StreamHeader.read(new ByteArrayInputStream(input)).plaintextSize(input.length);
  }

  /** No fuzzer can forge a message, so only the seed opens. */
  private static boolean message(byte[] input) {
    boolean current = MESSAGES.isCurrent(input);
    try {
      assertArrayEquals(Reference.message(9), MESSAGES.open(input, new byte[0]));
    } catch (AEADBadTagException e) {
      assertEquals(current, e.getMessage().contains("was changed"));
      return false;
    }
    assertArrayEquals(SEALED_MESSAGE, input);
    return true;
  }

  private static void key(byte[] input) throws IOException {
    try {
      assertFalse(new SecretFile.PassphraseText().parse(input).isEmpty());
    } catch (IOException e) {
      assertNotNull(e.getMessage());
    }
    assertEquals(32, Samples.parseKeyFile(input).getEncoded().length);
  }

  private static boolean rule(byte[] input) {
    boolean accepted = false;
    for (int size : new int[] {2, 9}) {
      FiniteField field = FiniteField.of(size);
      Rule rule;
      try {
        rule = Rule.parse(field, new String(input, UTF_8));
      } catch (IllegalArgumentException e) {
        // A subclass such as NumberFormatException would be one that leaked.
        assertEquals(IllegalArgumentException.class, e.getClass());
        continue;
      }
      accepted = true;
      // A short product can multiply out to more text than a rule may have.
      if (rule.toString().length() <= 65_536) {
        assertEquals(rule, Rule.parse(field, rule.toString()));
      }
    }
    return accepted;
  }

  private static void parameters(byte[] input) throws IOException, GeneralSecurityException {
    AlgorithmParameters parameters = AlgorithmParameters.getInstance("OCA", PROVIDER);
    parameters.init(input);
    assertArrayEquals(input, parameters.getEncoded());
  }
}
