package dev.oca.cli.crypto;

import dev.oca.cli.console.Errors;
import dev.oca.cli.console.Input;
import dev.oca.cli.console.Io;
import dev.oca.support.io.Disk;
import dev.oca.support.io.KeyText;
import dev.oca.support.io.Text;
import dev.oca.support.io.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/**
 * Reads key and passphrase files. A name that is no file may be the secret, and is not repeated.
 */
public final class SecretFile {
  private SecretFile() {}

  static SecretKey key(Io io, String option, Path file) throws IOException {
    requireFile(
        file, option + " takes a key file, as oca keygen -o writes one, and never the key itself");
    return new SecretKeySpec(Input.read(io, file, new KeyText()), "OCA");
  }

  static String passphrase(Io io, String option, Path file) throws IOException {
    requireFile(
        file, option + " takes a file that holds the passphrase, and never the passphrase itself");
    return Input.read(io, file, new PassphraseText());
  }

  /** Waits until a secret that has been read is on the disk. A pipe is not opened again. */
  static void sync(Io io, String option, Path file) throws IOException {
    try {
      if (Input.named(file) == null) {
        io.syncIn();
      } else if (Files.isRegularFile(file)) {
        Disk.syncWithFolder(file);
      }
    } catch (IOException e) {
      throw new IOException(
          "the file of "
              + option
              + " cannot be synced to the disk, so no file was touched: "
              + Errors.describe(e),
          e);
    }
  }

  private static void requireFile(Path file, String takes) throws IOException {
    if (Input.named(file) != null && !Files.exists(file)) {
      throw new NoSuchFileException(null, null, "no such file: " + takes);
    }
  }

  /** Drops the BOM and the line ends. Spaces are part of a passphrase. */
  public static final class PassphraseText extends TextFile<String> {
    /** Creates the format. */
    public PassphraseText() {
      super("passphrase file", 64);
    }

    @Override
    public String parse(byte[] bytes) throws IOException {
      List<String> lines = Text.decode(bytes).lines().filter(line -> !line.isEmpty()).toList();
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
}
