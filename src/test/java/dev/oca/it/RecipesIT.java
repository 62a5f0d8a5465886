package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.stream.KeyFile;
import dev.oca.stream.OcaStreams;
import dev.oca.stream.WrongKeyException;
import dev.oca.tools.DocExamples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's recipes do their job, and lose nothing when they fail. */
class RecipesIT {
  private static final String BACK_UP = "tar -c";
  private static final String CHANGE_KEY = "oca rekey";
  private static final String RESTORE = "tar -x -C";
  private static final String KEYS = "oca keygen -o my.key; ";

  @TempDir Path folder;

  /** A reader pastes one block, into a shell that has none of the options of the others. */
  private static String pasted(String words) throws IOException {
    return "set +e +o pipefail; "
        + DocExamples.eachBlock(Path.of("docs/commands.md"), "sh").stream()
            .filter(block -> block.contains(words))
            .findFirst()
            .orElseThrow();
  }

  private void decrypt(String keyFile, String file) throws IOException {
    OcaStreams.withKey(KeyFile.read(folder.resolve(keyFile)))
        .decrypt(folder.resolve(file), folder.resolve("plain"));
  }

  @Test
  void aBackupIsRestoredAndOverwritesNothing() throws Exception {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "before");
    Child.shell(folder, KEYS + pasted(BACK_UP)).ok();
    Files.writeString(notes, "after");
    Child.shell(folder, pasted(RESTORE)).ok();
    Path restored = folder.resolve("restored/notes.txt");
    assertEquals("before", Files.readString(restored));
    assertEquals("after", Files.readString(notes));

    Files.writeString(restored, "edited");
    assertEquals(1, Child.shell(folder, pasted(RESTORE)).status());
    assertEquals("edited", Files.readString(restored));
  }

  @Test
  void aDamagedBackupRestoresNothing() throws Exception {
    Files.write(folder.resolve("notes.txt"), new byte[300_000]);
    Child.shell(folder, KEYS + pasted(BACK_UP) + "echo >> backup.oca").ok();
    assertNotEquals(0, Child.shell(folder, pasted(RESTORE)).status());
    assertEquals(0, folder.resolve("restored").toFile().list().length);
  }

  @Test
  void aKeyComesFromAVariableAndAFileFromTheMiddleOfStandardInput() throws Exception {
    String script =
        "{ echo a line; echo notes | oca encrypt -k <(printenv BACKUP_KEY); } >file; "
            + "{ read -r line; oca decrypt -k <(printf %064d 0) --verify-first; } <file";
    assertEquals("notes", Child.shell(folder, script).ok());
  }

  @Test
  void aBackupChangesItsKey() throws Exception {
    String backUp = "echo notes | oca encrypt -k my.key -o backup.oca; cp backup.oca notes.oca; ";
    assertTrue(
        Child.shell(folder, KEYS + backUp + pasted(CHANGE_KEY))
            .ok()
            .contains("backup.oca: ok with new.key"));
    assertThrows(WrongKeyException.class, () -> decrypt("my.key", "backup.oca"));
    decrypt("new.key", "backup.oca");
    assertEquals("notes\n", Files.readString(folder.resolve("plain")));
  }

  @ParameterizedTest
  @ValueSource(strings = {BACK_UP, CHANGE_KEY})
  void aRecipeThatFailsLeavesTheBackup(String recipe) throws Exception {
    Path backup = Files.writeString(folder.resolve("backup.oca"), "the only copy");
    assertEquals(1, Child.shell(folder, KEYS + pasted(recipe)).status());
    assertEquals("the only copy", Files.readString(backup));
  }

  @Test
  void theAgentTheVariableAndTheSecurityFileEachMakeOcaTheDefault() throws Exception {
    Files.copy(Path.of(Child.LIBRARY), folder.resolve("oca-provider.jar"));
    Files.copy(Path.of(Child.jars("bcprov.*").get(0)), folder.resolve("bcprov-jdk18on.jar"));
    String settings =
        Files.readString(Path.of(System.getProperty("java.home"), "conf/security/java.security"));
    Files.writeString(
        folder.resolve("my.security"),
        Pattern.compile("(?m)^(security\\.provider\\.)(\\d+)")
                .matcher(settings)
                .replaceAll(line -> "$1" + (Integer.parseInt(line.group(2)) + 1))
            + "\nsecurity.provider.1=OCA\n");
    Path page = Path.of("docs/deploying.md");
    String script =
        "PATH=$JAVA_HOME/bin:$PATH; "
            + DocExamples.blocks(page, "sh agent")
            + DocExamples.blocks(page, "sh security")
            + "JAVA_TOOL_OPTIONS=-javaagent:oca-provider.jar java Check.java 2> /dev/null";
    assertEquals(List.of("OCA", "OCA", "OCA"), Child.shell(folder, script).ok().lines().toList());
  }
}
