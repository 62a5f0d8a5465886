package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oca.stream.KeyFile;
import dev.oca.stream.OcaStreams;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command syncs, and in which order, as strace sees it. strace also makes calls fail. */
@EnabledOnOs(OS.LINUX)
@Tag("exhaustive")
class DurabilityIT {
  private static final String RENAMES = "?rename,?renameat,?renameat2";
  private static final String REKEY = "rekey -k key --to keys/new old";

  @TempDir Path logs;
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws Exception {
    assumeTrue(shell("strace -o /dev/null true").status() == 0, "needs strace");
    folder = folder.toRealPath();
    Files.writeString(folder.resolve("key"), "ab".repeat(32));
    Files.writeString(folder.resolve("plain"), "hello");
    Files.createDirectory(folder.resolve("keys"));
    Files.writeString(folder.resolve("keys/new"), "cd".repeat(32));
    shell("echo yesterday >old.txt; oca encrypt -k key -o old old.txt; rm old.txt").ok();
  }

  private Child shell(String script) throws Exception {
    return Child.shell(folder, script);
  }

  /** The words that run oca under strace, with each fault in the form of its option inject. */
  private String strace(String... faults) {
    return "strace -f -qq -y --seccomp-bpf -o "
        + logs.resolve("log")
        + " -e trace=fsync,fdatasync,?link,linkat,sendfile,copy_file_range,"
        + RENAMES
        + List.of(faults).stream()
            .map(fault -> " -e 'inject=" + fault + "'")
            .reduce("", String::concat)
        + " \"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -XX:-UsePerfData -jar \"$JAR\" ";
  }

  /** Each sync as the name of its file, and each link or rename as "name". */
  private String calls() throws IOException {
    List<String> calls = new ArrayList<>();
    Matcher call =
        Pattern.compile("sync\\(\\d+<([^>]*)>|(link|rename)\\w*\\(")
            .matcher(Files.readString(logs.resolve("log")));
    while (call.find()) {
      String file = call.group(1);
      calls.add(
          file == null
              ? "name"
              : file.replace(folder.toString(), ".").replaceAll("\\.oca-\\w+\\.tmp", "tmp"));
    }
    return String.join(" ", calls);
  }

  private void assertUntouched() throws Exception {
    assertEquals(Set.of("key", "keys", "old", "plain"), Set.of(folder.toFile().list()));
    assertEquals(Set.of("new"), Set.of(folder.resolve("keys").toFile().list()));
    assertEquals("yesterday", shell("oca decrypt -k key old").ok());
  }

  @ParameterizedTest
  @CsvSource({
    "encrypt -k key -o new plain, ./tmp name .",
    "decrypt -k key -o new old, ./tmp name .",
    "encrypt -k key -o old --force plain, ./tmp name .",
    "keygen -o new, ./tmp name .",
    "keygen >keys/next, ./keys/next ./keys",
    "keygen -o /dev/stdout >keys/next, ./keys/next ./keys",
    "keygen | cat, ''",
    REKEY + ", ./keys/new ./keys ./tmp name .",
    "rekey -k key --to - old <keys/new, ./keys/new ./keys ./tmp name .",
    "rekey -k key --to-passphrase-file keys/new old, ./keys/new ./keys ./tmp name .",
    "rekey -k key --to <(cat keys/new) old, ./tmp name ."
  })
  void dataIsSyncedBeforeItGetsItsNameAndTheNameAfterwards(String command, String calls)
      throws Exception {
    shell(strace() + command).ok();
    assertEquals(calls, calls());
  }

  @Test
  void aNamedPipeWithTheNewKeyIsOpenedOnce() throws Exception {
    shell("mkfifo pipe; cat keys/new >pipe & oca rekey -k key --to pipe old").ok();
    assertEquals("yesterday", shell("oca decrypt -k keys/new old").ok());
  }

  /** An error that a file system without syncs gives is a fault too, if an empty file passes. */
  @ParameterizedTest
  @ValueSource(strings = {"fsync:error=EIO", "fsync:error=EROFS", "fsync:error=EINVAL:when=1"})
  void aFailedSyncChangesNothing(String fault) throws Exception {
    shell(strace(fault) + "encrypt -k key -o new plain").fails("cannot be synced");
    shell(strace(fault) + "encrypt -k key -o old --force plain").fails("cannot be synced");
    shell(strace(fault) + REKEY).fails("no file was touched");
    shell(strace(fault) + "keygen >" + logs.resolve("key")).fails("cannot be synced");
    assertUntouched();
  }

