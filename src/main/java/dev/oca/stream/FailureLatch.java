package dev.oca.stream;

import dev.oca.engine.safety.Guard;
import java.io.Closeable;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A reader's or writer's {@link Guard}: after any abnormal exit it refuses for good.
 *
 * <p>It does not throw one exception object twice in a row. Try-with-resources would add that to
 * itself, and throw IllegalArgumentException in its place.
 */
final class FailureLatch {
  private final Guard guard = new Guard();
  private final String refusal;
  private @Nullable Throwable failure;

  FailureLatch(String refusal) {
    this.refusal = refusal;
  }

  void check() throws IOException {
    if (guard.isBroken()) {
      throw refusal();
    }
  }

  private IOException refusal() {
    Throwable first = failure;
    if (first == null) {
      return new IOException(refusal);
    }
    String message = Objects.requireNonNullElse(first.getMessage(), refusal);
    if (first instanceof DamagedChunkException damaged) {
      return new DamagedChunkException(damaged.offset(), message);
    }
    return first instanceof TruncatedStreamException
        ? new TruncatedStreamException(message)
        : new IOException(message, first);
  }

  void begin() throws IOException {
    check();
    guard.begin();
  }

  void end() {
    guard.end();
  }

  void close(Closeable source) throws IOException {
    try {
      source.close();
    } catch (Throwable e) {
      keep(e);
      throw e;
    }
  }

  /**
   * Makes later refusals name this cause. They happen whether or not it was kept.
   *
   * @throws IOException in its place, if a source has thrown that very object before
   */
  @SuppressWarnings("ReferenceEquality")
  void keep(Throwable cause) throws IOException {
    if (cause == failure) {
      throw refusal();
    }
    failure = cause;
  }
}
