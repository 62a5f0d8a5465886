package dev.oca.tools;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Commands that start another JVM, on any platform. */
public final class Jvms {
  private Jvms() {}

  /** Runs a class on the tests' class path, in a JVM that starts cheaply. */
  public static List<String> java(Class<?> main, Object... args) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<String> words = new ArrayList<>(List.of(java.toString(), "-XX:TieredStopAtLevel=1"));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    Stream.of(args).forEach(word -> words.add(word.toString()));
    return words;
  }
}
