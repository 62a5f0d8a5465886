package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive's bin/oca, and the checkout's ./oca that builds and calls it. */
class LaunchersIT {
  private static final String NAME = "oca-" + System.getProperty("project.version");

  @TempDir Path folder;

  /** Unpacks the archive as "an install", and makes a key. */
  private String installed(String script) throws Exception {
    Files.copy(Path.of("target", NAME + ".tar.gz"), folder.resolve("archive"));
    return Child.shell(
            folder, "tar xzf archive; mv " + NAME + " 'an install'; oca keygen -o key\n" + script)
        .ok();
  }

  @Test
  void theZipHoldsTheFiveFilesAndBothScriptsHaveOneSetOfFlags() throws Exception {
    try (ZipFile zip = new ZipFile("target/" + NAME + ".zip")) {
      assertEquals(
          List.of(
              "/bin/oca", "/bin/oca.cmd", "/completion/oca.bash", "/oca-cli.jar", "/recover.py"),
          zip.stream()
              .filter(entry -> !entry.isDirectory())
              .map(ZipEntry::getName)
              .map(name -> name.replace(NAME, ""))
              .sorted()
              .toList());
    }
    String flags =
        Files.readString(Path.of("src/dist/bin/oca"))
            .replaceAll("(?s).*\noca_flags='(.*?)'.*", "$1");
    assertTrue(Files.readString(Path.of("src/dist/bin/oca.cmd")).contains("\" " + flags + " %"));
  }

  @Test
  void theInstalledScriptWorksThroughLinksAndKeepsTheJvmsWarningsOutOfTheData() throws Exception {
    String script =
        """
        mkdir bin; ln -s '../an install/bin/oca' bin/link; ln -s bin/link launcher
        export OCA_JAVA_OPTS='-Xshare:auto -XX:+UseLargePages'
        echo hello | ./launcher encrypt -k key 2>/dev/null | ./launcher decrypt -k key 2>/dev/null
        OCA_JAVA_OPTS=-Xshare:auto
        e=$(printf '\\303\\251'); LC_ALL=C ./launcher keygen -o "$e"; test -s "$e"
        ./launcher completion | cmp - 'an install/completion/oca.bash'
        cp launcher bin/copy; bin/copy 2>&1 | grep -o 'link to it' || true
        """;
    assertEquals("hello\nlink to it", installed(script));
  }

  @Test
  @Tag("exhaustive")
  void noStateOfTheClassArchiveBreaksARunOrPrints() throws Exception {
    String script =
        """
        mv 'an install' in
        trip() { echo "$1" | in/bin/oca encrypt -k key | in/bin/oca decrypt -k key; }
        trip made; archive=$(echo in/.*.jsa); test -s $archive; chmod u+w $archive; cp $archive good
        head -c 3000000 good >$archive; trip cut
        head -c 100000 /dev/zero >$archive; trip zeros
        cp good $archive; dd if=/dev/zero of=$archive bs=4096 seek=500 count=500 conv=notrunc status=none
        trip holed
        touch -d '1 hour' in/*.jar; JAVA_TOOL_OPTIONS=-Xbogus in/bin/oca --version >/dev/null 2>&1 || true
        archive=$(echo in/.*.jsa); test -s $archive; chmod u+w $archive
        cp good $archive; trip stale; cmp good $archive
        echo small | OCA_JAVA_OPTS=-Xms4m in/bin/oca encrypt -k key 2>&1 | in/bin/oca decrypt -k key
        rm $archive; mkdir $archive; trip blocked
        ls -A in | wc -l
        """;
    assertEquals("made\ncut\nzeros\nholed\nstale\nsmall\nblocked\n5", installed(script));
  }

  /** Java is a stand-in, which signals its own session and writes the archive only after that. */
  @ParameterizedTest
  @ValueSource(strings = {"HUP", "INT", "QUIT", "TERM"})
  void aSignalDuringTheArchivingLeavesNothing(String signal) throws Exception {
    String script =
        """
        mkdir -p jdk/bin; cat >jdk/bin/java <<'END'
        #!/bin/sh
        for option; do
          case $option in
            -XX:DumpLoadedClassList=*) echo classes >"${option#*=}" ;;
            -XX:SharedArchiveFile=*)
              trap '' $SIGNAL; kill -s $SIGNAL 0; sleep 0.3; echo archive >"${option#*=}"; echo written >&3 ;;
          esac
        done
        END
        chmod +x jdk/bin/java
        JAVA_HOME=$PWD/jdk setsid -w env --default-signal 'an install/bin/oca' 3>&1 | cat || echo $?
        ls -A 'an install'
        """;
    assertEquals(
        "written\n1\nbin\ncompletion\noca-cli.jar\nrecover.py",
        installed("export SIGNAL=" + signal + "\n" + script));
  }

