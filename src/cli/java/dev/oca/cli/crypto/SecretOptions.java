package dev.oca.cli.crypto;

import dev.oca.cli.console.Errors;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.Terminal;
import dev.oca.engine.auth.Passphrase;
import dev.oca.stream.OcaStreams;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The one way in which a command is given its key or passphrase. */
final class SecretOptions {
  @Option(
      names = {"-k", "--key"},
      paramLabel = "KEYFILE",
      description =
          "Use the key in this file, or in standard input for -. To read a file, give -k several times, and the key that fits is used.")
  List<Path> keyFiles = new ArrayList<>();

  @Option(
      names = {"-p", "--passphrase"},
      description = "Or ask for a passphrase on the terminal.")
  boolean prompt;

  @Option(
      names = "--passphrase-file",
      paramLabel = "FILE",
      description = "Or use the one line in this file as the passphrase.")
  @Nullable Path passphraseFile;

  /** What to add to a report of a wrong passphrase. Editors leave spaces that are hard to see. */
  String hint = "";

  /** The keys or the passphrase that {@link #load} has read. */
  private Set<?> loaded = Set.of();

  /** The parser could check this, but its refusal repeats the values. */
  void requireOne() {
    int ways = (hasKey() ? 1 : 0) + (prompt ? 1 : 0) + (passphraseFile == null ? 0 : 1);
    if (ways != 1) {
      throw new IllegalArgumentException(
          "give "
              + (ways == 0 ? "" : "only ")
              + "one of -k KEYFILE, -p and --passphrase-file FILE");
    }
  }

  boolean hasKey() {
    return !keyFiles.isEmpty();
  }

  List<Path> files() {
    return passphraseFile == null ? keyFiles : List.of(passphraseFile);
  }

  OcaStreams load(Io io, boolean confirm) throws IOException {
    if (hasKey()) {
      List<SecretKey> keys = keys(io);
      loaded = Set.copyOf(keys);
      return OcaStreams.withKeys(keys);
    }
    String passphrase =
        passphraseFile != null
            ? SecretFile.passphrase(io, "--passphrase-file", passphraseFile)
            : ask("Passphrase", confirm);
    loaded = Set.of(comparable(passphrase));
    if (!passphrase.equals(passphrase.strip())) {
      hint = "; the passphrase starts or ends with a space, and spaces count";
    }
    return OcaStreams.withPassphrase(passphrase.toCharArray());
  }

  /** Whether this key or passphrase is all that was loaded. */
  boolean isOnly(Object other) {
    return loaded.equals(
        Set.of(other instanceof String passphrase ? comparable(passphrase) : other));
  }

  /** Two spellings of one passphrase give one key. */
  private static ByteBuffer comparable(String passphrase) {
    return ByteBuffer.wrap(Passphrase.encode(passphrase));
  }

  /** A file is told by its place, because a name that is no file may be the key itself. */
  List<SecretKey> keys(Io io) throws IOException {
    List<SecretKey> keys = new ArrayList<>();
    for (Path file : keyFiles) {
      try {
        keys.add(SecretFile.key(io, "-k", file));
      } catch (IOException e) {
        String place = "-k number " + (keys.size() + 1) + " of " + keyFiles.size();
        throw keyFiles.size() == 1 ? e : new IOException(place + ": " + Errors.describe(e), e);
      }
    }
    return keys;
  }

  static String ask(String prompt, boolean confirm) throws IOException {
    String passphrase = Terminal.readSecret(prompt + ": ");
    if (passphrase.isEmpty()) {
      throw new IOException("the passphrase is empty");
    }
    if (confirm && !passphrase.equals(Terminal.readSecret(prompt + " again: "))) {
      throw new IOException("the two passphrases differ");
    }
    return passphrase;
  }
}
