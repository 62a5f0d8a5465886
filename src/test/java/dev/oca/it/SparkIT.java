package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's job on Spark, on loopback. The exhaustive profile gives it Spark. */
class SparkIT {
  @Test
  void theRowsAreAPlainLoopsHoweverSparkRunsTheJob(@TempDir Path folder) throws Exception {
    assumeTrue(Runtime.version().feature() == 17);
    Matcher example =
        Pattern.compile("(?s)```java spark\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/simulations.md")));
    assertTrue(example.find());
    Files.writeString(
        folder.resolve("SparkJob.java"),
        Files.readString(Path.of("src/test/resources/SparkJob.txt"))
            .replace("// EXAMPLE", example.group(1)));
    String path = System.getProperty("java.class.path") + File.pathSeparator + ".";
    Child.run(folder, Child.tool("javac"), "-proc:none", "-cp", path, "SparkJob.java").ok();
    String output =
        Child.run(
                folder,
                "env",
                "SPARK_LOCAL_IP=127.0.0.1",
                "SPARK_LOCAL_HOSTNAME=localhost",
                Child.JAVA,
                "-XX:TieredStopAtLevel=1",
                // For Spark itself. Nothing opens the JDK's ciphers.
                "--add-exports=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "-cp",
                path,
                "SparkJob")
            .ok();
    List<String> expected =
        Stream.of("Java", "Kryo")
            .flatMap(
                serializer ->
                    Stream.of("1", "2", "7", "retried", "shuffled")
                        .map(run -> "RESULT " + serializer + " " + run + " agrees"))
            .toList();
    assertEquals(expected, output.lines().filter(line -> line.startsWith("RESULT")).toList());
  }
}