  /** Only the system's messages are in German here. */
  @Test
  void aTranslatedFaultIsStillAFaultAndAMountWithoutSyncsStillWorks() throws Exception {
    String german = "env LC_ALL= LANG= LOCPATH=" + logs + " LC_MESSAGES=de_DE.UTF-8 ";
    shell("localedef -i de_DE -f UTF-8 " + logs.resolve("de_DE.UTF-8") + " || true");
    assumeTrue(shell(german + "cat .").output().contains("Verzeichnis"), "needs German messages");
    shell(german + strace("fsync:error=EIO") + REKEY).fails("Ausgabefehler");
    assertUntouched();
    shell(german + strace("fsync:error=EINVAL") + "encrypt -k key -o new plain").ok();
    assertEquals("", shell(german + strace() + "random --format raw | head -c 1 >/dev/null").ok());
  }

  /** Without links, the first copy is the one that gives the data a lasting name. */
  @ParameterizedTest
  @CsvSource({"fdatasync:error=EIO, 1+", "'?link,linkat:error=EPERM', 3+"})
  void aMoveThatLosesTheTargetDuringAShutdownStillKeepsTheOtherCopy(String fault, String copies)
      throws Exception {
    String java =
        strace(RENAMES + ":error=EXDEV", fault, "sendfile,copy_file_range:error=EIO:when=" + copies)
            .replace("-jar \"$JAR\"", "-cp \"$JAR:" + Child.TEST_CLASSES + "\"");
    String said = shell(java + "'" + FromAHook.class.getName() + "'").ok();
    Matcher kept = Pattern.compile("it is kept as (\\S+)").matcher(said);
    assertTrue(kept.find(), said);
    assertEquals("hello", shell("oca decrypt -k key " + kept.group(1)).ok());
  }

  static final class FromAHook {
    private FromAHook() {}

    public static void main(String[] args) throws IOException {
      OcaStreams streams = OcaStreams.withKey(KeyFile.read(Path.of("key")));
      Runnable replace =
          () -> {
            try {
              streams.encrypt(
                  Path.of("plain"), Path.of("old"), StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException e) {
              System.out.println(e.getMessage());
            }
          };
      Runnable abandon =
          () -> {
            new Thread(replace).start();
            while (new File("old").length() > 0) {
              Thread.onSpinWait();
            }
          };
      Runtime.getRuntime().addShutdownHook(new Thread(args.length == 0 ? replace : abandon));
    }
  }

  @Test
  void aTemporaryFileThatIsGoneNeverPutsAnEmptyFileInPlace() throws Exception {
    Child failed = shell(strace("?link,linkat:error=ENOENT") + "encrypt -k key -o new plain");
    assertEquals(1, failed.status(), failed.output());
    assertEquals("./tmp name", calls());
    assertUntouched();
  }

  @Test
  void aFileSystemThatCannotSyncTakesANewFileButNoKeyAndNoReplacement() throws Exception {
    String oca = strace("fsync:error=EINVAL");
    shell(oca + "keygen -o new").fails("cannot be synced");
    shell(oca + "encrypt -k key -o old --force plain").fails("cannot be synced");
    Child rekey = shell(oca + REKEY);
    assertTrue(rekey.status() == 1 && rekey.output().contains("nothing was changed"));
    assertUntouched();
    shell(oca + "keygen >" + logs.resolve("key")).ok();
    assertEquals("hello", shell(oca + "encrypt -k key -o new plain; oca decrypt -k key new").ok());
  }

  @Test
  void aFolderThatCannotBeSyncedFailsOnlyRekeyUnlessTheDiskHasFailed() throws Exception {
    shell(strace("fsync:error=EINVAL:when=2") + "encrypt -k key -o new plain").ok();
    shell(strace("fsync:error=EIO:when=2") + "encrypt -k key -o other plain").fails("its folder");
    shell(strace("fsync:error=EIO:when=2") + REKEY).fails("no file was touched");
    Child rekey = shell(strace("fsync:error=EINVAL:when=2+2") + REKEY);
    assertTrue(rekey.status() == 1 && rekey.output().contains("it was replaced, but its folder"));
  }

