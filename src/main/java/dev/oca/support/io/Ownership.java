package dev.oca.support.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Who owns a file and who may use it, to be given to the file that replaces it.
 *
 * <p>No link is followed. The folder's owner could put one in the new file's place, and root would
 * then give away the file that it leads to.
 */
final class Ownership {
  /** By the JDK's names. The mode comes after the owners, since a change of owner clears bits. */
  private final Map<String, Object> attributes = new LinkedHashMap<>();

  /** Unix's come from the stamp, so that they belong to the very file that it was taken of. */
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
    for (Map.Entry<String, Object> wanted : attributes.entrySet()) {
      try {
        if (!has(file, wanted)) {
          Files.setAttribute(file, wanted.getKey(), wanted.getValue(), NOFOLLOW_LINKS);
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
