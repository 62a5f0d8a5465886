package dev.oca.stream;

import static dev.oca.engine.auth.ChunkCipher.CHUNK_BYTES;

import dev.oca.engine.auth.ChunkCipher;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;

/**
 * Encrypts what is written to it. Not thread-safe.
 *
 * <p>{@link #close} seals the last chunk, which declares the message complete. So
 * try-with-resources, or a wrapper's {@code close}, seals a partial message after the producer has
 * failed, unless {@link #abort} came first. Prefer {@link OcaStreams#write(java.nio.file.Path,
 * OcaStreams.Producer, java.nio.file.CopyOption...) OcaStreams.write}, which seals only on success.
 * After a write or flush has failed, with an {@link Error} too, the last chunk is never sealed.
 */
public final class EncryptingOutputStream extends OutputStream {
  private final OutputStream out;
  private final CiphertextSink sink;
  private final ChunkCipher cipher;
  private final byte[] chunk = new byte[CHUNK_BYTES];
  private final byte[] sealed = new byte[ChunkCipher.SEALED_BYTES];
  private final FailureLatch latch =
      new FailureLatch("an earlier write failed, so the encrypted stream is incomplete");
  private int filled;
  private long index;
  private boolean closed;

  /** Set by {@link #abort}, and by a {@link #close} that succeeds. A later close does nothing. */
  private boolean closedOrAborted;

  EncryptingOutputStream(CiphertextSink sink, ChunkCipher cipher) {
    this.out = sink.out;
    this.sink = sink;
    this.cipher = cipher;
  }

  @Override
  public void write(int value) throws IOException {
    begin();
    if (filled == CHUNK_BYTES) {
      emit(chunk, 0, CHUNK_BYTES, false);
    }
    chunk[filled++] = (byte) value;
    latch.end();
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    begin();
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
    latch.end();
  }

  /**
   * Flushes the chunks sealed so far. Up to 64 KiB stay behind: only the last chunk may be short.
   *
   * @throws IOException if the sink fails, or an earlier write has
   */
  @Override
  public void flush() throws IOException {
    if (!closed) {
      begin();
      out.flush();
      latch.end();
    }
  }

  /**
   * Seals the last chunk and closes the underlying stream. Does nothing after {@link #abort}.
   *
   * @throws IOException also if an earlier write or close failed, for the message is then
   *     incomplete
   */
  @Override
  public void close() throws IOException {
    if (closedOrAborted) {
      return;
    }
    try {
      if (closed) {
        throw new IOException("an earlier close failed, so the encrypted stream may be incomplete");
      }
      seal();
    } catch (Throwable failure) {
      closeSinkAfter(failure);
      throw failure;
    } finally {
      discard();
    }
    out.close();
    closedOrAborted = true;
  }

  /** Writes the last chunk, and leaves the sink open. */
  void seal() throws IOException {
    closed = true;
    latch.check();
    emit(chunk, 0, filled, true);
  }

  /** Wipes what is unsealed, and leaves the sink open. */
  void discard() {
    closed = true;
    Arrays.fill(chunk, (byte) 0);
  }

  /** Try-with-resources would fail on a sink that throws the same object again. */
  @SuppressWarnings("ReferenceEquality")
  private void closeSinkAfter(Throwable failure) {
    try {
      out.close();
    } catch (Throwable another) {
      if (another != failure) {
        failure.addSuppressed(another);
      }
    }
  }

  /**
   * Closes the underlying stream without sealing, so that every reader refuses the result. If
   * closing commits an upload, that result is committed. After {@link #close}, which seals, it
   * comes too late.
   *
   * @throws IOException if closing the underlying stream fails
   */
  public void abort() throws IOException {
    if (!closedOrAborted) {
      closed = true;
      closedOrAborted = true;
      discard();
      out.close();
    }
  }

  /** Must not be retried after a failure: that would seal one index twice. */
  private void emit(byte[] plaintext, int offset, int length, boolean last) throws IOException {
    sink.write(sealed, Chunks.seal(cipher, index++, last, plaintext, offset, length, sealed, 0));
    filled = 0;
  }

  private void begin() throws IOException {
    if (closed) {
      throw new IOException("the stream is closed");
    }
    latch.begin();
  }
}
