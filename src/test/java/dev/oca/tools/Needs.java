package dev.oca.tools;

import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a test needs of the platform. Each method skips the test where that is lacking. */
public final class Needs {
  private Needs() {}

  /** Files with owners and modes, folders that can be opened, and any character in a name. */
  public static void posix() {
    assumeTrue(isPosix(), "needs a POSIX file system");
  }

  /** Symbolic links in this folder, which is left as it was. */
  public static void symbolicLinks(Path folder) throws IOException {
    if (isPosix()) {
      return;
    }
    Path link = folder.resolve("trial-link");
    try {
      Files.createSymbolicLink(link, folder);
    } catch (FileSystemException | UnsupportedOperationException e) {
      abort("needs symbolic links: " + e);
    }
    // Wine reports success and makes nothing.
    assumeTrue(Files.deleteIfExists(link), "needs symbolic links");
  }

  private static boolean isPosix() {
    return FileSystems.getDefault().supportedFileAttributeViews().contains("posix");
  }
}
