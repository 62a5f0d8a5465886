package dev.oca.support.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SecureDirectoryStream;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Who owns a file and who may use it, to be given to the file that replaces it.
 *
 * <p>No link is followed. The folder's owner could put one in the new file's place, and root would
 * then give away the file that it leads to.
 */
final class Ownership {
  /** The JDK can set these only by name, where a link could lead them to another file. */
  private static final int SPECIAL_BITS = 07000;

  /** Keyed by the JDK's names for them, such as unix:uid. */
  private final Map<String, Object> attributes = new LinkedHashMap<>();

  /**
   * On Unix the attributes come from the stamp, so they are right even if the file has been
   * replaced since.
   */
  Ownership(Path file, FileStamp stamp) throws IOException {
    if (FileStamp.isUnix(file)) {
      for (String name : new String[] {"uid", "gid", "mode"}) {
        attributes.put("unix:" + name, stamp.get(name));
      }
      return;
    }
    for (String name :
        new String[] {"owner:owner", "posix:group", "posix:permissions", "acl:acl"}) {
      String view = name.substring(0, name.indexOf(':'));
      if (file.getFileSystem().supportedFileAttributeViews().contains(view)) {
        attributes.put(name, Files.getAttribute(file, name, NOFOLLOW_LINKS));
      }
    }
  }

  /** Sets what differs, and reads it back: some file systems ignore a change. */
  void giveTo(Path file, Path name) throws IOException {
    if (attributes.get("unix:mode") instanceof Integer mode && (mode & SPECIAL_BITS) != 0) {
      throw new FileSystemException(
          name.toString(),
          null,
          "its setuid, setgid or sticky bit cannot be kept, so it is unchanged; clear it with chmod a-st");
    }
    for (Map.Entry<String, Object> wanted : attributes.entrySet()) {
      try {
        if (!has(file, wanted)) {
          set(file, wanted);
        }
      } catch (FileSystemException e) {
        throw (IOException) cannotKeep(wanted.getKey(), name).initCause(e);
      }
      // Windows rewrites a list as it stores it.
      if (!wanted.getKey().equals("acl:acl") && !has(file, wanted)) {
        throw cannotKeep(wanted.getKey(), name);
      }
    }
  }

  /**
   * Given NOFOLLOW_LINKS, JDK 25 on Linux still follows a link when it sets a mode by name. Through
   * the open folder it does not.
   */
  private static void set(Path file, Map.Entry<String, Object> wanted) throws IOException {
    if (wanted.getKey().equals("unix:mode")) {
      try (DirectoryStream<Path> folder = Files.newDirectoryStream(file.resolveSibling("."))) {
        if (folder instanceof SecureDirectoryStream<Path> open) {
          open.getFileAttributeView(
                  file.getFileName(), PosixFileAttributeView.class, NOFOLLOW_LINKS)
              .setPermissions(permissions((int) wanted.getValue()));
          return;
        }
      }
    }
    Files.setAttribute(file, wanted.getKey(), wanted.getValue(), NOFOLLOW_LINKS);
  }

  private static Set<PosixFilePermission> permissions(int mode) {
    char[] letters = "rwxrwxrwx".toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = (mode & (0400 >> i)) == 0 ? '-' : letters[i];
    }
    return PosixFilePermissions.fromString(new String(letters));
  }

  private static boolean has(Path file, Map.Entry<String, Object> wanted) throws IOException {
    return Objects.equals(
        wanted.getValue(), Files.getAttribute(file, wanted.getKey(), NOFOLLOW_LINKS));
  }

  private static FileSystemException cannotKeep(String attribute, Path name) {
    String what =
        switch (attribute) {
          case "unix:uid", "owner:owner" -> "owner";
          case "unix:gid", "posix:group" -> "group";
          default -> "permissions";
        };
    return new FileSystemException(
        name.toString(),
        null,
        "its "
            + what
            + " cannot be kept, so it is unchanged; do this as root, or as its owner and a member of its group");
  }
}
