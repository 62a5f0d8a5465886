package dev.oca.cli;

import static dev.oca.stream.Samples.STREAMS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.stream.KeyFile;
import dev.oca.support.io.KeyText;
import dev.oca.tools.Jvms;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No message repeats a key that stands where a file's name belongs. */
class KeyAsNameTest {
  private static final Path KEY = FixturesTest.V1.resolve("key.txt");

  /** Each key below has these digits. */
  private static final String PART = "ee2b5f96d9";

  @TempDir Path folder;

  static List<String> keys() {
    return List.of(
        PART + "0a".repeat(27),
        "0x" + PART + "0a".repeat(27),
        PART + "Zq".repeat(16) + "A",
        PART + "Zq".repeat(16) + "A=",
        "/" + PART + "+x//QzzZ9k".repeat(3) + "/A=",
        PART + "-_Zq".repeat(8) + "A=");
  }

  @ParameterizedTest
  @MethodSource("keys")
  void theLibraryHidesIt(String key) {
    Path name = Path.of(key);
    for (Executable call :
        List.<Executable>of(
            () -> KeyFile.read(name),
            () -> KeyFile.create(Path.of("no folder").resolve(name)),
            () -> STREAMS.encrypt(name, folder.resolve("out")),
            () -> STREAMS.decrypt(name, folder.resolve("out")),
            () -> STREAMS.reencrypt(name, STREAMS),
            () -> STREAMS.newBody(name))) {
      StringWriter trace = new StringWriter();
      assertThrows(NoSuchFileException.class, call).printStackTrace(new PrintWriter(trace));
      assertFalse(trace.toString().contains(PART), trace.toString());
    }
    assertFalse(
        assertThrows(NoSuchFileException.class, () -> KeyFile.read(name)).getFile().contains(PART));
    assertEquals(
        name.toString(),
        assertThrows(NoSuchFileException.class, () -> STREAMS.newBody(name)).getFile());
  }

  @ParameterizedTest
  @MethodSource("keys")
  void theCommandsHideIt(String key) {
    Path next = folder.resolve("next");
    Run.of("keygen", "-o", next).ok();
    for (Run run :
        List.of(
            Run.of("verify", "-k", KEY, key),
            Run.of("verify", "--json", "-k", KEY, key),
            Run.of("rekey", "-k", KEY, "--to", next, key),
            Run.of("encrypt", "-k", KEY, key),
            Run.of("decrypt", "-k", key, KEY),
            Run.of("inspect", key),
            Run.of(key))) {
      assertNotEquals(0, run.status);
      assertFalse((run.out + run.err).contains(PART), run.out + run.err);
    }
  }

  @Test
  void aRealProcessHidesIt() throws Exception {
    Process oca =
        new ProcessBuilder(Jvms.java(Main.class, "verify", "-k", KEY, keys().get(3))).start();
    assertEquals(
        "(base64 digits): FAILED: no such file\n",
        new String(oca.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    assertEquals(1, oca.waitFor());
  }

  @Test
  void everyKeyInBase64IsHiddenAndOrdinaryNamesAreNot() {
    Random random = new Random(1);
    byte[] key = new byte[32];
    for (int i = 0; i < 5000; i++) {
      random.nextBytes(key);
      String text = Base64.getEncoder().encodeToString(key);
      // Windows takes two slashes at the start for the name of a server.
      if (!text.startsWith("//")) {
        assertEquals("(base64 digits): no", KeyText.hideKeys(Path.of(text) + ": no"));
      }
    }
    String name = "/srv/warehouse/tables/events/by-customer-and-day/day=-1/part-1.oca";
    assertThrowsExactly(NoSuchFileException.class, () -> STREAMS.newBody(Path.of(name)));
    assertTrue(
        assertThrows(NoSuchFileException.class, () -> KeyFile.read(Path.of(name)))
            .getMessage()
            .contains(Path.of(name).toString()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s=.oca", "%s==", "./%s", "keys/%s"})
  void aKeyInsideANameIsHidden(String form) {
    assertFalse(KeyText.hideKeys(form.formatted(keys().get(2))).contains(PART));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/Users/Bob/Documents/Backups/Photos/Summers",
        "/data/exports/CUSTOMERS_2026-01-05_full_v24",
        "PROD_DB_BACKUP_2026-01-05T03-00-00Z_full_10",
        "/home/anna/Documents/ACME/Invoices/2026/Q_4 final/report.oca"
      })
  void aNameAsLongAsAKeyIsShown(String name) {
    assertEquals(name, KeyText.hideKeys(name));
  }
}
