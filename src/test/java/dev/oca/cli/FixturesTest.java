package dev.oca.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.crypto.OcaMessages;
import dev.oca.reference.Reference;
import dev.oca.stream.KeyFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that a release wrote. They must open in every later one, so never regenerate them. */
class FixturesTest {
  static final Path V1 = Path.of("src/test/resources/fixtures/v1");

  @Test
  void versionOneStreamsAndKeyFilesOpen() {
    assertArrayEquals(
        Reference.message(70_000),
        Run.of(
                "decrypt",
                "-k",
                V1.resolve("key.txt"),
                "--context",
                "fixture",
                V1.resolve("key.oca"))
            .bytes);
    assertArrayEquals(
        Reference.message(100),
        Run.of(
                "decrypt",
                "--passphrase-file",
                V1.resolve("passphrase.txt"),
                V1.resolve("passphrase.oca"))
            .bytes);
  }

  @Test
  void aVersionOneSealedMessageOpens() throws Exception {
    assertArrayEquals(
        Reference.message(100),
        OcaMessages.withKey(KeyFile.read(V1.resolve("key.txt")))
            .open(Files.readAllBytes(V1.resolve("message.bin")), "fixture".getBytes(UTF_8)));
  }

  @Test
  void versionOneVectorFilesPass() {
    assertTrue(Run.of("vectors", V1.resolve("vectors")).ok().endsWith(" passed, 0 failed"));
  }

  @Test
  void versionOneShardsMergeWithEachOtherAndWithNewOnes(@TempDir Path folder) {
    String whole = Run.line("census -d 4 --all-rules").ok();
    assertEquals(
        whole, Run.of("merge", V1.resolve("shard-1.json"), V1.resolve("shard-2.json")).ok());
    Path fresh = folder.resolve("fresh.json");
    Run.of("census", "-d", 4, "--all-rules", "--shard", "2/2", "-o", fresh).ok();
    assertEquals(whole, Run.of("merge", V1.resolve("shard-1.json"), fresh).ok());
    Run.of("census", "-d", 9, "--shard", "2/2", "-o", fresh, "--force").ok();
    assertEquals(
        Run.line("census -d 9").ok(),
        Run.of("merge", V1.resolve("linear-shard-1.json"), fresh).ok());
    Run.of("census", "-d", 6, "--field", 3, "--shard", "2/2", "-o", fresh, "--force").ok();
    assertEquals(
        Run.line("census -d 6 --field 3").ok(),
        Run.of("merge", V1.resolve("ternary-shard-1.json"), fresh).ok());
  }
}
