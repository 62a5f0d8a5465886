package dev.oca.stream;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Makes a reader that has failed once fail for good, and in the same way. */
final class FailureLatch {
  interface Step {
    int run() throws IOException;
  }

  private @Nullable IOException failure;

  void check() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }

  int run(Step step) throws IOException {
    try {
      return step.run();
    } catch (IOException e) {
      failure = e;
      throw e;
    } catch (RuntimeException e) {
      failure = new IOException("an earlier read failed", e);
      throw e;
    }
  }
}
