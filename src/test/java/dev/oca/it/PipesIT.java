package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.cli.Main;
import dev.oca.reference.Reference;
import dev.oca.stream.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pipes that are non-blocking, slow, or cut by Ctrl-C. */
@EnabledOnOs(OS.LINUX)
class PipesIT {
  /** GNU dd leaves these flags on the pipe that it shares with the next command. */
  private static final String NON_BLOCKING =
      "dd iflag=nonblock oflag=nonblock count=0 status=none; ";

  /** Waits after the first byte, so that the pipe fills. */
  private static final String SLOW_READER = " | { dd bs=1 count=1 status=none; sleep 0.3; cat; }";

  @TempDir Path folder;

  /** A hook that keeps the JVM alive for a while after a signal, and then the command. */
  static final class SlowToExit {
    private SlowToExit() {}

    public static void main(String[] args) {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> LockSupport.parkNanos(700_000_000)));
      Main.main(args);
    }
  }

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("key"), HexFormat.of().formatHex(Samples.KEY));
    Files.write(folder.resolve("plain"), Reference.message(1_000_000));
    Samples.STREAMS.encrypt(folder.resolve("plain"), folder.resolve("sealed"));
  }

  private Child shell(String script) throws Exception {
    return Child.shell(folder, script);
  }

  @Test
  void aSlowReaderOfANonBlockingPipeGetsEveryByte() throws Exception {
    shell("{ " + NON_BLOCKING + "oca decrypt -k key sealed; }" + SLOW_READER + " | cmp - plain")
        .ok();
  }

  @Test
  void aSlowWriterOfANonBlockingPipeIsWaitedFor() throws Exception {
    shell(
            "{ head -c 200000 plain; sleep 0.3; tail -c +200001 plain; } | { "
                + NON_BLOCKING
                + "oca encrypt -k key -o piped; }; oca decrypt -k key piped | cmp - plain")
        .ok();
  }

  @Test
  @Tag("exhaustive")
  void aSlowReaderOfErrorsGetsEveryLine() throws Exception {
    String errors = "oca rekey -k key --to <(oca keygen) $(seq 5000) 2>&1 || true";
    assertEquals(
        "5001", shell("{ " + NON_BLOCKING + errors + "; }" + SLOW_READER + " | wc -l").ok());
  }

  @Test
  void aPipeThatCannotBeWrittenIsNoQuietEnd() throws Exception {
    shell("true | oca random >&0").fails("standard output");
  }

  /**
   * The producer's end comes first, and the signal a moment later. A busy machine can delay the
   * signal past the command's wait, so there are three tries. Without the wait, all would seal.
   */
  @ParameterizedTest
  @Tag("exhaustive")
  @ValueSource(strings = {"<pipe", "pipe"})
  void ctrlCSealsNothingThoughTheProducerEndsFirst(String input) throws Exception {
    String script =
        """
        mkfifo pipe; cp sealed before; set -m
        env --default-signal "$JAVA_HOME/bin/java" -cp "$JAR:%s" '%s' encrypt -k key -o sealed --force %s &
        set +m; exec 3>pipe; cat plain >&3; sleep 0.5
        exec 3>&-; sleep 0.02; kill -INT $!
        wait $! || echo "status $?"; cmp sealed before || true; rm pipe before
        """;
    String said = "";
    for (int tries = 0; tries < 3 && !said.contains("nothing was sealed"); tries++) {
      said =
          shell(script.formatted(Child.TEST_CLASSES, SlowToExit.class.getName(), input))
              .output()
              .strip();
    }
    assertTrue(said.contains("nothing was sealed") && said.endsWith("status 130"), said);
    assertEquals(Set.of("key", "plain", "sealed"), Set.of(folder.toFile().list()));
  }
}
