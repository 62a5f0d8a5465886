package dev.oca.cli;

import dev.oca.io.TextFile;
import dev.oca.stream.KeyFile;
import dev.oca.stream.OcaStreams;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The one way in which a command is given its key or passphrase. */
final class SecretOptions {
  private static final int PASSPHRASE_FILE_BYTES = 64 * 1024;

  @Option(
      names = {"-k", "--key"},
      paramLabel = "KEYFILE",
      description = "Use the key in this file.")
  @Nullable Path keyFile;

  @Option(
      names = {"-p", "--passphrase"},
      description = "Ask for a passphrase on the terminal.")
  boolean prompt;

  @Option(
      names = "--passphrase-file",
      paramLabel = "FILE",
      description = "Use the one line in this file as the passphrase.")
  @Nullable Path passphraseFile;

  /** What to add to a report of a wrong passphrase. Editors leave spaces that are hard to see. */
  String hint = "";

  @Nullable Path file() {
    return keyFile != null ? keyFile : passphraseFile;
  }

  OcaStreams load(boolean confirm) throws IOException {
    if (keyFile != null) {
      return OcaStreams.withKey(KeyFile.read(keyFile));
    }
    String passphrase = passphraseFile != null ? read(passphraseFile) : ask(confirm);
    if (!passphrase.equals(passphrase.strip())) {
      hint = "; the passphrase starts or ends with a space, and spaces count";
    }
    return OcaStreams.withPassphrase(passphrase.toCharArray());
  }

  private static String ask(boolean confirm) throws IOException {
    String passphrase = Terminal.readSecret("Passphrase: ");
    if (passphrase.isEmpty()) {
      throw new IOException("the passphrase is empty");
    }
    if (confirm && !passphrase.equals(Terminal.readSecret("Passphrase again: "))) {
      throw new IOException("the two passphrases differ");
    }
    return passphrase;
  }

  private static String read(Path file) throws IOException {
    byte[] bytes = TextFile.read(file, PASSPHRASE_FILE_BYTES, "passphrase file");
    try {
      return parsePassphrase(bytes);
    } catch (IOException e) {
      throw Endpoints.naming(file, e);
    }
  }

  /** Drops the BOM and the line ends. Spaces are part of a passphrase. */
  static String parsePassphrase(byte[] bytes) throws IOException {
    List<String> lines = TextFile.decode(bytes).lines().filter(line -> !line.isEmpty()).toList();
    if (lines.isEmpty()) {
      throw new IOException("the passphrase is empty");
    }
    if (lines.size() > 1) {
      throw new IOException(
          "a passphrase is one line, and this file has " + lines.size() + " that are not empty");
    }
    if (lines.get(0).indexOf('\0') >= 0) {
      throw new IOException("the passphrase has a zero character; save it as UTF-8");
    }
    return lines.get(0);
  }
}