  /**
   * Maven is a stand-in, which counts its runs, talks on stdout, and would eat the input. It keeps
   * a class that it finds, as Maven does if the source looks older, and runs the script "during".
   */
  private String inCheckout(String script) throws Exception {
    Files.copy(
        Path.of("oca"),
        Files.createDirectory(folder.resolve("a checkout")).resolve("oca"),
        StandardCopyOption.COPY_ATTRIBUTES);
    String setUp =
        """
        mkdir -p bin 'a checkout'/{src/main,src/cli,src/dist,test-vectors}; touch 'a checkout/pom.xml'
        source='a checkout/src/main/A.java'; class='a checkout/target/classes/A'; echo one >"$source"
        echo 'sleep 1' >during; cat >bin/mvn <<'END'
        #!/bin/sh
        printf '\\033[0m' >&2; echo noise; cat >/dev/null; echo run >>../builds
        mkdir -p target/classes; [ -f target/classes/A ] || cp src/main/A.java target/classes/A
        . ../during; cp -r '../an install/'* target/
        END
        chmod +x bin/mvn; PATH=$PWD/bin:$PATH; ln -s '../a checkout/oca' bin/link; ln -s bin/link launcher
        stand_in() { printf '#!/bin/sh\\nexit %s\\n' $2 >bin/$1; chmod +x bin/$1; }
        export OCA_JAVA_OPTS=-Xshare:auto
        """;
    return installed(setUp + script).replaceAll("\\s+", " ");
  }

  @Test
  void theCheckoutsScriptBuildsOnlyWhenStaleAndNeedsNoLinks() throws Exception {
    String script =
        """
        stand_in ln 1
        echo hello | ./launcher encrypt -k key 2>/dev/null | ./launcher decrypt -k key 2>/dev/null
        ./launcher random --bytes 0; wc -l <builds
        touch 'a checkout/src/cli/New.java'; ./launcher random --bytes 0 2>said; wc -l <builds
        sed 's/building .*/building/' said
        """;
    assertEquals("hello 1 2 oca: building", inCheckout(script));
  }

  @Test
  void theSourcesContentsDecideAndTheirTimesDoNot() throws Exception {
    String script =
        """
        touch -d '1 year' "$source"
        echo hello | ./launcher encrypt -k key 2>/dev/null | ./launcher decrypt -k key 2>/dev/null
        : >during; call() { ./launcher random --bytes 0 2>/dev/null; wc -l <builds; }
        touch "$source"; call
        echo two >"$source"; touch -d '1 year ago' "$source"; call; cat "$class"
        touch 'a checkout/src/cli/B.java'; call; mv 'a checkout/src/cli/'{B,C}.java; call
        """;
    assertEquals("hello 1 2 two 3 4", inCheckout(script));
  }

  @Test
  void anEditDuringABuildIsBuiltBeforeAnythingRuns() throws Exception {
    String script =
        """
        echo 'echo two >src/main/A.java' >during
        ./launcher random --bytes 0 2>/dev/null; cat "$class"; wc -l <builds
        ./launcher random --bytes 0; wc -l <builds
        """;
    assertEquals("two 2 2", inCheckout(script));
  }

  @Test
  void whatAnotherBuildLeftInTargetIsNeverRun() throws Exception {
    String script =
        """
        : >during; ./launcher random --bytes 0 2>/dev/null
        for file in oca-cli.jar bin/oca; do
          echo 'echo of another commit' >"a checkout/target/$file"
          ./launcher random --bytes 0 2>/dev/null; wc -l <builds
        done
        """;
    assertEquals("2 3", inCheckout(script));
  }

  @Test
  void callersAfterAKilledBuildRebuildItsHalfJarOnce() throws Exception {
    String script =
        """
        ./launcher random --bytes 0 2>/dev/null; lock='a checkout/target/.build-lock'
        echo half >'a checkout/target/oca-cli.jar'; mkdir "$lock"
        true & wait $!; touch "$lock/$!"
        echo hello | ./launcher encrypt -k key 2>/dev/null | ./launcher decrypt -k key 2>/dev/null
        wc -l <builds
        """;
    assertEquals("hello 2", inCheckout(script));
  }

  @Test
  @Tag("exhaustive")
  void everyWaitForTheBuildLockEndsWithAMessage() throws Exception {
    String script =
        """
        stand_in sleep 0; lock='a checkout/target/.build-lock'; mkdir -p "$lock"
        try() { ./launcher random --bytes 0 2>&1 | cut -c 1-28 || true; }
        touch "$lock/$$"; try; rm "$lock/$$"
        true & wait $!; touch "$lock/$!"; try | cut -c 1-13
        rm -r 'a checkout/target'; stand_in mkdir 1; try
        """;
    assertEquals(
        "oca: waiting for another bui oca: error: another build ha oca: building"
            + " oca: error: cannot write to",
        inCheckout(script));
  }
}
