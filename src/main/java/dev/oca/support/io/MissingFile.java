package dev.oca.support.io;

import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reports a missing file, whose name may be a key that was put in a file's place. */
public final class MissingFile {
  private MissingFile() {}

  /**
   * The message hides a name that looks like a key. {@code getFile} does not, since a file may be
   * named by its SHA-256.
   */
  public static NoSuchFileException exception(Path file, @Nullable String reason) {
    String name = file.toString();
    return KeyText.hideKeys(name).equals(name)
        ? new NoSuchFileException(name, null, reason)
        : new HiddenNameException(name, reason == null ? "no such file" : reason);
  }

  private static final class HiddenNameException extends NoSuchFileException {
    private static final long serialVersionUID = 1;

    HiddenNameException(String name, String reason) {
      super(name, null, reason);
    }

    @Override
    public String getMessage() {
      return KeyText.hideKeys(String.valueOf(super.getMessage()));
    }
  }
}
