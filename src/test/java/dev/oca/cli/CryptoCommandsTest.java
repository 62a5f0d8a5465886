package dev.oca.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.reference.Reference;
import dev.oca.stream.KeyFile;
import dev.oca.stream.Samples;
import dev.oca.tools.Needs;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.crypto.SecretKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CryptoCommandsTest {
  private static final Path KEY = FixturesTest.V1.resolve("key.txt");
  private static final byte[] MESSAGE = Reference.message(200_000);

  @TempDir Path folder;

  @Test
  void randomPrintsEachFormat() {
    assertTrue(Run.line("random").ok().matches("[0-9a-f]{64}"));
    byte[] expected = Reference.seeded("é".getBytes(UTF_8), 100 << 10);
    assertArrayEquals(expected, Run.line("random --seed é --bytes 100KiB --format raw").bytes);
    assertEquals(HexFormat.of().formatHex(expected), Run.line("random --seed é --bytes 100k").ok());
    assertEquals(
        Base64.getEncoder().encodeToString(Arrays.copyOf(expected, 100_000)),
        Run.line("random --seed é --bytes 100KB --format BASE64").ok());
  }

  @Test
  void keystreamStartsAtAPosition() {
    assertEquals(
        HexFormat.of()
            .formatHex(Reference.cipher(Samples.KEY, new byte[12], 1L << 40, new byte[33])),
        Run.of(
                "keystream",
                "-k",
                KEY,
                "--nonce",
                "00".repeat(12),
                "--position",
                "1T",
                "--bytes",
                33)
            .ok());
  }

  @Test
  void keystreamAndRandomTakeACataloguePair() {
    assertArrayEquals(
        Reference.pairKeystream(
            BigInteger.valueOf(5), BigInteger.valueOf(7), Samples.KEY, new byte[12], 3, 237),
        Run.line(
                "keystream --pair d3-1 --position 3 --bytes 237 --format raw --nonce "
                    + "00".repeat(12)
                    + " -k "
                    + KEY)
            .bytes);
    assertEquals(2000, Run.line("random --pair d3-1 --bytes 1000").ok().length());
    assertEquals(Run.line("random --seed 1").ok(), Run.line("random --seed 1 --pair oca128").ok());
  }

  @Test
  void keygenIsPrivate() throws IOException {
    Needs.posix();
    Path file = folder.resolve("new.key");
    Run.of("keygen", "-o", file).ok();
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void keygenNeverOverwrites() throws IOException {
    Path file = folder.resolve("new.key");
    Run.of("keygen", "-o", file).ok();
    SecretKey key = KeyFile.read(file);
    Run.of("keygen", "-o", file).fails(1, "never overwritten");
    assertEquals(key, KeyFile.read(file));
    assertTrue(Run.line("keygen").ok().matches("[0-9a-f]{64}"));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 5", "1, 1", "65535, 2", "65536, 70000", "199999, 9", "200000, 1"})
  void aRangeIsTheSameFromAFileAndFromAPipe(int offset, int length) throws IOException {
    byte[] sealed = new Run(MESSAGE, "encrypt", "-k", KEY).bytes;
    Path file = Files.write(folder.resolve("sealed"), sealed);
    for (Object input : List.of(file, "-")) {
      Run run =
          new Run(sealed, "decrypt", "-k", KEY, "--offset", offset, "--length", length, input);
      run.ok();
      assertArrayEquals(
          Arrays.copyOfRange(MESSAGE, offset, Math.min(MESSAGE.length, offset + length)),
          run.bytes);
      new Run(sealed, "decrypt", "-k", KEY, "--offset", 200_001, "--length", length, input)
          .fails(1, "past the end");
    }
  }

  @Test
  void decryptUsesWhicheverKeyFits() throws IOException {
    Path other = Files.writeString(folder.resolve("other"), "ab".repeat(32));
    byte[] sealed = new Run(MESSAGE, "encrypt", "-k", KEY).bytes;
    assertArrayEquals(MESSAGE, new Run(sealed, "decrypt", "-k", other, "-k", KEY).bytes);
    assertArrayEquals(MESSAGE, new Run(sealed, "decrypt", "-k", KEY, "-k", other).bytes);
    new Run(sealed, "decrypt", "-k", other, "-k", other).fails(1, "none of the 2 keys fits");
    new Run(sealed, "decrypt", "-k", KEY, "-k", other, "--force", "-o", other)
        .fails(1, "also the key");
    new Run(MESSAGE, "encrypt", "-k", KEY, "-k", other).fails(2, "under one key");
  }

  @Test
  void nothingIsLostByMistake() throws IOException {
    Path plain = Files.write(folder.resolve("plain"), MESSAGE);
    Path key = Files.copy(KEY, folder.resolve("key"));
    Path sealed = folder.resolve("sealed");
    Run.of("encrypt", "-k", key, "--context", "a", "-o", sealed, plain).ok();
    Run.of("decrypt", "-k", key, "--context", "a", "-o", plain, sealed).fails(1, "--force");
    Run.of("decrypt", "-k", key, "--force", "-o", plain, sealed)
        .fails(1, "sealed: wrong key or context");
    Run.of(
            "encrypt",
            "-k",
            key,
            "--force",
            "-o",
            Files.createLink(folder.resolve("hard"), plain),
            plain)
        .fails(1, "also the input");
    Run.of("encrypt", "-k", key, "--force", "-o", key, plain).fails(1, "also the key");
    Run.of("encrypt", "-k", key, "-o", folder.resolve("none/x"), plain)
        .fails(1, "folder does not exist");
    Run.of("encrypt", "-k", key, folder).fails(1, "is a folder");
    assertArrayEquals(MESSAGE, Files.readAllBytes(plain));
    assertEquals(Set.of("plain", "key", "sealed", "hard"), Set.of(folder.toFile().list()));
  }

  @Test
  void aKeyFileIsNotOverwrittenThroughALink() throws IOException {
    Needs.symbolicLinks(folder);
    Path key = Files.copy(KEY, folder.resolve("key"));
    Path link = Files.createSymbolicLink(folder.resolve("soft"), key);
    new Run(MESSAGE, "encrypt", "-k", key, "--force", "-o", link).fails(1, "also the key");
    assertEquals(KeyFile.read(KEY), KeyFile.read(key));
    assertEquals(Set.of("key", "soft"), Set.of(folder.toFile().list()));
  }

  @Test
  void inspectNeedsNoSecret() {
    assertEquals(
        "version: 1 secret: passphrase cost: Argon2id, 65536 KiB, 3 passes, 4 lanes size: 196 bytes plaintext: 100 bytes",
        Run.of("inspect", FixturesTest.V1.resolve("passphrase.oca")).ok().replaceAll("\\s+", " "));
    assertTrue(
        new Run(new Run(MESSAGE, "encrypt", "-k", KEY).bytes, "inspect", "-")
            .ok()
            .endsWith("200000 bytes"));
    Run.of("inspect", KEY).fails(1, "not an OCA stream");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nonsense | 2 | no command",
        "random --bytes -1 | 2 | not a size",
        "random --bytes 9999999P | 2 | 2^63",
        "random --format x | 2 | --format",
        "encrypt | 2 | give one of",
        "encrypt -p -k x | 2 | only one of",
        "encrypt -k missing.key | 1 | no such file: -k takes",
        "keystream -k x --nonce 123 --bytes 1 | 2 | two hex digits",
        "keystream -k x --nonce 00 --position 4P --bytes 1 | 2 | 2^52",
        "keystream -k x --nonce 00 --pair d3-1 --bytes 241 | 2 | d4-1 is long enough",
        "random --pair d33-1 --seed 1 | 2 | oca128 alone",
        "random --pair d129-1 | 2 | up to 65",
        "random --pair d33 | 2 | not a name",
        "random --seed \ufffd | 2 | locale"
      })
  void mistakesGetOneLineThatNamesTheCause(String command, int status, String cause) {
    Run.line(command).fails(status, cause);
  }

  @Test
  void everyCommandHasAnExampleAndCompletes() {
    String completion = Run.line("completion").ok();
    Set<String> names = Main.commandLine("").getSubcommands().keySet();
    assertEquals(17, names.size());
    for (String name : names) {
      assertTrue(
          Pattern.compile("Example:\\s+.*oca " + name).matcher(Run.of(name, "--help").ok()).find(),
          name);
      assertTrue(completion.contains("_picocli_oca_" + name));
    }
    Run.of().fails(2, "no command");
  }

  @Test
  void controlCharactersInAFileNameAreNotPrinted() {
    Needs.posix();
    Run.of("inspect", "a\nb\u001b").fails(1, "a?b?: no such file");
  }
}
