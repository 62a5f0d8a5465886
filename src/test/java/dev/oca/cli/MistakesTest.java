package dev.oca.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.reference.Reference;
import dev.oca.stream.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** What a new user types, and the remedy that comes back. */
class MistakesTest {
  private static final Path KEY = FixturesTest.V1.resolve("key.txt");
  private static final Pattern JARGON =
      Pattern.compile(
          "(?i)index|positional|parameter|\\b(int|long|integer|boolean)\\b|java\\.|exception|null");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "decrpyt | did you mean decrypt?",
        "help catalog | did you mean catalogue?",
        "version | did you mean --version?",
        "draw cycle | did you mean cycles?",
        "draw | missing PICTURE: one of squares, cycles",
        "draw squares | give two rules",
        "random --byte 3 | did you mean --bytes?",
        "random --format bas64 | did you mean base64?",
        "random 16 | one word too many",
        "random --bytes 1.5 | not a size",
        "random --bytes 1 --bytes 2 | --bytes is given twice",
        "search -d 99999999999 | out of range",
        "merge a new/ | ends with a slash",
        "pair 5 7 | a decimal is a Wolfram code, and a polynomial is written in hex; did you mean 0x5 0x7?",
        "orbit 0x5 7 --state 1 | did you mean 0x5 0x7?",
        "pair 90 | give the second after 90",
        "draw system 1+x+x^2 | give the second",
        "pair -90 150 | codes are not negative",
        "pair 1d 0x15 | write 0x1d",
        "pair oca12 | did you mean oca128?",
        "catalogue d5 | did you mean d5-1?",
        "draw squares 90 150 -o x.PNG | pictures are SVG"
      })
  void eachMistakeGetsItsRemedy(String command, String remedy) {
    Run.line(command).fails(2, remedy);
  }

  @Test
  void noCommandAnswersInTheParsersWords() {
    for (CommandLine command : Main.commandLine("").getSubcommands().values()) {
      String name = command.getCommandName();
      assertEquals(Run.of(name, "--help").ok(), Run.of("help", name).ok());
      assertPlain(Run.of(name, "a", "b", "c", "d"));
      assertPlain(Run.of(name, "--zzz"));
      for (OptionSpec option : command.getCommandSpec().options()) {
        if (option.arity().min() > 0) {
          assertPlain(Run.of(name, option.longestName()));
        }
        assertPlain(Run.of(name, option.longestName() + "=?", "--zzz"));
      }
    }
  }

  private static void assertPlain(Run run) {
    assertTrue(run.status != 0 && !JARGON.matcher(run.err).find(), run.err);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-p SECRET | -p takes no value",
        "-p SECRET README.md | -p takes no value",
        "README.md -p SECRET | -p takes no value",
        "-pSECRET | -p takes no value",
        "-phSECRET | -p takes no value",
        "-p --SECRET | -p takes no value",
        "-p=SECRET | -p takes no value",
        "--passphrase=SECRET | -p takes no value",
        "--password=SECRET | -p takes no value",
        "--passphrase-file SECRET | never the passphrase itself",
        "--passphrase-file SECRET/ | ends with a slash",
        "-k SECRET | never the key itself",
        "--key=SECRET | never the key itself",
        "-k SECRET -p | only one of",
        "-k --passphrase=SECRET | needs its KEYFILE",
        "-k README.md README.md SECRET | one word too many"
      })
  void aSecretInTheWrongPlaceIsNeverRepeated(String words, String remedy) {
    for (String command : List.of("encrypt", "decrypt")) {
      for (String secret : List.of("sesame", "5e".repeat(32), "z".repeat(300))) {
        byte[] stream = new Run(new byte[0], "encrypt", "-k", KEY).bytes;
        byte[] input =
            words.contains("passphrase-file")
                ? Reference.concat(Reference.header(8, 1, 1, new byte[32]), new byte[48])
                : stream;
        Run run =
            new Run(
                input, (Object[]) (command + " " + words.replace("SECRET", secret)).split(" ", -1));
        assertTrue(run.status != 0 && run.err.contains(remedy), run.err);
        assertFalse((run.out + run.err).contains(secret.substring(1, 6)), run.err);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "keygen KEY",
        "inspect KEY",
        "KEY",
        "inspect KEYf",
        "keystream -k KEY --nonce 00 --bytes 1"
      })
  void aKeyTypedAsAnyArgumentIsNeverRepeated(String command) {
    Run run = Run.line(command.replace("KEY", "5e".repeat(32)));
    assertTrue(run.status != 0 && !run.err.contains("5e5e"), run.err);
  }

  @Test
  void aDashIsStandardInputUnlessTheDataComesFromThere() throws IOException {
    Path sealed = FixturesTest.V1.resolve("key.oca");
    byte[] key = Files.readAllBytes(KEY);
    Path plain = Files.writeString(folder.resolve("plain"), "hello");
    assertEquals(
        "hello",
        new Run(new Run(key, "encrypt", "-k", "-", plain).bytes, "decrypt", "-k", KEY).ok());
    assertEquals(
        HexFormat.of().formatHex(Reference.cipher(Samples.KEY, new byte[12], 0, new byte[1536])),
        new Run(key, "keystream", "-k", "-", "--nonce", "0x" + "00".repeat(12), "--bytes", "1.5K")
            .ok());
    assertArrayEquals(
        Reference.message(100),
        new Run(
                Files.readAllBytes(FixturesTest.V1.resolve("passphrase.txt")),
                "decrypt",
                "--passphrase-file",
                "-",
                FixturesTest.V1.resolve("passphrase.oca"))
            .bytes);
    assertEquals(
        "1 of 1 pairs proved maximal",
        new Run("90 150".getBytes(UTF_8), "catalogue", "--verify", "--file", "-").ok());
    assertTrue(
        new Run(Files.readAllBytes(Path.of("test-vectors/seeded.json")), "vectors", "-")
            .ok()
            .endsWith("4 passed, 0 failed"));
    new Run(key, "merge", "-").fails(1, "standard input: not valid JSON");
    new Run(key, "encrypt", "-k", "-").fails(2, "cannot both come from standard input");
    new Run(Files.readAllBytes(sealed), "decrypt", "--passphrase-file", "-", "-")
        .fails(2, "cannot both");
  }

  @Test
  void aStateMayBeBinaryAndADecimalThatLooksBinaryGetsAWarning() {
    assertEquals(
        Run.line("orbit 90 150 --state 5").ok(), Run.line("orbit 90 150 --state 0b0101").ok());
    for (String command : List.of("orbit", "pair", "draw spacetime")) {
      Run run = Run.line(command + " 90 150 --state 0010");
      assertEquals(Run.line(command + " 90 150 --state 10").ok(), run.out.stripTrailing());
      assertEquals(
          "oca: warning: --state 0010 is decimal; for binary, write 0b0010", run.err.strip());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "draw cycles 90 150, --state 2",
    "draw system 90 150, --steps 2",
    "draw squares 90 150, --diameter 4",
    "draw distribution -d 3, --state 2",
    "orbit 90 150 --state 1, --inverter debruijn"
  })
  void anOptionWithNoEffectGetsAWarning(String command, String option) {
    Run run = Run.line(command + " " + option);
    assertEquals(Run.line(command).ok(), run.out.stripTrailing());
    assertTrue(
        run.err.startsWith("oca: warning: " + option.split(" ", -1)[0] + " has no effect"),
        run.err);
  }

  /** Asking first would fail here in another way, or wait for an answer. */
  @Test
  void theHeaderIsCheckedBeforeAPassphraseIsAskedFor() {
    Run.of("decrypt", "-p", KEY).fails(1, "not an OCA stream");
    Run.of("decrypt", "-p", FixturesTest.V1.resolve("key.oca")).fails(1, "use -k KEYFILE");
    Run.of("decrypt", "-k", KEY, FixturesTest.V1.resolve("passphrase.oca")).fails(1, "use -p");
  }

  @Test
  void aContextOpensWithItsAccentsComposedOrDecomposed() throws IOException {
    String mixed = "\u00e9t" + "e\u0301";
    List<String> spellings = List.of("\u00e9t\u00e9", "e\u0301te\u0301", mixed);
    for (String written : spellings) {
      Run sealing = new Run("hello".getBytes(UTF_8), "encrypt", "-k", KEY, "--context", written);
      assertEquals(written.equals(mixed), sealing.err.contains("mixes composed and decomposed"));
      assertEquals(
          "hello",
          new String(
              Samples.Reader.COPY.read(
                  Samples.STREAMS.context(written.getBytes(UTF_8)), sealing.bytes),
              UTF_8));
      Path file = Files.write(folder.resolve("sealed"), sealing.bytes);
      for (String typed : written.equals(mixed) ? List.of(mixed) : spellings) {
        assertEquals(
            "hello", new Run(sealing.bytes, "decrypt", "-k", KEY, "--context", typed).ok());
        assertEquals(
            "llo", Run.of("decrypt", "-k", KEY, "--context", typed, "--offset", 2, file).ok());
      }
      Run.of("decrypt", "-k", KEY, "--context", "ete", file).fails(1, "wrong key or context");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "census -d 2..12",
        "census -d 3..5 --all-rules",
        "pair d64-1 --state 1",
        "pair oca128",
        "--help"
      })
  void tablesFitEightyColumns(String command) {
    Run.line(command).ok().lines().forEach(line -> assertTrue(line.length() <= 80, line));
  }
}
