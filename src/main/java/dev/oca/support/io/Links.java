package dev.oca.support.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Follows symbolic links one at a time, where resolving them all would fail or go too far. */
public final class Links {
  private static final String DESCRIPTOR = "(/dev|/proc/\\d+(/task/\\d+)?)/fd/\\d{1,9}";

  /** As many as Linux follows. */
  private static final int MAX_LINKS = 40;

  private Links() {}

  /**
   * Returns where a path leads, which need not exist. It stops at a file descriptor, as behind
   * /dev/stdout, and does not go on to the file that the descriptor is open on.
   */
  public static Path end(Path path) throws IOException {
    List<Path> steps = steps(path);
    return steps.get(steps.size() - 1);
  }

  /** Returns each link on the way to the {@link #end}, and then that. */
  static List<Path> steps(Path path) throws IOException {
    Path end = inRealFolder(path.toAbsolutePath());
    List<Path> steps = new ArrayList<>();
    steps.add(end);
    while (!isDescriptor(end) && Files.isSymbolicLink(end)) {
      if (steps.size() > MAX_LINKS) {
        throw new FileSystemException(path.toString(), null, "its links form a loop");
      }
      Path next = Files.readSymbolicLink(end);
      if (next.toString().endsWith("/")) {
        throw new FileSystemException(
            path.toString(), null, "it is a link to a folder; name a file");
      }
      end = inRealFolder(end.resolveSibling(next));
      steps.add(end);
    }
    return steps;
  }

  /** Whether the end of some links is a file descriptor, whose number is then its name. */
  public static boolean isDescriptor(Path end) {
    return end.toString().matches(DESCRIPTOR);
  }

  private static Path inRealFolder(Path path) throws IOException {
    Path folder = path.getParent();
    return folder == null || !Files.isDirectory(folder)
        ? path
        : folder.toRealPath().resolve(path.getFileName());
  }
}
