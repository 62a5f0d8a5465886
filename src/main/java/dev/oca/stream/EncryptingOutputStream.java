package dev.oca.stream;

import static dev.oca.engine.ChunkCipher.CHUNK_BYTES;

import dev.oca.engine.ChunkCipher;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;

/**
 * Encrypts what is written to it. Not thread-safe.
 *
 * <p>{@link #close} seals the last chunk, which declares the message complete. If the producer
 * fails, call {@link #abort} first, or try-with-resources will seal a partial message. After a
 * failure of the underlying stream, the last chunk is never sealed.
 */
public final class EncryptingOutputStream extends OutputStream {
  private final OutputStream out;
  private final ChunkCipher cipher;
  private final byte[] chunk = new byte[CHUNK_BYTES];
  private final byte[] sealed = new byte[ChunkCipher.SEALED_BYTES];
  private int filled;
  private long index;
  private boolean failed;
  private boolean closed;

  EncryptingOutputStream(OutputStream out, ChunkCipher cipher) {
    this.out = out;
    this.cipher = cipher;
  }

  @Override
  public void write(int value) throws IOException {
    checkWritable();
    if (filled == CHUNK_BYTES) {
      emit(chunk, 0, CHUNK_BYTES, false);
    }
    chunk[filled++] = (byte) value;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    checkWritable();
    // A full chunk waits for one more byte, because it may be the last.
    for (int done = 0; done < length; ) {
      if (filled == CHUNK_BYTES) {
        emit(chunk, 0, CHUNK_BYTES, false);
      }
      int count = Math.min(length - done, CHUNK_BYTES - filled);
      if (filled == 0 && length - done > CHUNK_BYTES) {
        emit(bytes, offset + done, count, false);
      } else {
        System.arraycopy(bytes, offset + done, chunk, filled, count);
        filled += count;
      }
      done += count;
    }
  }

  /**
   * Flushes the chunks sealed so far. Up to 64 KiB stay behind: only the last chunk may be short.
   */
  @Override
  public void flush() throws IOException {
    if (!closed) {
      checkWritable();
      failed = true;
      out.flush();
      failed = false;
    }
  }

  /**
   * Seals the last chunk and closes the underlying stream. Does nothing after {@link #abort}.
   *
   * @throws IOException also if an earlier write failed, for the message is then incomplete
   */
  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    try (out) {
      checkWritable();
      emit(chunk, 0, filled, true);
    } finally {
      discard();
    }
  }

  /** Closes the underlying stream without sealing, so that every reader refuses the result. */
  public void abort() throws IOException {
    if (!closed) {
      discard();
      out.close();
    }
  }

  private void discard() {
    closed = true;
    Arrays.fill(chunk, (byte) 0);
  }

  private void emit(byte[] plaintext, int offset, int length, boolean last) throws IOException {
    // Stays set if anything below throws: a retry would seal one index twice.
    failed = true;
    Chunks.checkIndex(index);
    cipher.seal(index++, last, plaintext, offset, length, sealed, 0);
    out.write(sealed, 0, length + ChunkCipher.TAG_BYTES);
    filled = 0;
    failed = false;
  }

  private void checkWritable() throws IOException {
    if (closed) {
      throw new IOException("the stream is closed");
    }
    if (failed) {
      throw new IOException("an earlier write failed, so the encrypted stream is incomplete");
    }
  }
}
