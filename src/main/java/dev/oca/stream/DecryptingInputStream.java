package dev.oca.stream;

import static dev.oca.engine.ChunkCipher.CHUNK_BYTES;
import static dev.oca.engine.ChunkCipher.SEALED_BYTES;

import dev.oca.engine.ChunkCipher;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;

/** Releases each chunk once it is verified. After any failure, every read fails. */
final class DecryptingInputStream extends InputStream {
  private final InputStream in;
  private final BlockReader reader;
  private final ChunkCipher cipher;
  private final byte[] sealed = new byte[SEALED_BYTES + 1];
  private final byte[] chunk = new byte[CHUNK_BYTES];
  private final FailureLatch latch = new FailureLatch();
  private int next;
  private int end;
  private long index;
  private boolean closed;

  DecryptingInputStream(InputStream in, ChunkCipher cipher) {
    this.in = in;
    this.reader = new BlockReader(in, SEALED_BYTES);
    this.cipher = cipher;
  }

  @Override
  public int read() throws IOException {
    return hasMore() && fill() ? chunk[next++] & 0xff : -1;
  }

  @Override
  public int read(byte[] out, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, out.length);
    boolean more = hasMore();
    if (length == 0) {
      return 0;
    }
    if (more && next == end && length >= CHUNK_BYTES) {
      int count = openNext(out, offset);
      return count == 0 ? -1 : count;
    }
    if (!more || !fill()) {
      return -1;
    }
    int count = Math.min(length, end - next);
    System.arraycopy(chunk, next, out, offset, count);
    next += count;
    return count;
  }

  @Override
  public int available() throws IOException {
    return hasMore() ? end - next : 0;
  }

  @Override
  public void close() throws IOException {
    closed = true;
    Arrays.fill(chunk, (byte) 0);
    in.close();
  }

  private boolean hasMore() throws IOException {
    if (closed) {
      throw new IOException("the stream is closed");
    }
    latch.check();
    return next < end || !reader.ended();
  }

  private boolean fill() throws IOException {
    if (next == end) {
      end = openNext(chunk, 0);
      next = 0;
    }
    return next < end;
  }

  private int openNext(byte[] out, int offset) throws IOException {
    return latch.run(
        () -> {
          int sealedBytes = reader.read(sealed);
          return Chunks.open(cipher, index++, reader.ended(), sealed, 0, sealedBytes, out, offset);
        });
  }
}
