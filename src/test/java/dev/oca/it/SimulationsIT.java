package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.random.EndlessTest;
import dev.oca.random.OcaRandom;
import dev.oca.tools.Allocation;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** OcaRandom in small heaps. */
class SimulationsIT {
  @TempDir Path folder;

  private String run(Class<?> main, String one, String other) throws Exception {
    String path = System.getProperty("java.class.path");
    return Child.java(folder, one, other, "-cp", path, main.getName()).ok();
  }

  @Test
  @Tag("exhaustive")
  void everyEndlessStreamEndsInParallel() throws Exception {
    assertEquals("all ended", run(EndlessTest.class, "-Xmx32m", "-XX:+ExitOnOutOfMemoryError"));
  }

  @Test
  void aUsedSubstreamHoldsUnderTwelveKilobytes() throws Exception {
    int bytes =
        Integer.parseInt(
            run(Agents.class, "-XX:MarkSweepAlwaysCompactCount=1", "-XX:+UseSerialGC"));
    assertTrue(bytes > 1_000 && bytes < 12_000, bytes + " bytes");
  }

  /** The method's comment gives the reason. */
  @Test
  void theRefillIsTooLongToBeInlined() {
    StringWriter code = new StringWriter();
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(
            new PrintWriter(code),
            new PrintWriter(code),
            "-p",
            "-c",
            "-cp",
            Child.LIBRARY,
            "dev.oca.random.SubstreamCache");
    Matcher end = Pattern.compile("(?s)long load.*?(\\d+): lreturn").matcher(code.toString());
    assertTrue(end.find() && Integer.parseInt(end.group(1)) >= 325, code.toString());
  }

  static final class Agents {
    static final OcaRandom[] ALL = new OcaRandom[8_000];

    private Agents() {}

    public static void main(String[] args) {
      long before = 0;
      for (int i = 0; i < ALL.length; i++) {
        before = i == ALL.length / 2 ? Allocation.live() : before;
        ALL[i] = OcaRandom.seeded(1).substream(i);
        ALL[i].nextBytes(new byte[40_000]);
        ALL[i].previousLong();
      }
      System.out.println((Allocation.live() - before) / (ALL.length / 2));
    }
  }
}
