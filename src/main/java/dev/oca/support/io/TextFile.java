package dev.oca.support.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A kind of small text file: it is read up to a limit, parsed, and named in any refusal. */
public abstract class TextFile<T> {
  private final String kind;
  private final int limitKiB;

  protected TextFile(String kind, int limitKiB) {
    this.kind = kind;
    this.limitKiB = limitKiB;
  }

  /** Parses a whole file. A refusal gives the cause, and need not name the file. */
  public abstract T parse(byte[] bytes) throws IOException;

  /** What users call such a file. */
  public final String kind() {
    return kind;
  }

  /** Reads a file or a named pipe. */
  public final T read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a folder, not a " + kind);
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    }
  }

  /** Reads a stream to its end, and refuses one longer than the limit without reading on. */
  public final T read(InputStream in, String name) throws IOException {
    byte[] buffer = new byte[limitKiB * 1024 + 1];
    int length = Reads.upTo(in, buffer, 0, buffer.length);
    byte[] bytes = Arrays.copyOf(buffer, length);
    Arrays.fill(buffer, 0, length, (byte) 0);
    if (length == buffer.length) {
      throw new FileSystemException(
          name, null, "too long for a " + kind + ", which has at most " + limitKiB + " KiB");
    }
    try {
      return parse(bytes);
    } catch (IOException e) {
      throw new IOException(name + ": " + e.getMessage(), e);
    } finally {
      Arrays.fill(bytes, (byte) 0);
    }
  }
}
