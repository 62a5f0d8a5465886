package dev.oca.support.io;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Waits until files and their names are on the disk.
 *
 * <p>A sync fails if data was lost, and also on a file system that has no way to sync. Java gives
 * no error number to tell the two apart. So this class reads the system's message, which a locale
 * may translate, and tries whether an empty file is refused too.
 */
public final class Disk {
  private static final String FAULT =
      "(?is).*(input/output error|I/O (device )?error|no space left|quota exceeded).*";
  private static final String UNSUPPORTED =
      "(?is).*(invalid argument|not supported|not implemented|incorrect function).*";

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

  /** The same for a file that is open. Its name may be gone, or may be that of a descriptor. */
  public static void syncWithFolder(FileChannel channel, Path name) throws IOException {
    Path file;
    try {
      file = name.toRealPath();
    } catch (IOException noFolder) {
      syncUnlessUnsupported(channel);
      return;
    }
    try {
      sync(channel, file);
      syncFolderIfPossible(file);
    } catch (IOException e) {
      if (!isOnReadOnlyMount(file)) {
        throw e;
      }
    }
  }

  /** Syncs a file, unless its file system cannot sync at all. */
  static void sync(FileChannel channel, Path file) throws IOException {
    try {
      channel.force(true);
    } catch (IOException e) {
      if (isFault(e) || !refusesEmptyFile(file, e)) {
        throw e;
      }
    }
  }

  /** Syncs a device, a pipe or a file without a folder. Most of those have no way to sync. */
  static void syncUnlessUnsupported(FileChannel channel) throws IOException {
    try {
      channel.force(true);
    } catch (IOException e) {
      if (isFault(e)) {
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
    } catch (UnsupportedOperationException noChannel) {
      // A file system without FileChannel syncs nothing.
    } catch (IOException e) {
      if (isFault(e)) {
        throw e;
      }
    }
  }

  private static boolean isFault(IOException failure) {
    return failure instanceof ClosedChannelException || says(failure, FAULT);
  }

  private static boolean says(IOException failure, String pattern) {
    String words =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return words != null && words.matches(pattern);
  }

  /** Where no file can be made beside the neighbour, the first failure's message decides. */
  private static boolean refusesEmptyFile(Path neighbour, IOException first) throws IOException {
    try (TemporaryFile probe = new TemporaryFile(neighbour)) {
      FileChannel empty;
      try {
        empty = (FileChannel) probe.create(true);
      } catch (IOException e) {
        return says(first, UNSUPPORTED);
      }
      try (empty) {
        empty.force(true);
        return false;
      } catch (ClosedChannelException interrupted) {
        throw interrupted;
      } catch (IOException e) {
        return !isFault(e);
      }
    }
  }

  /** FileStore misses a bind mount, and checkAccess answers in the locale's words. */
  private static boolean isOnReadOnlyMount(Path file) {
    try {
      if (Files.getFileStore(file).isReadOnly()) {
        return true;
      }
      file.getFileSystem().provider().checkAccess(file, AccessMode.WRITE);
      return false;
    } catch (IOException e) {
      return says(e, "(?i)read-only file system.*");
    }
  }
}
