package dev.oca.support.io;

import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A missing file, whose name may be a key that was put in a file's place. The message hides such a
 * name. {@link #getFile} does not, since a file may be named by its SHA-256.
 */
public final class MissingFileException extends NoSuchFileException {
  private static final long serialVersionUID = 1;

  public MissingFileException(Path file, @Nullable String reason) {
    super(file.toString(), null, reason);
  }

  @Override
  public String getMessage() {
    return KeyText.hideKeys(String.valueOf(super.getMessage()));
  }
}
