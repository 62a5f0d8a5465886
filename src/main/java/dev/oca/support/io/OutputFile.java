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
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * An output that appears whole or not at all.
 *
 * <p>Bytes go to a temporary file beside the target, which {@link #commit} renames. Closing without
 * a commit, or the JVM's shutdown, deletes it. Devices and pipes are written in place.
 */
public final class OutputFile implements Closeable {
  private final Path target;
  private final boolean replace;
  private final @Nullable Temporary temporary;

  /** Not every file system has FileChannel. */
  private final WritableByteChannel channel;

  private OutputFile(Path target, boolean replace, @Nullable Temporary temporary, boolean secret)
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
      return new OutputFile(target, replace, new Temporary(target), secret);
    } catch (NoSuchFileException e) {
      throw new NoSuchFileException(path.toString(), null, "its folder does not exist");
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

  /** Gives the finished file its name. Of two writers that may not replace it, one is refused. */
  public void commit() throws IOException {
    if (temporary == null) {
      return;
    }
    if (replace && Files.exists(target)) {
      // Otherwise a crash just after the rename could leave neither the old bytes nor the new.
      sync(false);
    }
    rename();
  }

  void rename() throws IOException {
    channel.close();
    if (replace) {
      renameOverTarget(temporaryPath());
    } else {
      claimName(temporaryPath());
    }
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

  void sync(boolean withAttributes) throws IOException {
    if (channel instanceof FileChannel file) {
      file.force(withAttributes);
    }
  }

  private void renameOverTarget(Path finished) throws IOException {
    try {
      Files.move(
          finished, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } catch (AtomicMoveNotSupportedException | UnsupportedOperationException e) {
      Files.move(finished, target, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** A plain move would first look whether the name is free, and then rename over it. */
  private void claimName(Path finished) throws IOException {
    try {
      Files.createLink(target, finished);
    } catch (FileAlreadyExistsException e) {
      throw new FileAlreadyExistsException(target.toString());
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

  /** Commits, and waits until the bytes and the name are on the disk. */
  public void commitDurably() throws IOException {
    if (temporary == null) {
      return;
    }
    sync(false);
    rename();
    temporary.run();
    try (FileChannel folder = FileChannel.open(target.resolveSibling("."))) {
      folder.force(true);
    } catch (ClosedChannelException interrupted) {
      throw interrupted;
    } catch (IOException | UnsupportedOperationException e) {
      // Windows and some other file systems cannot open a folder, and none opens an unreadable one.
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      if (temporary != null) {
        temporary.discard();
      }
    }
  }

  public static boolean isTemporaryName(String name) {
    return name.startsWith(".oca-") && name.endsWith(".tmp");
  }

  static Path temporaryName(Path neighbour) {
    long name = ThreadLocalRandom.current().nextLong();
    return neighbour.resolveSibling(".oca-" + Long.toHexString(name) + ".tmp");
  }

  /** The file under construction, as the shutdown hook that deletes it. */
  private static final class Temporary implements Runnable {
    private final Path path;
    private final Thread hook = new Thread(this);

    Temporary(Path target) {
      path = temporaryName(target);
    }

    WritableByteChannel create(boolean secret) throws IOException {
      Set<StandardOpenOption> options =
          Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      WritableByteChannel created = null;
      Shutdown.runAtExit(hook);
      try {
        created =
            secret && path.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? Files.newByteChannel(
                    path,
                    options,
                    PosixFilePermissions.asFileAttribute(
                        PosixFilePermissions.fromString("rw-------")))
                : Files.newByteChannel(path, options);
        return created;
      } finally {
        if (created == null) {
          discard();
        }
      }
    }

    void discard() {
      run();
      Shutdown.forget(hook);
    }

    @Override
    public void run() {
      try {
        Files.deleteIfExists(path);
      } catch (IOException e) {
        // The failure that led here is the one to report.
      }
    }
  }
}
