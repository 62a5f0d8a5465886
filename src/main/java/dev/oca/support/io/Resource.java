package dev.oca.support.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads a file that ships in the jar. */
public final class Resource {
  private Resource() {}

  /** Returns the bytes of the file beside {@code owner}'s class. */
  public static byte[] bytes(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException(name + " is missing from the jar");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns its lines, without those that are comments. */
  public static List<String> lines(Class<?> owner, String name) {
    return new String(bytes(owner, name), UTF_8)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }
}
