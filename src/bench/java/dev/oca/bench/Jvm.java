package dev.oca.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Starts another JVM like this one. */
final class Jvm {
  /** Touching new pages is slow on virtual machines, and would punish whoever allocates. */
  static final List<String> STEADY = List.of("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch");

  private Jvm() {}

  static ProcessBuilder command(List<String> options, Class<?> main, String... args) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(options);
    command.addAll(
        List.of(
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command);
  }

  /** Returns the figures that it prints. */
  static String run(List<String> options, Class<?> main, String... args)
      throws IOException, InterruptedException {
    Process child = command(options, main, args).redirectErrorStream(true).start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    if (child.waitFor() != 0) {
      throw new IOException(output);
    }
    return output.lines().filter(line -> line.matches("\\d.*")).collect(Collectors.joining());
  }
}
