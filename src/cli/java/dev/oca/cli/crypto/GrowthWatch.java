package dev.oca.cli.crypto;

import dev.oca.cli.console.Progress;
import dev.oca.support.io.Links;
import dev.oca.support.io.TemporaryFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Moves a progress bar while a large file is rewritten. The library reports no progress, so this
 * looks at the temporary file.
 */
final class GrowthWatch implements AutoCloseable {
  private static final long LARGE_BYTES = 32 << 20;
  private static final long PERIOD_MILLIS = 300;

  private @Nullable ScheduledExecutorService timer;

  GrowthWatch(Progress progress, long before, Path file, long size) throws IOException {
    if (progress.isShown() && size >= LARGE_BYTES) {
      File folder = Links.end(file).resolveSibling(".").toFile();
      timer = Executors.newSingleThreadScheduledExecutor();
      Future<?> unused =
          timer.scheduleWithFixedDelay(
              () -> progress.stepTo(before + Math.min(size, written(folder))),
              PERIOD_MILLIS,
              PERIOD_MILLIS,
              TimeUnit.MILLISECONDS);
    }
  }

  /** Of the newest temporary file, since a killed run may have left others. */
  private static long written(File folder) {
    File[] found = folder.listFiles((parent, name) -> TemporaryFile.isTemporaryName(name));
    return Arrays.stream(found == null ? new File[0] : found)
        .max(Comparator.comparingLong(File::lastModified))
        .map(File::length)
        .orElse(0L);
  }

  @Override
  public void close() {
    if (timer != null) {
      timer.shutdown();
    }
  }
}
