package dev.oca.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.oca.reference.Reference;
import dev.oca.stream.Argon2Cost;
import dev.oca.stream.KeyFile;
import dev.oca.stream.OcaStreams;
import dev.oca.stream.StreamHeader;
import dev.oca.tools.Needs;
import dev.oca.tools.Syncs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code oca rekey} and {@code oca verify}. */
class ManyFilesTest {
  private static final byte[] PLAIN = Reference.message(70_000);

  @TempDir Path folder;
  private Path oldKey;
  private Path newKey;

  @BeforeEach
  void makeKeys() throws IOException {
    oldKey = folder.resolve("old.key");
    newKey = folder.resolve("new.key");
    KeyFile.create(oldKey);
    KeyFile.create(newKey);
  }

  private Path stored(String name, Path key, String context) throws IOException {
    byte[] header = Reference.header(0, 0, 0, new byte[32]);
    return Files.write(
        folder.resolve(name),
        Reference.stream(KeyFile.read(key).getEncoded(), header, context.getBytes(UTF_8), PLAIN));
  }

  private Path damaged(String name) throws IOException {
    Path file = stored(name, oldKey, "");
    return Files.write(file, Reference.flip(Files.readAllBytes(file), 8 * 70_000));
  }

  private static void assertHoldsPlain(Path file, Path key, String context) throws IOException {
    ByteArrayOutputStream opened = new ByteArrayOutputStream();
    try (var in = Files.newInputStream(file)) {
      OcaStreams.withKey(KeyFile.read(key)).context(context.getBytes(UTF_8)).decrypt(in, opened);
    }
    assertArrayEquals(PLAIN, opened.toByteArray());
  }

  @Test
  void rekeyGoesOnAfterABadFileAndSkipsWhatIsDone() throws IOException {
    Path first = stored("first", oldKey, "");
    Path bad = damaged("bad");
    Path last = stored("last", oldKey, "");
    byte[] before = Files.readAllBytes(bad);
    Run run = Run.of("rekey", "-k", oldKey, "--to", newKey, first, bad, last);
    run.fails(1, bad + ": the chunk at offset 65632 is damaged");
    assertEquals("2 moved, 0 had moved before, 1 failed", run.out.strip());
    assertArrayEquals(before, Files.readAllBytes(bad));
    assertHoldsPlain(first, newKey, "");
    assertHoldsPlain(last, newKey, "");
    assertEquals(
        "1 moved, 2 had moved before, 0 failed",
        Run.of("rekey", "-k", oldKey, "--to", newKey, first, stored("bad", oldKey, ""), last).ok());
  }

  @Test
  void aPassphraseMayStandOnEitherSideAndTheContextKeepsItsSpelling() throws IOException {
    Path file = stored("file", oldKey, "e\u0301");
    Path phrase = Files.writeString(folder.resolve("phrase"), "\ufeffsesame\r\n");
    Run.of(
            "rekey",
            "-k",
            newKey,
            "-k",
            oldKey,
            "--to-passphrase-file",
            phrase,
            "--context",
            "é",
            file)
        .ok();
    assertEquals(
        file + ": ok", Run.of("verify", "--passphrase-file", phrase, "--context", "é", file).ok());
    Run.of("rekey", "--passphrase-file", phrase, "--to", newKey, "--context", "é", file).ok();
    assertHoldsPlain(file, newKey, "e\u0301");
  }

  @Test
  void aNewPassphraseLowersNoPartOfTheCost() throws IOException {
    Path file = folder.resolve("file");
    OcaStreams.withPassphrase("old".toCharArray(), new Argon2Cost(128, 4, 2)).encrypt(oldKey, file);
    Path large = folder.resolve("large");
    OcaStreams.withPassphrase("old".toCharArray(), new Argon2Cost(66_000, 1, 5))
        .encrypt(oldKey, large);
    Object[] rekey = {
      "rekey",
      "--passphrase-file",
      Files.writeString(folder.resolve("old"), "old"),
      "--to-passphrase-file",
      Files.writeString(folder.resolve("new"), "new"),
      file,
      large
    };
    assertEquals("2 moved, 0 had moved before, 0 failed", Run.of(rekey).ok());
    assertEquals(Optional.of(new Argon2Cost(65_536, 4, 4)), costOf(file));
    assertEquals(Optional.of(new Argon2Cost(66_000, 3, 5)), costOf(large));
    assertEquals("0 moved, 2 had moved before, 0 failed", Run.of(rekey).ok());
  }

  private static Optional<Argon2Cost> costOf(Path file) throws IOException {
    try (var in = Files.newInputStream(file)) {
      return StreamHeader.read(in).passphraseCost();
    }
  }

  @Test
  void rekeySyncsTheNewKeyFirst() throws Exception {
    Path file = stored("file", oldKey, "");
    List<Path> synced =
        Syncs.during(folder, () -> Run.of("rekey", "-k", oldKey, "--to", newKey, file).ok());
    assertEquals(newKey, synced.get(0));
  }

