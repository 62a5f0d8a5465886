package dev.oca.stream;

import java.io.IOException;
import java.io.InputStream;

/**
 * Hands out bytes from one chunk at a time. It trusts {@link GuardedInputStream} to check the
 * arguments, and never to call it after a failure.
 */
abstract class ChunkInput extends InputStream {
  /** Keeps a failure, so that later reads report its cause. */
  final FailureLatch latch = new FailureLatch("an earlier read failed");

  // chunk[next, end) may be released.
  final byte[] chunk;
  int next;
  int end;

  volatile boolean closed;

  ChunkInput(int chunkBytes) {
    chunk = new byte[chunkBytes];
  }

  /** Loads the next chunk if this one is used up, and returns whether there is a byte. */
  abstract boolean fill() throws IOException;

  @Override
  public int read() throws IOException {
    int value = fill() ? chunk[next++] & 0xff : -1;
    checkOpen();
    return value;
  }

  @Override
  public int read(byte[] out, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, end - next);
    System.arraycopy(chunk, next, out, offset, count);
    next += count;
    checkOpen();
    return count;
  }

  /**
   * Call this after each use of the source or a buffer. A close from another thread wipes the
   * buffer, and may end the source as if it were whole.
   */
  void checkOpen() throws IOException {
    if (closed) {
      throw new IOException("the stream is closed");
    }
  }
}
