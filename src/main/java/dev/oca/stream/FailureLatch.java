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
    Throwable cause = failure;
    if (cause == null) {
      return new IOException(refusal);
    }
    String message = Objects.requireNonNullElse(cause.getMessage(), refusal);
    if (cause instanceof DamagedChunkException damaged) {
      return new DamagedChunkException(damaged.offset(), message);
    }
    return cause instanceof TruncatedStreamException
        ? new TruncatedStreamException(message)
        : new IOException(message, cause);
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
      recordCause(e);
      throw e;
    }
  }

  /**
   * Records a cause for later refusals to name. The guard refuses even if no cause was recorded.
   *
   * @throws IOException a new exception, if the source has thrown that very object before
   */
  @SuppressWarnings("ReferenceEquality")
  void recordCause(Throwable cause) throws IOException {
    if (cause == failure) {
      throw refusal();
    }
    failure = cause;
  }
}
