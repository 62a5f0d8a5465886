package dev.oca.support.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads from other people's streams and files. */
public final class Reads {
  private Reads() {}

  /** Opens a file that the caller has named. */
  public static InputStream open(Path file) throws IOException {
    try {
      return Files.newInputStream(file);
    } catch (NoSuchFileException e) {
      throw MissingFile.exception(file, null);
    }
  }

  /**
   * Reads {@code length} bytes, or fewer if the stream ends, and returns how many.
   *
   * <p>Only -1 from {@code read} is the end. A stream's own {@code readNBytes} cannot be trusted:
   * ByteArrayInputStream's reads once, so it stops early in a subclass that gives short reads.
   */
  public static int upTo(InputStream in, byte[] bytes, int offset, int length) throws IOException {
    int done = 0;
    while (done < length) {
      int count = in.read(bytes, offset + done, length - done);
      if (count < 0) {
        break;
      }
      done += count;
    }
    return done;
  }
}
