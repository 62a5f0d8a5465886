package dev.oca.cli.console;

import dev.oca.support.io.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens the inputs that users name. No name, or "-", is standard input. */
public final class Input {
  private Input() {}

  /** Returns the path, or null if it stands for a standard stream. */
  public static @Nullable Path named(@Nullable Path path) {
    return path == null || path.toString().equals("-") ? null : path;
  }

  public static InputStream open(Io io, @Nullable Path file) throws IOException {
    if (file == null) {
      return io.in("data");
    }
    refuseFolder(file);
    return Files.newInputStream(file);
  }

  public static void refuseFolder(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": is a folder; name a file, or pipe an archive in");
    }
  }

  /** Reads a small text file, or standard input for "-". */
  public static <T> T read(Io io, Path path, TextFile<T> format) throws IOException {
    return named(path) == null ? format.read(io.in(format.kind()), name(null)) : format.read(path);
  }

  /** What to call an input in a message. */
  public static String name(@Nullable Path file) {
    return named(file) == null ? "standard input" : String.valueOf(file);
  }

  /** Says which input a refusal is about. */
  public static IOException naming(@Nullable Path file, IOException e) {
    return new IOException(name(file) + ": " + e.getMessage(), e);
  }

  /** The length of a regular file. Pipes and devices have none. */
  public static long size(@Nullable Path file) throws IOException {
    return file != null && Files.isRegularFile(file) ? Files.size(file) : Progress.UNKNOWN;
  }
}
