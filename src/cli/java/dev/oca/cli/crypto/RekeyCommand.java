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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "rekey",
    description =
        "Move files to a new key or passphrase, in place. Run it again to finish an interrupted run.",
    footer = "  oca rekey -k old.key --to new.key backups/*.oca")
public final class RekeyCommand extends FilesCommand {
  private static final long CLEAN_UP_SECONDS = 5;

  @Option(names = "--to", paramLabel = "KEYFILE", description = "Move to the key in this file.")
  @Nullable Path toKey;

  @Option(
      names = "--to-passphrase",
      description = "Or ask twice for a new passphrase on the terminal.")
  boolean toPrompt;

  @Option(
      names = "--to-passphrase-file",
      paramLabel = "FILE",
      description = "Or use the one line in this file as the new passphrase.")
  @Nullable Path toPassphraseFile;

  private int moved;
  private int failed;

  @Override
  boolean prompts() {
    return secret.prompt || toPrompt;
  }

  @Override
  int process(Io io, List<ListedFile> files) throws IOException {
    if ((toKey == null ? 0 : 1) + (toPrompt ? 1 : 0) + (toPassphraseFile == null ? 0 : 1) != 1) {
      throw new IllegalArgumentException(
          "give exactly one of --to KEYFILE, --to-passphrase and --to-passphrase-file FILE");
    }
    Path stdin = Path.of("-");
    if (secret.files().contains(stdin) && (stdin.equals(toKey) || stdin.equals(toPassphraseFile))) {
      throw new IllegalArgumentException(
          "the old secret and the new cannot both come from standard input");
    }
    OcaStreams old = secret.load(io, false);
    OcaStreams next = loadNext(io);
    CountDownLatch stopped = new CountDownLatch(1);
    Thread worker = Thread.currentThread();
    Thread hook = new Thread(() -> stop(worker, stopped));
    Shutdown.runAtExit(hook);
    try (Progress progress = progress(io, "rekeying", files, true)) {
      long done = 0;
      for (ListedFile file : files) {
        progress.stepTo(done);
        move(io, progress, done, file, old, next.threads(file.threads()));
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

  private OcaStreams loadNext(Io io) throws IOException {
    if (toKey != null) {
      return OcaStreams.withKey(requireNew(SecretFile.key(io, "--to", toKey)));
    }
    String passphrase =
        toPassphraseFile != null
            ? SecretFile.passphrase(io, "--to-passphrase-file", toPassphraseFile)
            : SecretOptions.ask("New passphrase", true);
    if (!passphrase.equals(passphrase.strip())) {
      io.warn("the new passphrase starts or ends with a space, and spaces count");
    }
    return OcaStreams.withPassphrase(requireNew(passphrase).toCharArray());
  }

  /** Otherwise every file would count as moved, and a leaked key as retired. */
  private <T> T requireNew(T next) {
    if (secret.isOnly(next)) {
      throw new IllegalArgumentException(
          "the new key or passphrase is the same as the old; oca keygen makes a new key");
    }
    return next;
  }

  @SuppressWarnings("try") // The watch works by itself until it is closed.
  private void move(
      Io io, Progress progress, long done, ListedFile file, OcaStreams old, OcaStreams next)
      throws IOException {
    try {
      Path path = file.path();
      if (path == null) {
        throw new IOException("standard input cannot be changed in place; name a file");
      }
      try (GrowthWatch watch = new GrowthWatch(progress, done, path, file.size)) {
        // The file keeps the spelling that it has, for programs that pass the very bytes.
        if (context.inAnySpelling(
            spelling -> old.context(spelling).reencrypt(path, next.context(spelling)))) {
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

  /** Without this, the work would go on during the shutdown, and leave a temporary file behind. */
  private static void stop(Thread worker, CountDownLatch stopped) {
    worker.interrupt();
    try {
      stopped.await(CLEAN_UP_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
