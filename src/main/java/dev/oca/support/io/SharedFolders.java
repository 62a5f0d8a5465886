package dev.oca.support.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Keeps output away from a link or a pipe that another user has planted in a folder such as /tmp.
 *
 * <p>The rule is that of Linux's {@code protected_symlinks} and {@code protected_fifos}: in a
 * sticky folder that all may write, the file must belong to the user or to the folder's owner. The
 * kernel cannot apply it for us, since it does not see links that we follow ourselves. Nobody else
 * can replace a file that has passed. As in the kernel, the folders on the way are not checked.
 */
final class SharedFolders {
  /** The mode's sticky bit, and its bit that lets others write. */
  private static final int STICKY_AND_PUBLIC = 0x200 | 0x2;

  private SharedFolders() {}

  /** Returns the {@linkplain Links#end end} of a path's links, if each may be followed. */
  static Path follow(Path path) throws IOException {
    List<Path> steps = Links.steps(path);
    for (Path link : steps.subList(0, steps.size() - 1)) {
      requireTrusted(link, path);
    }
    return steps.get(steps.size() - 1);
  }

  /** Checks a file that is in its real folder, and to which the user's {@code name} leads. */
  static void requireTrusted(Path file, Path name) throws IOException {
    Path folder = file.getParent();
    if (folder == null
        || !FileStamp.isUnix(file)
        || ((int) Files.getAttribute(folder, "unix:mode") & STICKY_AND_PUBLIC)
            != STICKY_AND_PUBLIC) {
      return;
    }
    int owner = owner(file);
    if (owner != owner(folder) && owner != user(file)) {
      throw new AccessDeniedException(
          name.toString(),
          null,
          (file.equals(name.toAbsolutePath().normalize())
                  ? "it"
                  : "it leads to " + file + ", which")
              + " belongs to another user, in a folder that everyone may write; choose another name");
    }
  }

  private static int owner(Path file) throws IOException {
    return (int) Files.getAttribute(file, "unix:uid", NOFOLLOW_LINKS);
  }

  /** The owner that a new file gets. {@code java.base} has no other way to the user's ID. */
  private static int user(Path neighbour) throws IOException {
    Path probe = Files.createFile(TemporaryFile.nameBeside(neighbour));
    try {
      return owner(probe);
    } finally {
      Files.deleteIfExists(probe);
    }
  }
}