  @Test
  void rekeyGoesOnIfTheMountOfTheKeyCannotSyncOrIsReadOnly() throws Exception {
    shell("cp old twin; " + strace("fsync:error=EINVAL:when=1..3") + REKEY).ok();
    assertEquals("./keys/new ./keys/tmp ./keys ./tmp name .", calls());
    String mount = "mount --bind keys keys; mount -o remount,bind,ro keys; ";
    assumeTrue(shell("unshare -rm bash -ec '" + mount + "'").status() == 0, "needs mounts");
    String script = logs.resolve("script").toString();
    String rekey = "rekey -k key --to keys/new twin";
    // A file system that a fault has stopped gives this error, and may have lost the key.
    Files.writeString(Path.of(script), mount + strace("fsync:error=EROFS:when=1") + rekey);
    shell("unshare -rm bash -e " + script).fails("no file was touched");
    Files.writeString(Path.of(script), mount + strace() + rekey);
    shell("unshare -rm bash -e " + script + "; oca verify -k keys/new old twin").ok();
  }

  /** Some mounts report that a mode was set, and ignore it. */
  @Test
  void rekeyChecksThatTheModeWasKept() throws Exception {
    String chmods = "?chmod,fchmod,fchmodat";
    String oca = strace(chmods + ":retval=0").replace("trace=fsync", "trace=" + chmods + ",fsync");
    Child rekey = shell("chmod 640 old; " + oca + REKEY);
    assertTrue(rekey.status() == 1 && rekey.output().contains("cannot be kept"), rekey.output());
    assertUntouched();
  }

  @Test
  void aCopyWhoseSyncFailsIsNotTheOnlyOneLeft() throws Exception {
    Child failed = shell(strace(RENAMES + ":error=EXDEV", "fsync:error=EIO:when=5") + REKEY);
    Matcher kept = Pattern.compile("it is kept as (\\S+)").matcher(failed.output());
    assertTrue(failed.status() == 1 && kept.find(), failed.output());
    assertEquals("yesterday", shell("oca decrypt -k keys/new " + kept.group(1)).ok());
  }

  @ParameterizedTest
  @CsvSource({
    "2, nothing was changed, yesterday",
    "3, it has the new content, hello",
    "4, it has the new content, hello"
  })
  void withoutLinksAFailedSyncSaysWhetherTheFileHasChanged(int sync, String said, String content)
      throws Exception {
    shell(withoutLinks(sync) + "encrypt -k key -o old --force plain").fails(said);
    assertEquals(content, shell("test ! -e .oca-*; oca decrypt -k key old").ok());
  }

  @Test
  void withoutLinksAFailedSyncLeavesNoNewFile() throws Exception {
    shell(withoutLinks(2) + "encrypt -k key -o new plain").fails("nothing was written");
    assertUntouched();
  }

  private String withoutLinks(int failingSync) {
    return strace(
        RENAMES + ":error=EXDEV",
        "?link,linkat:error=EPERM",
        "fsync:error=EIO:when=" + failingSync);
  }

  @Test
  void aJvmThatEndsInTheMiddleOfAMoveLeavesTheOtherCopy() throws Exception {
    String java =
        strace(RENAMES + ":error=EXDEV", "sendfile,copy_file_range:delay_enter=2s")
            .replace("-jar \"$JAR\"", "-cp \"$JAR:" + Child.TEST_CLASSES + "\"");
    shell(java + "'" + FromAHook.class.getName() + "' abandon").ok();
    assertEquals("hello", shell("oca decrypt -k key .oca-*").ok());
  }

  @Test
  void aMoveThatCopiesIsSyncedAfterwards() throws Exception {
    shell(strace(RENAMES + ":error=EXDEV") + "encrypt -k key -o old --force plain").ok();
    assertEquals("./tmp name name . name ./old . .", calls());
    assertEquals("hello", shell("test ! -e .oca-*; oca decrypt -k key old").ok());
  }

  @ParameterizedTest
  @CsvSource({"encrypt -k key -o old --force plain, hello", REKEY + ", yesterday"})
  void aMoveThatLosesTheTargetKeepsAndNamesTheOtherCopy(String command, String plaintext)
      throws Exception {
    Child failed =
        shell(strace(RENAMES + ":error=EXDEV", "sendfile,copy_file_range:error=EIO") + command);
    Matcher kept = Pattern.compile("it is kept as (\\S+)").matcher(failed.output());
    assertTrue(failed.status() == 1 && kept.find(), failed.output());
    assertEquals(plaintext, shell("oca decrypt -k key -k keys/new " + kept.group(1)).ok());
  }
}
