package dev.oca.cli.crypto;

import dev.oca.cli.console.Io;
import dev.oca.stream.Argon2Cost;
import dev.oca.stream.OcaStreams;
import dev.oca.stream.StreamHeader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The key or passphrase to which {@code rekey} moves files. */
final class NewSecret {
  /** Gives what encrypts a file from now on. */
  interface ForFile {
    OcaStreams streams(Path file) throws IOException;
  }

  @Option(names = "--to", paramLabel = "KEYFILE", description = "Move to the key in this file.")
  @Nullable Path keyFile;

  @Option(
      names = "--to-passphrase",
      description = "Or ask twice for a new passphrase on the terminal.")
  boolean prompt;

  @Option(
      names = "--to-passphrase-file",
      paramLabel = "FILE",
      description = "Or use the one line in this file as the new passphrase.")
  @Nullable Path passphraseFile;

  /** Refuses wrong usage, before any secret is read. */
  void requireOneBeside(SecretOptions old) {
    if ((keyFile == null ? 0 : 1) + (prompt ? 1 : 0) + (passphraseFile == null ? 0 : 1) != 1) {
      throw new IllegalArgumentException(
          "give exactly one of --to KEYFILE, --to-passphrase and --to-passphrase-file FILE");
    }
    Path stdin = Path.of("-");
    if (old.files().contains(stdin) && (stdin.equals(keyFile) || stdin.equals(passphraseFile))) {
      throw new IllegalArgumentException(
          "the old secret and the new cannot both come from standard input");
    }
  }

  /** Reads the secret, waits until it is on the disk, and returns what encrypts each file. */
  ForFile load(Io io, SecretOptions old) throws IOException {
    if (keyFile != null) {
      SecretKey key = SecretFile.key(io, "--to", keyFile);
      requireNew(key, old);
      SecretFile.sync(io, "--to", keyFile);
      return file -> OcaStreams.withKey(key);
    }
    String passphrase =
        passphraseFile != null
            ? SecretFile.passphrase(io, "--to-passphrase-file", passphraseFile)
            : SecretOptions.ask("New passphrase", true);
    if (!passphrase.equals(passphrase.strip())) {
      io.warn("the new passphrase starts or ends with a space, and spaces count");
    }
    requireNew(passphrase, old);
    if (passphraseFile != null) {
      SecretFile.sync(io, "--to-passphrase-file", passphraseFile);
    }
    return file -> OcaStreams.withPassphrase(passphrase.toCharArray(), costFor(file));
  }

  /** Otherwise every file would count as moved, and a leaked key as retired. */
  private static void requireNew(Object next, SecretOptions old) {
    if (old.isOnly(next)) {
      throw new IllegalArgumentException(
          "the new key or passphrase is the same as the old; oca keygen makes a new key");
    }
  }

  /** No part of the cost falls below the file's own, or below the default. */
  private static Argon2Cost costFor(Path file) throws IOException {
    Argon2Cost least = Argon2Cost.DEFAULT;
    if (!Files.isRegularFile(file)) {
      return least;
    }
    try (InputStream in = Files.newInputStream(file)) {
      Argon2Cost own = StreamHeader.read(in).passphraseCost().orElse(least);
      return new Argon2Cost(
          Math.max(own.memoryKiB(), least.memoryKiB()),
          Math.max(own.passes(), least.passes()),
          Math.max(own.lanes(), least.lanes()));
    }
  }
}
