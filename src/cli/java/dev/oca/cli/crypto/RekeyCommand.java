package dev.oca.cli.crypto;

import dev.oca.cli.console.Io;
import dev.oca.cli.console.Progress;
import dev.oca.stream.OcaStreams;
import dev.oca.support.io.Shutdown;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "rekey",
    description =
        "Move files to a new key or passphrase, in place. It takes no lock, so stop other writers first. Run it again to finish an interrupted run.",
    footer = "  oca rekey -k old.key --to new.key backups/*.oca")
public final class RekeyCommand extends FilesCommand {
  private static final long CLEAN_UP_SECONDS = 5;

  @Mixin NewSecret next = new NewSecret();

  private int moved;
  private int failed;

  @Override
  boolean prompts() {
    return secret.prompt || next.prompt;
  }

  @Override
  int process(Io io, List<ListedFile> files) throws IOException {
    next.requireOneBeside(secret);
    OcaStreams old = secret.load(io, false);
    NewSecret.ForFile target = next.load(io, secret);
    CountDownLatch stopped = new CountDownLatch(1);
    Thread worker = Thread.currentThread();
    Thread hook = new Thread(() -> stop(worker, stopped));
    Shutdown.runAtExit(hook);
    try (Progress progress = progress(io, "rekeying", files, true)) {
      long done = 0;
      for (ListedFile file : files) {
        progress.stepTo(done);
        move(io, progress, done, file, old, target);
        done += file.size;
      }
    } finally {
      stopped.countDown();
      Shutdown.forget(hook);
    }
    int skipped = files.size() - moved - failed;
    io.println(moved + " moved, " + skipped + " had moved before, " + failed + " failed");
    return failed;
  }

  @SuppressWarnings("try") // The watch works by itself until it is closed.
  private void move(
      Io io,
      Progress progress,
      long done,
      ListedFile file,
      OcaStreams old,
      NewSecret.ForFile target)
      throws IOException {
    try {
      Path path = file.path();
      if (path == null) {
        throw new IOException("standard input cannot be changed in place; name a file");
      }
      OcaStreams streams = target.streams(path).threads(file.threads());
      try (GrowthWatch watch = new GrowthWatch(progress, done, path, file.size)) {
        // The file keeps the spelling that it has, for programs that pass the very bytes.
        if (context.inAnySpelling(
            spelling -> old.context(spelling).reencrypt(path, streams.context(spelling)))) {
          moved++;
        }
      }
    } catch (IOException e) {
      if (Shutdown.hasBegun()) {
        throw new InterruptedIOException("interrupted; run the same command again to finish");
      }
      failed++;
      progress.aside(() -> io.errorWithoutSecrets(file.name + ": " + explain(file, e)));
    }
  }

  /** Stops the work when the JVM shuts down, and gives it time to clean up. */
  private static void stop(Thread worker, CountDownLatch stopped) {
    worker.interrupt();
    try {
      stopped.await(CLEAN_UP_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
