package dev.oca.support.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An output that appears whole or not at all.
 *
 * <p>Bytes go to a {@link TemporaryFile}, which {@link #commit} syncs and renames. Closing without
 * a commit deletes it. Devices and pipes are written in place.
 */
public final class OutputFile implements Closeable {
  private final Path target;
  private final boolean replace;
  private final @Nullable TemporaryFile temporary;

  /** Not every file system has FileChannel. */
  private final WritableByteChannel channel;

  private boolean mustSync;

  private OutputFile(
      Path target, boolean replace, @Nullable TemporaryFile temporary, boolean secret)
      throws IOException {
    this.target = target;
    this.replace = replace;
    this.temporary = temporary;
    channel =
        temporary == null
            ? Files.newByteChannel(target, StandardOpenOption.WRITE, StandardOpenOption.APPEND)
            : temporary.create(secret);
  }

  /**
   * Opens an output. A symbolic link is followed, also to a file that does not exist yet. Another
   * user's link or pipe in a {@linkplain SharedFolders shared folder} is refused.
   *
   * @param replace whether an existing regular file or link may be written over
   * @param secret whether only the owner may read the file, on a POSIX file system
   * @throws FileAlreadyExistsException if the file exists and may not be replaced
   */
  public static OutputFile open(Path path, boolean replace, boolean secret) throws IOException {
    if (Files.isDirectory(path)) {
      throw new FileSystemException(path.toString(), null, "is a folder; name a file");
    }
    boolean exists = Files.exists(path);
    Path target = SharedFolders.follow(path);
    // Renaming over the file that a descriptor is open on would bypass the descriptor.
    if (exists && (!Files.isRegularFile(path) || Links.isDescriptor(target))) {
      SharedFolders.requireTrusted(target, path);
      return new OutputFile(path, false, null, secret);
    }
    if (!replace && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(
          path.toString(), null, exists ? null : "already exists, as a link that leads nowhere");
    }
    return beside(target, path, replace, secret);
  }

  /** Starts a temporary file for a target whose links have been followed from {@code path}. */
  static OutputFile beside(Path target, Path path, boolean replace, boolean secret)
      throws IOException {
    try {
      return new OutputFile(target, replace, new TemporaryFile(target), secret);
    } catch (NoSuchFileException e) {
      throw MissingFile.exception(path, "its folder does not exist");
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(
          path.toString(), null, "no permission to write in its folder");
    }
  }

  /** Refuses an output that is the same regular file as {@code other}, also through a link. */
  public static void requireDistinct(Path output, Path other, String role) throws IOException {
    if (Files.isRegularFile(output)
        && Files.isRegularFile(other)
        && Files.isSameFile(output, other)) {
      throw new FileSystemException(
          output.toString(), null, "the output is also the " + role + "; choose another name");
    }
  }

  /** Returns an unbuffered stream to the file. */
  public OutputStream stream() {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value});
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
          for (ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length); rest.hasRemaining(); ) {
            channel.write(rest);
          }
        } catch (ClosedChannelException e) {
          // Not wrapped, because its type is what tells the caller of an interrupt.
          throw e;
        } catch (IOException e) {
          // The system's message, such as that the disk is full, does not name the file.
          throw new IOException(target + ": " + e.getMessage(), e);
        }
      }
    };
  }

  /** Makes {@link #commit} fail, and not go on, if the file system refuses every sync. */
  public void requireSync() {
    mustSync = true;
  }

  /**
   * Gives the finished file its name, and waits until both are on the disk. Of two writers that may
   * not replace a file, one is refused.
   */
  public void commit() throws IOException {
    if (temporary == null) {
      syncInPlace();
      return;
    }
    // Without a sync, a crash just after the rename could leave neither the old bytes nor the new.
    mustSync |= replace && Files.exists(target);
    sync();
    rename();
    syncFolder("it was written, but its folder cannot be synced to the disk");
  }

  private void syncFolder(String ifItFails) throws IOException {
    try {
      Disk.syncFolderIfPossible(target);
    } catch (IOException e) {
      throw failure(ifItFails, e);
    }
  }

  /**
   * An output that is written in place reaches a disk only if it is a redirect to a file, or a
   * block device.
   */
  private void syncInPlace() throws IOException {
    if (channel instanceof FileChannel file && FileStamp.isUnix(target)) {
      try {
        if (Files.isRegularFile(target)) {
          Disk.syncWithFolder(file, target);
        } else if (isBlockDevice(target)) {
          Disk.syncUnlessUnsupported(file, target);
        }
      } catch (IOException e) {
        throw failure("it cannot be synced to the disk", e);
      }
    }
  }

  private static boolean isBlockDevice(Path file) {
    try {
      return ((int) Files.getAttribute(file, "unix:mode") & 0170000) == 0060000;
    } catch (IOException removedMeanwhile) {
      return false;
    }
  }

  void sync() throws IOException {
    if (channel instanceof FileChannel file) {
      try {
        if (mustSync) {
          file.force(true);
        } else {
          Disk.sync(file, target);
        }
      } catch (IOException e) {
        throw failure("it cannot be synced to the disk, so nothing was changed", e);
      }
    }
  }

  /** An interrupt's exception is not wrapped, because its type is what tells the caller. */
  private IOException failure(String what, IOException cause) {
    return cause instanceof ClosedChannelException
        ? cause
        : (IOException)
            new FileSystemException(target.toString(), null, what + ": " + cause.getMessage())
                .initCause(cause);
  }

  void rename() throws IOException {
    TemporaryFile finished = Objects.requireNonNull(temporary);
    channel.close();
    if (replace) {
      renameOverTarget(finished);
    } else {
      claimName(finished);
    }
    finished.close();
  }

  Path temporaryPath() {
    return Objects.requireNonNull(temporary).path;
  }

  /** In a zip file, an entry exists and has attributes only once it is closed. */
  void closeUnlessItCanSync() throws IOException {
    if (!(channel instanceof FileChannel)) {
      channel.close();
    }
  }

  private void renameOverTarget(TemporaryFile finished) throws IOException {
    try {
      Files.move(
          finished.path,
          target,
          StandardCopyOption.ATOMIC_MOVE,
          StandardCopyOption.REPLACE_EXISTING);
    } catch (AtomicMoveNotSupportedException | UnsupportedOperationException e) {
      moveOverTarget(finished);
    }
  }

  /** A move that is not atomic may delete the target and then fail, and may copy the file. */
  private void moveOverTarget(TemporaryFile finished) throws IOException {
    if (!replace || !Files.exists(target)) {
      moveAndSync(finished.path);
      return;
    }
    FileStamp old = FileStamp.ofContent(target);
    Path kept = finished.preserve();
    try {
      // The spare name reaches the disk before the old file leaves it.
      syncFolder("its folder cannot be synced to the disk, so nothing was changed");
      moveAndSync(Files.exists(finished.path) ? finished.path : kept);
      syncFolder("it has the new content, but its folder cannot be synced to the disk");
    } catch (IOException | RuntimeException e) {
      if (old.stillDescribes(target) || Files.notExists(kept)) {
        TemporaryFile.delete(kept);
        throw e;
      }
      String reason =
          "the old file is gone, and the new one is not safely in its place; it is kept as " + kept;
      throw (IOException) new FileSystemException(target.toString(), null, reason).initCause(e);
    }
    TemporaryFile.delete(kept);
  }

  private void moveAndSync(Path source) throws IOException {
    Files.move(source, target, StandardCopyOption.REPLACE_EXISTING);
    if (channel instanceof FileChannel) {
      try {
        Disk.syncRenamed(target);
      } catch (IOException e) {
        // claimName deletes a target that it has only just created.
        throw failure(
            replace
                ? "it has the new content, but cannot be synced to the disk"
                : "it cannot be synced to the disk, so nothing was written",
            e);
      }
    }
  }

  /** Takes the name only if it is free. A hard link does that atomically, and a move does not. */
  private void claimName(TemporaryFile finished) throws IOException {
    try {
      Files.createLink(target, finished.path);
    } catch (FileAlreadyExistsException e) {
      throw new FileAlreadyExistsException(target.toString());
    } catch (NoSuchFileException deletedAtExit) {
      throw deletedAtExit;
    } catch (UnsupportedOperationException | FileSystemException noLinks) {
      // Without hard links, an empty file holds the name for a moment, until the rename.
      Files.createFile(target);
      try {
        renameOverTarget(finished);
      } catch (IOException e) {
        Files.deleteIfExists(target);
        throw e;
      }
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      if (temporary != null) {
        temporary.close();
      }
    }
  }
}
