package dev.oca.support.io;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Waits until files and their names are on the disk.
 *
 * <p>A sync fails if data was lost, and also on a file system that has no way to sync. Java gives
 * no error number, so only the system's message tells the two apart. A message that is not known to
 * mean "unsupported" counts as lost data. That includes "read-only file system": a sound read-only
 * mount syncs without complaint, and one that a fault has stopped gives this error.
 */
public final class Disk {
  private static final String UNSUPPORTED =
      "(?is).*(invalid argument|not supported|not implemented|incorrect function|parameter is incorrect).*";

  /** What else systems say of a folder that they cannot open or sync. */
  private static final String UNSUPPORTED_FOR_FOLDER =
      "(?is).*(bad file|is a directory|not permitted|permission denied).*";

  private Disk() {}

  /** Syncs a regular file that someone else wrote, and its folder, where they can be synced. */
  public static void syncWithFolder(Path file) throws IOException {
    try (FileChannel channel = open(file)) {
      syncWithFolder(channel, file);
    }
  }

  /** Windows syncs only what is open for writing. */
  private static FileChannel open(Path file) throws IOException {
    if (!FileStamp.isUnix(file)) {
      try {
        return FileChannel.open(file, WRITE);
      } catch (FileSystemException readOnly) {
        // Reading may still be allowed.
      }
    }
    return FileChannel.open(file, READ);
  }

  /** Syncs an open file and its folder. Its name may be gone, or may be that of a descriptor. */
  public static void syncWithFolder(FileChannel channel, Path name) throws IOException {
    Path file;
    try {
      file = name.toRealPath();
    } catch (IOException noFolder) {
      syncUnlessUnsupported(channel, name);
      return;
    }
    sync(channel, file);
    syncFolderIfPossible(file);
  }

  /** Syncs a file. An "unsupported" error is believed only if an empty file beside it fails too. */
  static void sync(FileChannel channel, Path file) throws IOException {
    try {
      channel.force(true);
    } catch (IOException e) {
      if (!meansUnsupported(e, file) || syncsEmptyFile(file)) {
        throw e;
      }
    }
  }

  /** Syncs a device, or a file without a folder in which to try an empty one. */
  static void syncUnlessUnsupported(FileChannel channel, Path name) throws IOException {
    try {
      channel.force(true);
    } catch (IOException e) {
      if (!meansUnsupported(e, name)) {
        throw e;
      }
    }
  }

  /** Syncs the folder of a file, on Unix: no other system can open a folder. */
  static void syncFolder(Path file) throws IOException {
    if (FileStamp.isUnix(file) && file.getFileSystem().provider().getScheme().equals("file")) {
      syncDespiteInterrupts(file.resolveSibling("."), true);
    }
  }

  /** Syncs a file that has just got its name, unless its file system cannot sync at all. */
  static void syncRenamed(Path file) throws IOException {
    syncDespiteInterrupts(file, false);
  }

  /** After a rename it is too late to stop. The thread's flag stays set. */
  private static void syncDespiteInterrupts(Path path, boolean folder) throws IOException {
    boolean interrupted = false;
    try {
      while (true) {
        try (FileChannel channel = open(path)) {
          if (folder) {
            channel.force(true);
          } else {
            sync(channel, path);
          }
          return;
        } catch (ClosedByInterruptException e) {
          interrupted |= Thread.interrupted();
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Some mounts cannot sync a folder, and nobody can open an unreadable one. */
  static void syncFolderIfPossible(Path file) throws IOException {
    try {
      syncFolder(file);
    } catch (AccessDeniedException | UnsupportedOperationException cannotOpen) {
      // Nothing was lost.
    } catch (IOException e) {
      if (!meansUnsupported(e, file) && !words(e).matches(UNSUPPORTED_FOR_FOLDER)) {
        throw e;
      }
    }
  }

  /** Nothing is known of the messages of a file system other than the default. */
  private static boolean meansUnsupported(IOException failure, Path file) {
    return !(failure instanceof ClosedChannelException)
        && (!file.getFileSystem().equals(FileSystems.getDefault())
            || words(failure).matches(UNSUPPORTED)
            || (FileStamp.isUnix(file) && saysInvalidArgument(failure)));
  }

  /** On Linux, a read past the largest offset gives "invalid argument" in the locale's words. */
  private static boolean saysInvalidArgument(IOException failure) {
    try (FileChannel device = FileChannel.open(Path.of("/dev/null"))) {
      device.read(ByteBuffer.allocate(2), Long.MAX_VALUE);
      return false;
    } catch (FileSystemException cannotOpen) {
      return false;
    } catch (IOException refusal) {
      return !words(refusal).isEmpty() && words(refusal).equals(words(failure));
    }
  }

  /** Whether a new, empty file beside the neighbour can be made and synced. */
  private static boolean syncsEmptyFile(Path neighbour) throws ClosedChannelException {
    try (TemporaryFile probe = new TemporaryFile(neighbour);
        FileChannel empty = (FileChannel) probe.create(true)) {
      empty.force(true);
      return true;
    } catch (ClosedChannelException interrupted) {
      throw interrupted;
    } catch (IOException e) {
      return false;
    }
  }

  private static String words(IOException failure) {
    return Objects.requireNonNullElse(
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage(),
        "");
  }
}
