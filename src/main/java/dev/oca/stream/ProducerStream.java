package dev.oca.stream;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * What a producer writes to. Its {@code close} seals nothing, since wrappers close after a failure
 * too. It only shows that no wrapper still holds data.
 *
 * <p>It counts its own failures, though the writer has a latch. A write with a bad range, or one
 * that runs out of stack on its way to the writer, loses data and leaves that latch intact. The
 * producer may swallow the exception, and the stream must still not be sealed.
 *
 * <p>The methods lock, because a producer may leave a thread behind that writes on.
 */
final class ProducerStream extends OutputStream {
  private final EncryptingOutputStream writer;
  private long plaintextBytes;
  private boolean closed;

  /** Calls that began and did not return. Each counts itself before anything in it can throw. */
  private int unfinished;

  private @Nullable IOException firstFailure;

  private ProducerStream(EncryptingOutputStream writer) {
    this.writer = writer;
  }

  /** Runs the producer, seals the stream if all went well, and returns the plaintext's length. */
  static <E extends Exception> long run(
      OcaStreams.Producer<E> producer, EncryptingOutputStream writer) throws IOException, E {
    ProducerStream out = new ProducerStream(writer);
    try {
      producer.writeTo(out);
      return out.seal();
    } finally {
      synchronized (out) {
        out.closed = true;
        writer.discard();
      }
    }
  }

  private synchronized long seal() throws IOException {
    if (unfinished != 0) {
      throw failed();
    }
    if (!closed) {
      throw new IllegalStateException(
          "the producer returned without closing its stream, so a wrapper may still hold data and"
              + " nothing was sealed; close the outermost wrapper, as with try-with-resources, or"
              + " the stream itself only if nothing wraps it");
    }
    writer.seal();
    return plaintextBytes;
  }

  @Override
  public synchronized void write(int value) throws IOException {
    unfinished++;
    try {
      checkUsable();
      writer.write(value);
    } catch (IOException e) {
      throw recordCause(e);
    }
    plaintextBytes++;
    unfinished--;
  }

  @Override
  public synchronized void write(byte[] bytes) throws IOException {
    unfinished++;
    writeRange(bytes, 0, bytes.length);
    unfinished--;
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    unfinished++;
    writeRange(bytes, offset, length);
    unfinished--;
  }

  private void writeRange(byte[] bytes, int offset, int length) throws IOException {
    try {
      checkUsable();
      writer.write(bytes, offset, length);
    } catch (IOException e) {
      throw recordCause(e);
    }
    plaintextBytes += length;
  }

  /** Does nothing once closed: a second wrapper may flush in its own {@code close}. */
  @Override
  public synchronized void flush() throws IOException {
    if (!closed) {
      unfinished++;
      try {
        checkUsable();
        writer.flush();
      } catch (IOException e) {
        throw recordCause(e);
      }
      unfinished--;
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
  }

  private void checkUsable() throws IOException {
    if (closed) {
      throw new IOException("the stream is closed");
    }
    if (unfinished != 1) {
      throw failed();
    }
  }

  private IOException recordCause(IOException failure) {
    if (firstFailure == null) {
      firstFailure = failure;
    }
    return failure;
  }

  private IOException failed() {
    return new IOException(
        "a write failed, so the encrypted stream is incomplete"
            + (firstFailure == null ? "" : ": " + firstFailure),
        firstFailure);
  }
}
