package dev.oca.support.io;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.channels.WritableByteChannel;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file beside a target, which is deleted when this is closed or the JVM ends.
 *
 * <p>An application's shutdown hook may wait for the call that writes the file. So our hook does
 * not delete it, but gives it to {@link File#deleteOnExit}, which acts after all hooks have ended.
 * Doing that before the shutdown would leak memory for each file.
 */
public final class TemporaryFile implements AutoCloseable, Runnable {
  final Path path;

  /** Set while the file may be the only copy of the data. */
  private volatile boolean keep;

  private final Thread hook = new Thread(this);

  TemporaryFile(Path neighbour) {
    path = nameBeside(neighbour);
  }

  public static boolean isTemporaryName(String name) {
    return name.startsWith(".oca-") && name.endsWith(".tmp");
  }

  static Path nameBeside(Path neighbour) {
    long name = ThreadLocalRandom.current().nextLong();
    return neighbour.resolveSibling(".oca-" + Long.toHexString(name) + ".tmp");
  }

  /**
   * Creates the file. Not every file system returns a FileChannel.
   *
   * @param secret whether only the owner may read it, on a POSIX file system
   */
  WritableByteChannel create(boolean secret) throws IOException {
    WritableByteChannel created = null;
    Shutdown.runAtExit(hook);
    try {
      // No hook can be added during a shutdown.
      if (Shutdown.hasBegun() && hasFileName() && !deleteAfterHooks()) {
        throw new FileSystemException(path.toString(), null, "the JVM is exiting");
      }
      created =
          secret && path.getFileSystem().supportedFileAttributeViews().contains("posix")
              ? Files.newByteChannel(
                  path,
                  Set.of(CREATE_NEW, WRITE),
                  PosixFilePermissions.asFileAttribute(
                      PosixFilePermissions.fromString("rw-------")))
              : Files.newByteChannel(path, CREATE_NEW, WRITE);
      // The JVM may have deleted its files just before this one appeared.
      if (Shutdown.hasBegun() && hasFileName() && !deleteAfterHooks()) {
        delete(path);
      }
      return created;
    } finally {
      if (created == null) {
        close();
      }
    }
  }

  /**
   * Returns a name under which the data outlasts this object and the JVM. The caller must delete
   * it. A hard link is best, since it also outlasts a move of this file.
   */
  Path preserve() throws IOException {
    try {
      return Files.createLink(nameBeside(path), path);
    } catch (UnsupportedOperationException | FileSystemException noLinks) {
      keep = true;
      if (!Shutdown.hasBegun()) {
        return path;
      }
      // The JVM may already be set to delete the present name.
      keep = false;
      return Files.move(path, nameBeside(path));
    }
  }

  /** The shutdown hook. On a file system other than the default, it leaves the file. */
  @Override
  public void run() {
    if (!keep && isOnDefaultFileSystem() && !(hasFileName() && deleteAfterHooks())) {
      delete(path);
    }
  }

  private boolean isOnDefaultFileSystem() {
    return path.getFileSystem().equals(FileSystems.getDefault());
  }

  /** A File cannot name a path that the locale cannot decode. */
  private boolean hasFileName() {
    try {
      return isOnDefaultFileSystem() && path.toFile().toPath().equals(path);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** Returns false if all hooks have ended. The JDK says so with either kind of throwable. */
  private boolean deleteAfterHooks() {
    try {
      path.toFile().deleteOnExit();
      return true;
    } catch (IllegalStateException | LinkageError tooLate) {
      return false;
    }
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // A leftover must neither fail a finished write, nor hide the failure that led here.
    }
  }

  @Override
  public void close() {
    if (!keep) {
      delete(path);
    }
    Shutdown.forget(hook);
  }
}
