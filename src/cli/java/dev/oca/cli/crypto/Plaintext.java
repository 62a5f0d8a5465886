package dev.oca.cli.crypto;

import dev.oca.support.io.Reads;
import dev.oca.support.io.Shutdown;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;

/**
 * The input of {@code encrypt}. It fails in place of an end that may not be the data's true end, so
 * that the last chunk is not sealed.
 */
final class Plaintext extends InputStream {
  /** Ctrl-C reaches a producer too, whose end of input can arrive before the JVM has reacted. */
  private static final long SIGNAL_MILLIS = 100;

  private final InputStream in;
  private final boolean hasProducer;
  private final long minBytes;
  private long bytes;

  /**
   * Wraps an input.
   *
   * @param hasProducer whether another process may be writing it, as for all but a regular file
   */
  Plaintext(InputStream in, boolean hasProducer, long minBytes) {
    this.in = in;
    this.hasProducer = hasProducer;
    this.minBytes = minBytes;
  }

  static void requireNoSignal() throws IOException {
    if (Shutdown.hasBegun()) {
      throw interrupted();
    }
  }

  static InterruptedIOException interrupted() {
    return new InterruptedIOException("interrupted, so nothing was sealed");
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return Reads.upTo(this, one, 0, 1) == 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] out, int offset, int length) throws IOException {
    int count = in.read(out, offset, length);
    if (count < 0) {
      checkEnd();
    } else {
      bytes += count;
    }
    return count;
  }

  private void checkEnd() throws IOException {
    try {
      Thread.sleep(hasProducer ? SIGNAL_MILLIS : 0);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interrupted();
    }
    requireNoSignal();
    if (bytes < minBytes) {
      throw new IOException(
          "the plaintext has "
              + bytes
              + " bytes, and --min-size asks for "
              + minBytes
              + ", so nothing was sealed");
    }
  }
}
