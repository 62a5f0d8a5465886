package dev.oca.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.cli.vectors.VectorsCommand;
import dev.oca.reference.VectorWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorsTest {
  @TempDir Path folder;

  @Test
  void theShippedVectorsAreTheReferencesAndAllPass() throws IOException {
    Map<String, String> files = VectorWriter.files();
    assertEquals(files.keySet(), Set.copyOf(VectorsCommand.SHIPPED));
    for (String name : VectorsCommand.SHIPPED) {
      assertEquals(files.get(name), Files.readString(Path.of("test-vectors", name)), name);
    }
    long cases =
        files.values().stream()
            .flatMap(String::lines)
            .filter(line -> line.contains("\"tcId\""))
            .count();
    assertTrue(Run.line("vectors").ok().endsWith("\n" + cases + " passed, 0 failed"));
    assertTrue(Run.line("vectors test-vectors").ok().endsWith("\n" + cases + " passed, 0 failed"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "orbit | \"endState\": \"0x5\" | \"endState\": \"0x6\" | tcId 1 (H to the power 1): endState: expected 0x6, actual 0x5",
        "seeded | 8a0d91 | 8a0d92 | actual 8a0d91",
        "keystream | b2919e | b2919f | actual b2919e",
        "aead | fbe143 | fbe144 | expected valid, actual invalid",
        "aead | \"valid\" | \"invalid\" | expected invalid, actual valid",
        "message | \"3432206575726f73 | \"3433206575726f73 | actual 3432206575726f73",
        "stream | 791fc3 | 791fc4 | actual 791fc3",
        "stream | \"error\": \"CostLimit\" | \"error\": \"WrongKey\" | expected WrongKey, actual CostLimit",
        "cipher | \"numberOfTests\": 16 | \"numberOfTests\": 17 | expected 17, actual 16"
      })
  void aWrongCaseIsNamedWithBothValues(String name, String from, String to, String report)
      throws IOException {
    Files.writeString(
        folder.resolve("changed.json"),
        Files.readString(Path.of("test-vectors", name + ".json")).replace(from, to));
    Run run = Run.of("vectors", folder);
    assertEquals(1, run.status);
    assertTrue(run.out.contains(report), run.out);
  }

  @Test
  void nothingToCheckIsAFailureAndSoIsAMalformedFile() throws IOException {
    Run.of("vectors", folder).fails(1, "no test vectors");
    Path file = folder.resolve("a.json");
    String good = Files.readString(Path.of("test-vectors/aead.json"));
    Map<String, String> causes =
        Map.of(
            "",
            "not a JSON object",
            good + "x",
            "not valid JSON at line",
            good.replace("\"iv\"", "\"nonce\""),
            "tcId 1: the field \"iv\" is missing",
            good.replace("\"formatVersion\": 1", "\"formatVersion\": 2"),
            "formatVersion 2",
            "[".repeat(100_000),
            "not valid JSON");
    for (Map.Entry<String, String> cause : causes.entrySet()) {
      Run.of("vectors", Files.writeString(file, cause.getKey())).fails(1, cause.getValue());
    }
  }
}
