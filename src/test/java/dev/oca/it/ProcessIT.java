package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oca.reference.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: signals, pipes, devices, locales and small heaps. */
@org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
class ProcessIT {
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("key"), "ab".repeat(32));
    Files.writeString(folder.resolve("plain"), "hello");
  }

  private Child shell(String script) throws Exception {
    return Child.shell(folder, script);
  }

  private void assertUntouched() throws IOException {
    assertEquals(Set.of("key", "plain"), Set.of(folder.toFile().list()));
    assertEquals("hello", Files.readString(folder.resolve("plain")));
  }

  @Test
  void aClosedPipeIsAQuietEnd() throws Exception {
    assertEquals(
        "5\n5",
        shell(
                "oca random --format raw | head -c 5 | wc -c; oca census -d 13 --list | head -c 5 | wc -c")
            .ok());
  }

  @Test
  void aCutCiphertextIsAFailure() throws Exception {
    shell("oca encrypt -k key </dev/zero | head -c 5 >/dev/null").fails("cut short");
    shell("mkfifo pipe; head -c 5 pipe >/dev/null & oca encrypt -k key -o pipe </dev/zero")
        .fails("pipe");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "encrypt -k key -o out",
        "encrypt -k key -o out /dev/stdin",
        "encrypt -k /dev/fd/0 plain",
        "decrypt -k key",
        "inspect -"
      })
  void aClosedStandardInputIsRefused(String command) throws Exception {
    shell("oca " + command + " <&-").fails("is closed");
    assertUntouched();
  }

  @Test
  void aLinkToADescriptorIsThatDescriptor() throws Exception {
    shell("ln -s /dev/stdin in; oca encrypt -k key in <&-").fails("is closed");
    shell("oca encrypt -k key /proc/thread-self/fd/0 <&-").fails("is closed");
    assertEquals(
        "first\nhello",
        shell(
                "ln -s /dev/stdout out; echo first >log; oca encrypt -k key plain | oca decrypt -k key --force -o out >>log; cat log")
            .ok());
  }

  @Test
  void theJvmsOwnFileMayStillBeRedirected() throws Exception {
    shell("oca inspect - <\"$JAVA_HOME/lib/modules\"").fails("not an OCA stream");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-k /dev/stdin", "-k key", "-k key /dev/stdin", "--passphrase-file /dev/stdin"})
  void theSecretIsNeverTakenForTheData(String options) throws Exception {
    shell("oca encrypt -o out " + options + " <key").fails("cannot both come from");
    assertUntouched();
  }

  @ParameterizedTest
  @ValueSource(strings = {"keygen", "encrypt -k key plain", "census -d 3", "draw system 90 150"})
  void anOutputIsTheNamedPlaceOrIsRefusedWithTheCause(String command) throws Exception {
    shell("oca " + command + " -o new/").fails("ends with a slash");
    shell("LC_ALL=C.UTF-8 oca " + command + " -o $'\\xff'").fails("locale");
    shell("LC_ALL=C oca " + command + " -o $'\\xc3\\xa9'").fails("locale");
    assertUntouched();
  }

  @Test
  void anInputOrAWorkingFolderThatCannotBeDecodedIsNamedAsTheCause() throws Exception {
    shell("e=$'\\xc3\\xa9'; mkdir $e '??'; cp key plain $e; LC_ALL=C oca encrypt -k key $e/plain")
        .fails("locale");
    shell("cd $'\\xc3\\xa9'; LC_ALL=C oca encrypt -k key plain").fails("working folder");
    shell("cd $'\\xc3\\xa9'; LC_ALL=C oca keygen -o new").fails("working folder");
    assertEquals(
        "hello",
        shell(
                "export LC_ALL=C.UTF-8; rm -r $'\\xc3\\xa9'; cd '??'; odd=$'\\xef\\xbf\\xbd'; oca encrypt -k ../key -o $odd ../plain; oca decrypt -k ../key $odd; rm $odd")
            .ok());
  }

  @Test
  void aSignalLeavesTheOldFileAndNoDebris() throws Exception {
    String script =
        """
        exec 3< <(exec sleep 100); feeder=$!
        "$JAVA_HOME/bin/java" -jar "$JAR" encrypt -k key --force -o plain <&3 &
        until [ -s .oca-*.tmp ]; do sleep 0.1; done
        stat -c %a .oca-*.tmp; kill $!; wait $! || kill $feeder
        """;
    assertEquals("600", shell(script).ok());
    assertUntouched();
  }

  @Test
  void aFullDiskIsReportedAndLeavesNoDebris() throws Exception {
    shell("oca encrypt -k key plain >/dev/full").fails("standard output");
    shell("OPTS=-XX:-UsePerfData; ulimit -f 100; oca encrypt -k key --force -o plain </dev/zero")
        .fails("plain");
    assertUntouched();
  }

  @Test
  void devicesAndPipesAreWrittenInPlace() throws Exception {
    String script =
        """
        mkfifo pipe; oca encrypt -k key -o pipe plain &
        echo first >out; oca decrypt -k key -o /dev/stdout pipe >>out
        test -p pipe; cat out
        """;
    assertEquals("first\nhello", shell(script).ok());
  }

  @Test
  void redirectsCannotDestroyTheInput() throws Exception {
    shell("oca encrypt -k key plain >>plain").fails("also the input");
    shell("oca encrypt -k key --force -o plain <plain").fails("also the input");
    shell("cat key | oca encrypt -k /dev/stdin").fails("cannot both come from");
    assertUntouched();
  }

  @Test
  void aFileMayBeCalledAtX() throws Exception {
    assertEquals(
        "hello",
        shell("echo --help >x; mv plain @x; oca encrypt -k key @x | oca decrypt -k key").ok());
  }

  @Test
  void aPassphraseIsTheSameUnderAnyLocale() throws Exception {
    Files.writeString(folder.resolve("composed"), "é");
    Files.writeString(folder.resolve("decomposed"), Normalizer.normalize("é", Normalizer.Form.NFD));
    assertEquals(
        "hello",
        shell(
                "LC_ALL=C oca encrypt --passphrase-file composed plain | LC_ALL=C.UTF-8 oca decrypt --passphrase-file decomposed")
            .ok());
    shell("LC_ALL=C oca encrypt -k key --context \"$(cat composed)\" plain").fails("locale");
  }

  @Test
  void withNoTerminalThePromptNamesTheAlternative() throws Exception {
    shell("setsid -w \"$JAVA_HOME/bin/java\" -jar \"$JAR\" encrypt -p <plain")
        .fails("--passphrase-file");
  }

  private String onTerminal(String typed, String command) throws Exception {
    return Child.onTerminal(folder, typed, command);
  }

  @Test
  void thePromptUsesTheTerminalWithoutEchoWhileDataIsPiped() throws Exception {
    String typed =
        "for prompt in Passphrase: again:; do until grep -q $prompt screen; do sleep 0.1; done; echo sesame; done;";
    assertFalse(onTerminal(typed, "cat plain | oca encrypt -p >sealed").contains("sesame"));
    assertEquals("hello", shell("oca decrypt --passphrase-file <(echo sesame) sealed").ok());
  }

  @Test
  void encryptSaysThatItWaitsForATerminal() throws Exception {
    String typed = "until grep -q Ctrl-D screen; do sleep 0.1; done; printf 'typed\\n\\004';";
    onTerminal(typed, "oca encrypt -k key -o sealed");
    assertEquals("typed", shell("oca decrypt -k key sealed").ok());
  }

  @Test
  void aProgressBarFitsItsRowAndLeavesItBlank() throws Exception {
    String screen =
        onTerminal(
            "",
            "stty cols 50; { until grep -q encrypting screen; do head -c 600000 /dev/zero; sleep 0.1; done; } | oca encrypt -k key -o sealed");
    assertTrue(("\r" + screen).matches("(\rencrypting[^\r\n]{1,39})+\r {49}\rfinished"), screen);
  }

  @Test
  void binaryDataStaysOffATerminal() throws Exception {
    String screen =
        onTerminal(
            "",
            "oca random --format raw; oca encrypt -k key plain; printf 'a\\033' | oca encrypt -k key | oca decrypt -k key; oca encrypt -k key plain | oca decrypt -k key");
    assertEquals(
        3,
        screen.lines().filter(line -> line.contains("refusing to write binary data")).count(),
        screen);
    assertTrue(screen.endsWith("hellofinished"), screen);
  }

  @Test
  void textBeforeTheHeaderIsNamedAndTheRemedyWorks() throws Exception {
    shell(
            "{ echo '[0.002s][warning][pagesize] UseLargePages disabled, no large pages configured and available on the system.'; oca encrypt -k key plain; } >sealed")
        .ok();
    shell("oca inspect sealed").fails("107 bytes of text come before the stream");
    shell("cat sealed | oca decrypt -k key").fails("tail -c +108");
    assertEquals("hello", shell("tail -c +108 sealed | oca decrypt -k key").ok());
  }

  /**
   * Defines {@code blind}, which runs the jar where /proc does not show its descriptors, in a mount
   * namespace of its own. PATH starts with impostors that would print.
   */
  private String withoutProc(String more) throws Exception {
    assumeTrue(shell("unshare -rm mount -t tmpfs none /proc/$$/fd").status() == 0);
    shell(
            "mkdir bin; for name in test stty sh; do printf '#!/bin/bash\\necho IMPOSTOR; touch ran\\n' >bin/$name; done; chmod +x bin/*")
        .ok();
    return "blind() { unshare -rm bash -c 'mount -t tmpfs none /proc/$$/fd; "
        + more
        + " PATH=$PWD/bin:$PATH ENV=bin/test BASH_ENV=bin/test exec \"$JAVA_HOME/bin/java\" -jar \"$JAR\" \"$@\"' - \"$@\"; }; ";
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "mount --bind /dev/null /bin/sh;"})
  @Tag("exhaustive")
  void withoutProcNoImpostorRunsAndBinaryDataStaysOffATerminal(String more) throws Exception {
    String blind = withoutProc(more);
    assertEquals(
        "hello",
        shell(blind + "blind encrypt -k key <plain | cat >sealed; oca decrypt -k key sealed").ok());
    String screen =
        onTerminal(
            "", blind + "cat plain | blind encrypt -k key; blind encrypt -k key plain >again");
    assertTrue(screen.matches("oca: error: refusing to write binary data[^\n]*\nfinished"), screen);
    assertEquals("hello", shell("test ! -e ran; oca decrypt -k key again").ok());
  }

  @Test
  void withoutProcAClosedStandardInputIsStillRefused() throws Exception {
    shell(withoutProc("exec <&-;") + "blind encrypt -k key -o out").fails("is closed");
  }

  @Test
  void thePromptRunsNoSttyFromPath() throws Exception {
    String typed =
        "for prompt in Passphrase: again:; do until grep -q $prompt screen; do sleep 0.1; done; echo sesame; done;";
    String screen = onTerminal(typed, withoutProc("") + "cat plain | blind encrypt -p >sealed");
    assertFalse(screen.contains("sesame") || Files.exists(folder.resolve("ran")), screen);
  }

  /** Only the system's name is changed here. */
  @Test
  void windowsHasItsOwnWords() throws Exception {
    String windows = "\"$JAVA_HOME/bin/java\" -Dos.name=Windows -jar \"$JAR\" encrypt ";
    shell(windows + "-p <plain").fails("neither input nor output is redirected");
    onTerminal(
        "until grep -q Ctrl-Z screen; do sleep 0.1; done; printf 'typed\\n\\004';",
        windows + "-k key -o sealed");
    assertEquals("typed", shell("oca decrypt -k key sealed").ok());
  }

  @Test
  void longStreamsFitASmallHeapOnAnyNumberOfCores() throws Exception {
    assertEquals(
        "200000000",
        shell(
                "OPTS='-XX:TieredStopAtLevel=4 -XX:-UseSerialGC -XX:+UseG1GC -Xmx32m -XX:ActiveProcessorCount=64'; head -c 200000000 /dev/zero | oca encrypt -k key | oca decrypt -k key | wc -c")
            .ok());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "encrypt -k /dev/zero plain ; 64 KiB",
        "encrypt --passphrase-file /dev/zero plain ; 64 KiB",
        "vectors /dev/zero ; 4096 KiB",
        "merge /dev/zero ; 1024 KiB",
        "catalogue --file /dev/zero ; 1024 KiB",
        "encrypt --passphrase-file plain plain ; raise -Xmx",
        "decrypt --passphrase-file plain costly ; raise -Xmx",
        "decrypt --passphrase-file plain too-costly ; outside the limits",
        "keystream -k key --nonce 000000000000000000000000 --bytes 5P ; 2^52",
        "census -d 25 ; 2 to 24",
        "census -d 7 --all-rules ; 2 to 6",
        "census -d 14 --field 3 ; 2 to 13",
        "census -d 9 --shard 1/1000001 ; 1000000",
        "census -d 9 --threads 1025 ; 1024",
        "search -d 257 --field 251 ; out of reach",
        "search -d 9 --count 100001 ; 100000",
        "pair 1+x^257 1+x^257 ; 2 to 257",
        "pair 1+x^999999999 90 ; 4,096",
        "pair --field 257 90 150 ; 2 to 256",
        "pair --field 17 $(printf 9%.0s $(seq 400)) 1+x ; 4,096 digits",
        "orbit 90 150 --state 1 --skip $(printf 9%.0s $(seq 2001)) ; 2,000 digits",
        "orbit oca128 --state 1 --reverse --inverter debruijn ; 2^24",
        "pair oca128 --squares ; order 64",
        "draw cycles d7-1 ; 1024 states",
        "draw spacetime 90 150 --steps 1025 ; 1024"
      })
  @Tag("exhaustive")
  void eachLimitIsRefusedUnderASmallHeap(String command, String cause) throws Exception {
    Files.write(
        folder.resolve("costly"),
        Arrays.copyOf(Reference.header(1 << 20, 16, 16, new byte[32]), 96));
    Files.write(
        folder.resolve("too-costly"),
        Arrays.copyOf(Reference.header(-1, 255, 255, new byte[32]), 96));
    shell("OPTS=-Xmx32m; oca " + command).fails(cause);
  }
}