  @Test
  void verifyGivesEachFileALineWithItsKeyOrItsFault() throws IOException {
    Path a = stored("a", oldKey, "");
    Path bad = damaged("bad");
    Path bound = stored("bound", newKey, "x");
    Path missing = folder.resolve("missing");
    Path b = stored("b", newKey, "");
    Run run = Run.of("verify", "-k", newKey, "-k", oldKey, a, bad, bound, missing, oldKey, b);
    assertEquals(
        List.of(
            a + ": ok with " + oldKey,
            bad
                + ": FAILED with "
                + oldKey
                + ": the chunk at offset 65632 is damaged, or the stream was truncated or extended",
            bound + ": FAILED: wrong key or context",
            missing + ": FAILED: no such file",
            oldKey + ": FAILED: not an OCA stream: the first bytes are not its signature",
            b + ": ok with " + newKey),
        run.out.lines().toList());
    assertEquals(1, run.status);
    assertEquals(
        "-: ok with " + oldKey, new Run(Files.readAllBytes(a), "verify", "-k", oldKey, "-").ok());
  }

  @Test
  void verifyPrintsJson() throws IOException {
    Path good = stored("good", oldKey, "");
    Run run = Run.of("verify", "--json", "-k", oldKey, good, stored("other", newKey, ""));
    assertEquals(1, run.status);
    JsonObject report = JsonParser.parseString(run.out).getAsJsonObject();
    assertEquals(1, report.get("passed").getAsInt());
    assertEquals(1, report.get("failed").getAsInt());
    JsonObject first = report.getAsJsonArray("files").get(0).getAsJsonObject();
    assertEquals(good.toString(), first.get("file").getAsString());
    assertEquals(oldKey.toString(), first.get("key").getAsString());
    assertTrue(first.get("ok").getAsBoolean() && first.get("error").isJsonNull());
    JsonObject second = report.getAsJsonArray("files").get(1).getAsJsonObject();
    assertEquals("wrong key or context", second.get("error").getAsString());
    assertTrue(!second.get("ok").getAsBoolean() && second.get("key").isJsonNull());
  }

  @Test
  void aNameStaysText() throws IOException {
    Needs.posix();
    Path odd = stored("a\nb: ok\u001b[2J\"%s", newKey, "");
    String shown = folder + "/a?b: ok?[2J\"%s";
    assertEquals(
        shown + ": FAILED: wrong key or context\n", Run.of("verify", "-k", oldKey, odd).out);
    Run.of("rekey", "-k", oldKey, "--to", newKey, "--context", "x", odd)
        .fails(1, shown + ": wrong key");
    JsonObject report = Run.of("verify", "--json", "-k", newKey, odd).json().getAsJsonObject();
    assertEquals(
        odd.toString(),
        report.getAsJsonArray("files").get(0).getAsJsonObject().get("file").getAsString());
  }

  @Test
  void aNameThatLooksLikeAKeyIsShownOnlyIfItIsAFile() throws IOException {
    String hex = "ab".repeat(32);
    assertFalse(Run.of("verify", "-k", oldKey, hex).out.contains(hex));
    assertFalse(Run.of("rekey", "-k", oldKey, "--to", newKey, hex).err.contains(hex));
    assertFalse(Run.of("rekey", "-k", oldKey, "--to", hex, "file").err.contains(hex));
    Run.of("rekey", "-k", oldKey, "--to", newKey, damaged(hex)).fails(1, hex);
  }

  @Test
  void mistakesNameTheirCause() throws IOException {
    Path file = stored("file", oldKey, "");
    Run.of("rekey", "-k", oldKey, file).fails(2, "exactly one of --to KEYFILE");
    Run.of("rekey", "-k", oldKey, "--to", newKey, "--to-passphrase", file).fails(2, "exactly one");
    Path copy = Files.copy(oldKey, folder.resolve("copy.key"));
    Run.of("rekey", "-k", oldKey, "--to", copy, file).fails(2, "same as the old");
    Path composed = Files.writeString(folder.resolve("composed"), "caf\u00e9");
    Path decomposed = Files.writeString(folder.resolve("decomposed"), "cafe\u0301");
    Run.of("rekey", "--passphrase-file", composed, "--to-passphrase-file", decomposed, file)
        .fails(2, "same as the old");
    Run.of("rekey", "-k", oldKey, "--to", newKey).fails(2, "missing FILE");
    Run.of("rekey", "-k", "-", "--to", "-", file).fails(2, "cannot both come");
    Run.of("verify", "-k", "-", "-").fails(2, "cannot both come");
    Run.of("rekey", "-k", oldKey, "--to", newKey, "-").fails(1, "in place");
    Run.of("rekey", "-k", oldKey, "--to", "nowhere", file).fails(1, "--to takes a key file");
    for (String command : List.of("encrypt", "decrypt")) {
      Run.of(command, "-k", oldKey, file, file).fails(2, "oca " + command + " takes one file");
    }
    for (String command : List.of("decrypt", "verify")) {
      Run.of(command, "-k", oldKey, "-k", "nowhere", "-k", newKey, file)
          .fails(1, "-k number 2 of 3: no such file");
    }
    assertHoldsPlain(file, oldKey, "");
  }
}
