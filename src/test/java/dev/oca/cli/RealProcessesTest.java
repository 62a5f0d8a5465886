package dev.oca.cli;

import static dev.oca.tools.Jvms.java;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.cli.console.SystemProgram;
import dev.oca.reference.Reference;
import dev.oca.support.io.TemporaryFile;
import dev.oca.tools.Needs;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code encrypt --run} and {@code rekey} with processes that every platform has: more JVMs. */
@Timeout(180)
class RealProcessesTest {
  private static final Path KEY = FixturesTest.V1.resolve("key.txt").toAbsolutePath();
  private static final int BYTES = 300_000;

  @TempDir Path folder;
  private Path backup;

  /** Writes a message and exits with a status, or waits to be killed, or prints its arguments. */
  static final class Producer {
    private Producer() {}

    public static void main(String[] args) throws Exception {
      if (args[0].equals("silent")) {
        return;
      }
      if (args[0].equals("echo")) {
        System.out.print(String.join("|", args));
        return;
      }
      System.out.write(Reference.message(BYTES));
      System.out.flush();
      if (args[0].equals("wait")) {
        Thread.sleep(120_000);
      }
      System.exit(Integer.parseInt(args[0]));
    }
  }

  private static Object[] backingUp(Object target, Object... producersArgs) {
    return Stream.concat(
            Stream.of("encrypt", "-k", KEY, "-o", target, "--force", "--run", "--"),
            java(Producer.class, producersArgs).stream())
        .toArray();
  }

  @BeforeEach
  void storeYesterdaysBackup() throws IOException {
    backup = Files.writeString(folder.resolve("backup"), "yesterday");
  }

  private void assertUntouched() throws IOException {
    assertEquals("yesterday", Files.readString(backup));
    assertEquals(List.of("backup"), List.of(folder.toFile().list()));
  }

  private void awaitTemporaryFile(long bytes) throws InterruptedException {
    while (Stream.of(folder.toFile().listFiles((in, name) -> TemporaryFile.isTemporaryName(name)))
            .mapToLong(File::length)
            .sum()
        < bytes) {
      Thread.sleep(2);
    }
  }

  @Test
  void aCommandThatSucceedsReplacesTheBackup() {
    Run.of(backingUp(backup, 0)).ok();
    assertArrayEquals(Reference.message(BYTES), Run.of("decrypt", "-k", KEY, backup).bytes);
  }

  @Test
  void aCommandThatFailsLeavesTheBackupOrAStreamThatReadersRefuse() throws IOException {
    Run.of(backingUp(backup, 3)).fails(1, "ended with status 3");
    assertUntouched();
    Run piped = Run.of(backingUp("-", 3));
    piped.fails(1, "ended with status 3");
    new Run(piped.bytes, "decrypt", "-k", KEY).fails(1, "truncated");
  }

  @Test
  void aCommandThatWritesNothingGetsAWarningAndMinSizeRefusesIt() throws IOException {
    List<Object> words = new ArrayList<>(List.of(backingUp(backup, "silent")));
    words.add(1, "--min-size=1");
    Run.of(words.toArray()).fails(1, "has 0 bytes, and --min-size asks for 1,");
    assertUntouched();
    Run run = Run.of(backingUp(backup, "silent"));
    assertEquals(0, run.status);
    assertTrue(run.err.matches("oca: warning: .*wrote nothing.*a file of its own.*\\R"), run.err);
    assertEquals("", Run.of("decrypt", "-k", KEY, backup).ok());
  }

  @Test
  void minSizeTakesThatVerySizeAndSealsNothingShorter() {
    Run enough = new Run(new byte[128 << 10], "encrypt", "-k", KEY, "--min-size", "128K");
    assertEquals(128 << 10, new Run(enough.bytes, "decrypt", "-k", KEY).bytes.length);
    Run tooShort = new Run(new byte[(128 << 10) - 1], "encrypt", "-k", KEY, "--min-size", "128K");
    tooShort.fails(1, "131071 bytes");
    new Run(tooShort.bytes, "decrypt", "-k", KEY).fails(1, "truncated");
  }

  @Test
  void keygenWritesAKeyIntoARedirect() throws Exception {
    Process oca =
        new ProcessBuilder(java(Main.class, "keygen"))
            .redirectOutput(backup.toFile())
            .redirectError(Redirect.INHERIT)
            .start();
    assertEquals(0, oca.waitFor());
    assertTrue(Files.readString(backup).matches("[0-9a-f]{64}\n"));
  }

