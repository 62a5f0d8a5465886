package dev.oca.cli.crypto;

import dev.oca.cli.console.Errors;
import dev.oca.cli.console.FileName;
import dev.oca.cli.console.Input;
import dev.oca.stream.OcaStreamException;
import dev.oca.support.io.KeyText;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.TypeConversionException;

/** One of many files on a command line. A name that cannot be used fails only its own file. */
final class ListedFile {
  /** What to call it. A word that is no file may be a secret in the wrong place. */
  final String name;

  /** For the progress bar: 0 if it is not known. */
  final long size;

  private final String typed;

  /**
   * Takes a first look.
   *
   * @param place counted from 1
   * @param prompting whether an option asks for a passphrase, which may have been typed after it
   */
  ListedFile(String typed, int place, boolean prompting) {
    this.typed = typed;
    boolean exists = false;
    long length = 0;
    try {
      Path file = path();
      exists = file == null || Files.exists(file, LinkOption.NOFOLLOW_LINKS);
      length = Math.max(0, Input.size(file));
    } catch (IOException e) {
      // It is reported when its turn comes.
    }
    name = exists ? typed : prompting ? "file number " + place : KeyText.hideKeys(typed);
    size = length;
  }

  /** Null for standard input. */
  @Nullable Path path() throws IOException {
    try {
      return Input.named(new FileName().convert(typed));
    } catch (TypeConversionException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Starting a thread takes longer than a small file does. */
  int threads() {
    return size > 0 && size < 1 << 20 ? 1 : Runtime.getRuntime().availableProcessors();
  }

  /** What is wrong, without the file's name. */
  String explain(IOException failure) {
    if (failure instanceof FileSystemException refusal) {
      return Errors.reason(refusal);
    }
    // What wraps another failure only adds a name.
    String message =
        Errors.describe(
            failure.getCause() instanceof IOException inner
                    && !(inner instanceof OcaStreamException)
                ? inner
                : failure);
    return message.startsWith(typed + ": ") ? message.substring(typed.length() + 2) : message;
  }
}
