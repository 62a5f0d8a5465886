package dev.oca.stream;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;

/**
 * The stream that callers get for a {@link ChunkInput}. After any failure, every read fails.
 *
 * <p>It guards each of InputStream's loops as a whole: one that fails between two reads has lost
 * what it had read, and going on from there would skip those bytes.
 */
final class GuardedInputStream extends InputStream {
  private final FailureLatch latch;
  private final ChunkInput chunks;

  GuardedInputStream(ChunkInput chunks) {
    this.chunks = chunks;
    this.latch = chunks.latch;
  }

  @Override
  public int read() throws IOException {
    int value = begin().read();
    latch.end();
    return value;
  }

  @Override
  public int read(byte[] out, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, out.length);
    int count = begin().read(out, offset, length);
    latch.end();
    return count;
  }

  @Override
  public int readNBytes(byte[] out, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, out.length);
    int count = begin().readNBytes(out, offset, length);
    latch.end();
    return count;
  }

  @Override
  public byte[] readNBytes(int length) throws IOException {
    if (length < 0) {
      throw new IllegalArgumentException("the length " + length + " is negative");
    }
    byte[] bytes = begin().readNBytes(length);
    latch.end();
    return bytes;
  }

  @Override
  public byte[] readAllBytes() throws IOException {
    return readNBytes(Integer.MAX_VALUE);
  }

  @Override
  public long skip(long length) throws IOException {
    long count = begin().skip(length);
    latch.end();
    return count;
  }

  /** InputStream's {@code skip} stops short only at the end. */
  @Override
  public void skipNBytes(long length) throws IOException {
    if (skip(length) < length) {
      throw new EOFException("the stream has fewer than " + length + " bytes left");
    }
  }

  @Override
  public long transferTo(OutputStream out) throws IOException {
    Objects.requireNonNull(out);
    long count = begin().transferTo(out);
    latch.end();
    return count;
  }

  @Override
  public int available() throws IOException {
    checkUsable();
    return chunks.available();
  }

  @Override
  public void close() throws IOException {
    chunks.close();
  }

  private ChunkInput begin() throws IOException {
    checkUsable();
    latch.begin();
    return chunks;
  }

  private void checkUsable() throws IOException {
    chunks.checkOpen();
    latch.check();
  }
}
