package dev.oca.cli.console;

import java.io.File;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds Unix's own programs, only by fixed paths. PATH, and on Windows the current folder, could
 * lead to anyone's program of that name.
 */
public final class SystemProgram {
  /** There, a path such as /bin/stty names a folder that any user can make. */
  public static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

  private SystemProgram() {}

  public static @Nullable String find(String name) {
    return Stream.of("/bin/", "/usr/bin/", "/run/current-system/sw/bin/")
        .map(folder -> folder + name)
        .filter(path -> !WINDOWS && new File(path).canExecute())
        .findFirst()
        .orElse(null);
  }
}
