package dev.oca.cli.console;

import dev.oca.support.io.Links;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** What this process's file descriptors are open on, where the system tells. */
public final class Descriptors {
  public static final int NONE = -1;

  /** The JVM opens its own files before any other, so they have the lowest free numbers. */
  private static final int LOW = 32;

  private Descriptors() {}

  /** What a descriptor is open on, or nothing on a system without /proc. */
  static String target(int descriptor) {
    try {
      return SystemProgram.WINDOWS
          ? ""
          : Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
    } catch (IOException e) {
      return "";
    }
  }

  /** The descriptor that a path such as /dev/stdin stands for, or {@link #NONE}. */
  public static int named(Path path) {
    try {
      Path end = Links.end(path);
      boolean own =
          Links.isDescriptor(end)
              && (end.startsWith("/dev") || end.startsWith(Path.of("/proc/self").toRealPath()));
      return own ? Integer.parseInt(String.valueOf(end.getFileName())) : NONE;
    } catch (IOException e) {
      return NONE;
    }
  }

  static Path path(int descriptor) {
    return Path.of("/dev/fd/" + descriptor);
  }

  /** For a standard stream. Where descriptors have no names, only a file has a length. */
  static boolean isRegularFile(int descriptor) {
    if (!SystemProgram.WINDOWS && Files.exists(path(descriptor))) {
      return Files.isRegularFile(path(descriptor));
    }
    try {
      FileChannel channel = StandardStreams.channel(descriptor);
      return channel.position() >= 0 && channel.size() > 0;
    } catch (IOException pipeOrTerminal) {
      return false;
    }
  }

  /** Whether the shell had left it closed, so that the JVM gave its number to a file of its own. */
  static boolean isClosed(int descriptor) {
    if (descriptor == NONE) {
      return false;
    }
    Path open = path(descriptor);
    Path modules = Path.of(System.getProperty("java.home"), "lib", "modules");
    if (descriptor == 0 && !Files.exists(open)) {
      return inputHasSizeOf(modules);
    }
    String target = target(descriptor);
    // Someone who redirects from that very file has it open twice.
    return (isSame(open, modules) || isSame(open, Path.of(System.getProperty("java.class.path"))))
        && (target.isEmpty()
            || IntStream.range(0, LOW).filter(other -> target(other).equals(target)).count() == 1);
  }

  /** Where descriptors have no names, a length to the byte is the only sign of a file. */
  private static boolean inputHasSizeOf(Path file) {
    try {
      return StandardStreams.channel(0).size() == Files.size(file);
    } catch (IOException e) {
      return false;
    }
  }

  public static boolean isSame(Path one, Path other) {
    try {
      return Files.exists(one) && Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }
}
