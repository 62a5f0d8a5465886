package dev.oca.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A finished process, run against the packaged jars. Its two outputs are merged. */
record Child(int status, String output) {
  static final String LIBRARY =
      Path.of("target/oca-provider-" + System.getProperty("project.version") + ".jar")
          .toAbsolutePath()
          .toString();
  static final String CLI = Path.of("target/oca-cli.jar").toAbsolutePath().toString();
  static final String TEST_CLASSES = Path.of("target/test-classes").toAbsolutePath().toString();
  static final String JAVA = tool("java");

  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** The jars on the tests' class path whose file names match. */
  static List<String> jars(String pattern) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> entry.endsWith(".jar") && new File(entry).getName().matches(pattern))
        .toList();
  }

  /** The library and its one dependency, and then whatever else is given. */
  static String path(String... more) {
    return Stream.of(List.of(LIBRARY), jars("bcprov.*"), List.of(more))
        .flatMap(List::stream)
        .collect(Collectors.joining(File.pathSeparator));
  }

  static Child run(Path folder, String... command) throws IOException, InterruptedException {
    Path log = Files.createTempFile("oca-child", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(Map.of("JAVA_HOME", System.getProperty("java.home"), "JAR", CLI));
    // The manual reads a key from this variable.
    builder.environment().put("BACKUP_KEY", "A".repeat(43) + "=");
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      // A guard against hanging, far above what any of these takes.
      assertTrue(process.waitFor(10, TimeUnit.MINUTES), "timed out: " + List.of(command));
      return new Child(process.exitValue(), new String(Files.readAllBytes(log), UTF_8).strip());
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(log);
    }
  }

  static Child java(Path folder, String... arguments) throws IOException, InterruptedException {
    return run(folder, Stream.concat(Stream.of(JAVA), Stream.of(arguments)).toArray(String[]::new));
  }

  /** A jar that the build fetches and keeps off the tests' own class path. */
  static String peer(String name) {
    return Path.of("target/peers", name + ".jar").toAbsolutePath().toString();
  }

  /**
   * Runs bash, where {@code oca} is the jar alone, with any JVM options in {@code $OPTS}. Its JVM
   * is set to start cheaply, since most of these runs are short.
   */
  static Child shell(Path folder, String script) throws IOException, InterruptedException {
    return run(
        folder,
        "bash",
        "-c",
        "set -e -o pipefail; oca() { \"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC $OPTS -jar \"$JAR\" \"$@\"; }; "
            + script);
  }

  /**
   * Runs a command on the terminal that util-linux's script gives it, and returns the screen. What
   * {@code typed} prints is the keyboard, and it can read the screen from the file of that name.
   */
  static String onTerminal(Path folder, String typed, String command)
      throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("command"),
        "oca() { \"$JAVA_HOME/bin/java\" -jar \"$JAR\" \"$@\"; }; " + command + "; echo finished");
    String script =
        ": >screen; { "
            + typed
            + " until grep -q finished screen; do sleep 0.1; done; } | script -qec 'bash command' /dev/null >screen; cat screen";
    return shell(folder, script).ok();
  }

  String ok() {
    assertEquals(0, status, output);
    return output;
  }

  void fails(String cause) {
    assertTrue(status == 1 || status == 2, status + ": " + output);
    assertTrue(
        output.startsWith("oca: error: ") && output.contains(cause) && output.lines().count() == 1,
        output);
  }
}
