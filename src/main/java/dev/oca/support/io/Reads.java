package dev.oca.support.io;

import java.io.IOException;
import java.io.InputStream;

/** Reads from other people's streams. */
public final class Reads {
  private Reads() {}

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
