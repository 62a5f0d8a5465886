package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oca.stream.KeyFile;
import dev.oca.stream.OcaStreams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A nightly backup and a change of key, with signals, full disks, cron's locale and terminals. */
@EnabledOnOs(OS.LINUX)
class BackupIT {
  private static final String RUN = " encrypt -k key -o backup --force --run -- ";
  private static final String JAVA = "\"$JAVA_HOME/bin/java\" -jar \"$JAR\"";

  /** Jobs get a process group of their own, and do not ignore Ctrl-C. */
  private static final String START = "set -m; env --default-signal " + JAVA;

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("key"), "ab".repeat(32));
    Files.writeString(folder.resolve("new.key"), "cd".repeat(32));
    Files.writeString(folder.resolve("backup"), "yesterday");
  }

  private Child shell(String script) throws Exception {
    return Child.shell(folder, script);
  }

  private void assertUntouched() throws IOException {
    assertEquals(Set.of("key", "new.key", "backup"), Set.of(folder.toFile().list()));
    assertEquals("yesterday", Files.readString(folder.resolve("backup")));
  }

  private String backedUp(String script) throws Exception {
    return shell(script + "; oca decrypt -k key backup").ok();
  }

  @Test
  void aWriterThatOutlivesTheCommandIsReadToItsEnd() throws Exception {
    assertEquals("late", backedUp("oca" + RUN + "bash -c 'echo late > >(sleep 1; cat)'"));
  }

  @Test
  void aCommandThatClosesItsOutputIsStillWaitedFor() throws Exception {
    shell("oca" + RUN + "sh -c 'echo half; exec >&-; sleep 0.5; exit 4'").fails("status 4");
    shell("oca" + RUN + "sh -c 'sleep 1000 & echo half; kill -9 $$'").fails("status 137");
    assertUntouched();
  }

  @Test
  void theCommandKeepsStdinAndStderrSoTheKeyMayNotUseStdinUp() throws Exception {
    assertEquals("said\ngiven", backedUp("echo given | oca" + RUN + "sh -c 'cat; echo said >&2'"));
    shell("cat key | oca encrypt -k - -o backup --force --run -- cat").fails("cannot both come");
    assertEquals(
        "made", backedUp("oca encrypt -k <(cat key) -o backup --force --run -- echo made"));
  }

  @Test
  void withNoPathNoProgramOfTheCurrentFolderIsRun() throws Exception {
    String planted = "printf '#!/bin/sh\\necho planted' >echo; chmod +x echo; env -u PATH ";
    assertEquals("real", backedUp(planted + JAVA + RUN + "echo real"));
  }

  @Test
  void throughTheLauncherTheCommandHasTheCallersLocaleVariablesAndBytes() throws Exception {
    String launcher = Path.of("target/bin/oca").toAbsolutePath().toString();
    String script =
        """
        export OCA_JAVA_OPTS=-Xshare:auto root=mine archive=mine; unset LANG LC_ALL LC_CTYPE
        try() { env "$@" sh '%s' encrypt -k key --run -- sh -c 'echo "${LC_ALL-none} $root $archive $0"' é | oca decrypt -k key; }
        try; try LC_ALL=POSIX; try LC_ALL=; try LANG=C.UTF-8
        """;
    Files.writeString(folder.resolve("script"), script.formatted(launcher));
    assertEquals(
        "none mine mine é\nPOSIX mine mine é\n mine mine é\nnone mine mine é",
        shell(". ./script").ok());
  }

  @Test
  void anArgumentThatJavaWouldChangeIsRefused() throws Exception {
    shell("LC_ALL=C.UTF-8 oca" + RUN + "echo $'\\xff'").fails("word 2 of the command");
    shell("LC_ALL=C oca" + RUN + "echo $'\\xc3\\xa9'").fails("word 2 of the command");
    assertUntouched();
  }

  /** The command answers the signal by exiting with 0, as if its output were whole. */
  @ParameterizedTest
  @ValueSource(strings = {"kill -INT -- -$!", "kill -TERM $!", "kill -HUP $!"})
  void aSignalEndsTheCommandAndSealsNothing(String signal) throws Exception {
    String command =
        "sh -c 'trap \"exit 0\" INT TERM; echo half; sleep 1000 >&- & echo $! >pid; wait'";
    for (String output : new String[] {RUN, " encrypt -k key >piped --run -- "}) {
      String script =
          START
              + output
              + command
              + " 2>/dev/null & until [ -s pid ]; do sleep 0.05; done; "
              + signal
              + "; set +m; wait $! 2>/dev/null || echo failed; kill $(cat pid) 2>/dev/null || true; rm pid";
      assertTrue(shell(script).ok().endsWith("failed"));
    }
    shell("oca decrypt -k key piped").fails("truncated");
    Files.delete(folder.resolve("piped"));
    assertUntouched();
  }

  @Test
  void aFullDiskEndsTheCommandAndWhatItStartedEvenIfTheyIgnoreTheSignal() throws Exception {
    String command =
        "sh -c 'trap \"\" TERM PIPE; sleep 1000 & echo $! $$ >pids; cat /dev/zero 2>&-; wait'";
    shell("OPTS=-XX:-UsePerfData; ulimit -f 100; oca" + RUN + command).fails("backup");
    String running =
        "for pid in $(cat pids); do grep -s 'State:.[^ZX]' /proc/$pid/status || true; done";
    assertEquals("", shell(running + "; rm pids").ok());
    assertUntouched();
  }

  private void storeMany(int count, int bytes) throws IOException {
    OcaStreams streams = OcaStreams.withKey(KeyFile.read(folder.resolve("key")));
    Path many = Files.createDirectory(folder.resolve("many"));
    for (int i = 0; i < count; i++) {
      try (OutputStream out = Files.newOutputStream(many.resolve("file" + i))) {
        streams.encrypt(new ByteArrayInputStream(new byte[bytes]), out);
      }
    }
  }

  @Test
  void rekeyOnAFullDiskLeavesTheFileAndGoesOn() throws Exception {
    storeMany(1, 200_000);
    String script =
        """
        echo small | oca encrypt -k key -o many/small; cp many/file0 before
        (OPTS=-XX:-UsePerfData; ulimit -f 100; oca rekey -k key --to new.key many/*) || ls -A many
        cmp before many/file0
        """;
    assertEquals(
        "oca: error: many/file0: File too large\n1 moved, 0 had moved before, 1 failed\nfile0\nsmall",
        shell(script).ok());
  }

  @Test
  void ctrlCStopsRekeyWithNoDebrisAndASecondRunFinishes() throws Exception {
    storeMany(1500, 10);
    String script =
        START
            + """
             rekey -k key --to new.key many/* 2>/dev/null &
            cp many/file0 before; while cmp -s before many/file0; do :; done
            kill -INT -- -$!; set +m; wait $! 2>/dev/null || echo $?; ls -A many | wc -l
            oca rekey -k key --to new.key many/* | grep -c '^[1-9].* [1-9].* 0 failed'
            oca verify -k new.key many/* | grep -c ': ok with new.key$'
            """;
    assertTrue(shell(script).ok().endsWith("130\n1500\n1\n1500"));
  }

  @Test
  void rootKeepsAnotherUsersOwnerModeAndAgeAndAUserIsRefusedWhatTheyCannotKeep() throws Exception {
    assumeTrue(shell("id -u").ok().equals("0"), "this needs root");
    storeMany(1, 10);
    String script =
        """
        chown 1002:1003 many/file0; chmod 644 many/file0; touch -d @1000000000 many/file0
        chmod 777 . many; cp "$JAR" oca.jar; chmod a+r oca.jar key new.key
        setpriv --reuid 1004 --regid 1004 --clear-groups "$JAVA_HOME/bin/java" -jar oca.jar \\
          rekey -k key --to new.key many/file0 2>&1 | grep -o 'its owner cannot be kept' || true
        oca rekey -k key --to new.key many/file0; stat -c '%u %g %a %Y' many/* ; ls -A many
        """;
    assertEquals(
        "its owner cannot be kept\n1 moved, 0 had moved before, 0 failed\n1002 1003 644 1000000002\nfile0",
        shell(script).ok());
  }

  @Test
  void aNameThatCannotBeDecodedFailsAloneAndAClosedPipeIsNoSuccess() throws Exception {
    storeMany(1, 10);
    String said =
        shell(
                "cp many/file0 $'\\xff'; LC_ALL=C.UTF-8 oca verify -k key $'\\xff' many/file0 || rm $'\\xff'")
            .ok();
    assertTrue(said.contains("FAILED: the name has characters") && said.endsWith("ok with key"));
    shell("oca verify -k key $(yes many/file0 | head -n 9000) | head -c 1 >/dev/null")
        .fails("quit");
  }

  @Test
  void passphrasesAreAskedForOnceAndANewOneTwiceBeforeAnyFileIsTouched() throws Exception {
    storeMany(2, 10);
    String typing =
        "for prompt in 'New passphrase:' again:; do until grep -q \"$prompt\" screen; do sleep 0.1; done; echo %s; done;";
    String command = "oca rekey -k key --to-passphrase many/*";
    assertTrue(
        Child.onTerminal(folder, typing.formatted("$prompt"), command)
            .contains("passphrases differ"));
    shell("oca verify -k key many/*").ok();
    assertTrue(Child.onTerminal(folder, typing.formatted("sesame"), command).contains("2 moved"));
    String screen =
        Child.onTerminal(
            folder,
            "until grep -q Passphrase: screen; do sleep 0.1; done; echo sesame;",
            "oca verify -p hunter2 many/*");
    assertTrue(screen.contains("file number 1: FAILED") && screen.contains("file1: ok"), screen);
    assertFalse(screen.contains("hunter2") || screen.contains("sesame"));
  }

  @Test
  @Tag("exhaustive")
  void tenThousandFilesFitOneSmallJvm() throws Exception {
    storeMany(10_000, 100);
    assertEquals(
        "10000 moved, 0 had moved before, 0 failed\n10000",
        shell(
                "OPTS=-Xmx32m; ulimit -n 100; oca rekey -k key --to new.key many/*;"
                    + " oca verify -k key -k new.key many/* | grep -c new.key")
            .ok());
  }
}