  @Test
  void aCommandThatIsKilledLeavesTheBackup() throws Exception {
    Process oca = new ProcessBuilder(java(Main.class, backingUp(backup, "wait"))).start();
    try {
      awaitTemporaryFile(80);
      List<ProcessHandle> producers = List.of();
      while (producers.isEmpty()) {
        producers =
            oca.children()
                .filter(child -> child.info().command().orElse("").contains("java"))
                .toList();
      }
      producers.forEach(ProcessHandle::destroyForcibly);
      String said = oca.errorReader(UTF_8).readLine();
      assertEquals(1, oca.waitFor());
      assertTrue(said.contains("ended with status"), said);
      assertUntouched();
    } finally {
      oca.destroyForcibly();
    }
  }

  /** The command itself succeeds, but what it wrote after the cat's death is lost. */
  @Test
  void aCatThatHasDiedSealsNothing() throws Exception {
    Needs.posix();
    List<String> words =
        java(Main.class, "encrypt", "-k", KEY, "-o", backup, "--force", "--run", "--");
    words.addAll(List.of("sh", "-c", "trap '' PIPE; echo half; read go; echo rest 2>&-; true"));
    Process oca = new ProcessBuilder(words).start();
    try {
      Optional<ProcessHandle> cat = Optional.empty();
      while (cat.isEmpty()) {
        assertTrue(oca.isAlive());
        Thread.sleep(10);
        cat =
            oca.children()
                .filter(child -> child.info().command().orElse("").endsWith("cat"))
                .findAny();
      }
      cat.get().destroyForcibly();
      oca.getOutputStream().close();
      assertEquals(1, oca.waitFor());
      assertTrue(oca.errorReader(UTF_8).readLine().contains("the pipe from sh was broken"));
      assertUntouched();
    } finally {
      oca.destroyForcibly();
    }
  }

  @Test
  void argumentsArriveAsTheyWereTyped() {
    String[] words = {"echo", "", "a b", "-k", "--", "--help", "@x", "$HOME;'", "c:\\d e\\"};
    Run.of(backingUp(backup, (Object[]) words)).ok();
    assertEquals(String.join("|", words), Run.of("decrypt", "-k", KEY, backup).ok());
    Run quoted = Run.of(backingUp(backup, "echo", "\"a\""));
    if (SystemProgram.WINDOWS) {
      quoted.fails(2, "word 7 of the command");
    } else {
      assertEquals("echo|\"a\"", Run.of("decrypt", "-k", KEY, backup).ok());
    }
  }

  @Test
  void mistakesStartNothingAndNameTheirCause() throws IOException {
    Run.of(backingUp(backup, "echo", "lost \ufffd")).fails(2, "word 7 of the command");
    Run.of("encrypt", "-k", KEY, "-o", backup, "--force", "--run", "--", "no-such-program")
        .fails(1, "cannot run no-such-program");
    for (String words : List.of("", " --", " tar", " tar -c x", " tar c x", " README.md -- tar")) {
      Run.line("encrypt -k key --run" + words).fails(2, "its command comes last, after --");
    }
    assertUntouched();
  }

  @Test
  void withoutRunTwoDashesStillEndTheOptions() {
    Run.of("encrypt", "-k", KEY, "--", "--run").fails(1, "--run: no such file");
    assertEquals(
        "yesterday",
        new Run(Run.of("encrypt", "-k", KEY, "--", backup).bytes, "decrypt", "-k", KEY).ok());
  }

  @Test
  void rekeyThatIsKilledLosesNothingAndASecondRunFinishes() throws Exception {
    Path newKey = folder.resolve("new.key");
    Run.of("keygen", "-o", newKey).ok();
    List<Object> files = new ArrayList<>();
    for (int length : new int[] {10, 60 << 20, 60 << 20}) {
      files.add(folder.resolve("file" + files.size()));
      new Run(new byte[length], "encrypt", "-k", KEY, "-o", files.get(files.size() - 1)).ok();
    }
    Object[] rekey =
        Stream.concat(Stream.of("rekey", "-k", KEY, "--to", newKey), files.stream()).toArray();
    Object[] verify =
        Stream.concat(Stream.of("verify", "-k", KEY, "-k", newKey), files.stream()).toArray();
    Process oca =
        new ProcessBuilder(java(Main.class, rekey)).redirectError(Redirect.INHERIT).start();
    try {
      awaitTemporaryFile(100_000);
    } finally {
      oca.destroyForcibly().waitFor();
    }
    List<String> midway = Run.of(verify).ok().lines().toList();
    assertEquals(files.get(0) + ": ok with " + newKey, midway.get(0));
    assertEquals(files.get(2) + ": ok with " + KEY, midway.get(2));
    assertTrue(Run.of(rekey).ok().matches("[12] moved, [12] had moved before, 0 failed"));
    assertEquals(3, Run.of(verify).ok().lines().filter(line -> line.endsWith("new.key")).count());
  }
}
