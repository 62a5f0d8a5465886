package dev.oca.stream;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * What a consumer reads from. Its {@code close} does nothing, since the rest of the message must
 * still be verified.
 *
 * <p>Like {@link ProducerStream}, it counts its own failures, and its methods lock: a consumer may
 * swallow any exception, and may leave a thread behind that reads on.
 */
final class ConsumerStream extends InputStream {
  private final ChunkReader chunks;
  private final InputStream plaintext;
  private boolean ended;

  /** Calls that began and did not return. Each counts itself before anything in it can throw. */
  private int unfinished;

  private ConsumerStream(ChunkReader chunks) {
    this.chunks = chunks;
    this.plaintext = new GuardedInputStream(chunks);
  }

  /** Runs the consumer, and returns its result if the whole message is authentic. */
  static <T extends @Nullable Object, E extends Exception> T run(
      OcaStreams.Consumer<T, E> consumer, ChunkReader chunks) throws IOException, E {
    ConsumerStream in = new ConsumerStream(chunks);
    try {
      T result = consumer.readFrom(in);
      in.verifyRest();
      return result;
    } catch (Exception e) {
      in.addRefusalTo(e);
      throw e;
    } finally {
      synchronized (in) {
        in.ended = true;
        chunks.wipe();
      }
    }
  }

  private synchronized void verifyRest() throws IOException {
    ended = true;
    chunks.latch.check();
    if (unfinished != 0) {
      throw new IOException("a read failed and the consumer went on, so its result may be wrong");
    }
    chunks.skipToEnd();
  }

  /**
   * A Scanner swallows a failed read, so the consumer may report only that its input was short.
   * This attaches the real cause, unless one of the two exceptions leads to the other already.
   */
  private synchronized void addRefusalTo(Exception failure) {
    try {
      chunks.latch.check();
    } catch (IOException refusal) {
      Throwable cause = refusal instanceof OcaStreamException ? refusal : refusal.getCause();
      if (cause != null && !leadsTo(failure, cause) && !leadsTo(cause, failure)) {
        failure.addSuppressed(refusal);
      }
    }
  }

  private static boolean leadsTo(Throwable start, Throwable wanted) {
    Throwable link = start;
    // A chain of causes can be circular.
    for (int depth = 0; link != null && depth < 100; depth++, link = link.getCause()) {
      if (link.equals(wanted) || isSameRefusal(link, wanted)) {
        return true;
      }
    }
    return false;
  }

  /** The latch repeats a refusal as a new object. */
  private static boolean isSameRefusal(Throwable a, Throwable b) {
    return a instanceof OcaStreamException
        && b instanceof OcaStreamException
        && a.toString().equals(b.toString());
  }

  @Override
  public synchronized int read() throws IOException {
    unfinished++;
    int value = usable().read();
    unfinished--;
    return value;
  }

  @Override
  public synchronized int read(byte[] out) throws IOException {
    unfinished++;
    int count = usable().read(out, 0, out.length);
    unfinished--;
    return count;
  }

  @Override
  public synchronized int read(byte[] out, int offset, int length) throws IOException {
    unfinished++;
    int count = usable().read(out, offset, length);
    unfinished--;
    return count;
  }

  @Override
  public synchronized int readNBytes(byte[] out, int offset, int length) throws IOException {
    unfinished++;
    int count = usable().readNBytes(out, offset, length);
    unfinished--;
    return count;
  }

  @Override
  public synchronized byte[] readNBytes(int length) throws IOException {
    unfinished++;
    byte[] bytes = usable().readNBytes(length);
    unfinished--;
    return bytes;
  }

  @Override
  public synchronized long skip(long length) throws IOException {
    unfinished++;
    long count = usable().skip(length);
    unfinished--;
    return count;
  }

  /** Reaching the end of the message is no failed read. */
  @Override
  public void skipNBytes(long length) throws IOException {
    if (skip(length) < length) {
      throw new EOFException("the stream has fewer than " + length + " bytes left");
    }
  }

  @Override
  public synchronized long transferTo(OutputStream out) throws IOException {
    unfinished++;
    long count = usable().transferTo(out);
    unfinished--;
    return count;
  }

  @Override
  public synchronized int available() throws IOException {
    unfinished++;
    int count = usable().available();
    unfinished--;
    return count;
  }

  /**
   * Throws IllegalStateException, because a Scanner would take an IOException for the end of its
   * input.
   */
  private InputStream usable() {
    if (ended) {
      throw new IllegalStateException(
          "the consumer has ended, so its stream cannot be read; do all the reading inside it");
    }
    return plaintext;
  }
}
