package dev.oca.io;

import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An output that appears whole or not at all.
 *
 * <p>Bytes go to a temporary file beside the target, which {@link #commit} renames. Closing without
 * a commit, or the JVM's shutdown, deletes it. Devices and pipes are written in place.
 */
public final class OutputFile implements Closeable {
  /** These name an open descriptor, so renaming over what they resolve to would bypass it. */
  private static final Pattern DESCRIPTOR =
      Pattern.compile("/dev/std(out|err)|/dev/fd/\\d+|/proc/[^/]+/fd/\\d+");

  private final Path target;
  private final boolean replace;
  private final @Nullable Path temporary;
  private final Thread cleanUp = new Thread(this::deleteTemporary);
  private final FileChannel channel;

  private OutputFile(Path target, boolean replace, @Nullable Path temporary, boolean secret)
      throws IOException {
    this.target = target;
    this.replace = replace;
    this.temporary = temporary;
    if (temporary == null) {
      channel = FileChannel.open(target, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
      return;
    }
    Shutdown.runAtExit(cleanUp);
    try {
      channel = create(temporary, secret);
    } catch (IOException | RuntimeException e) {
      Shutdown.forget(cleanUp);
      throw e;
    }
  }

  /**
   * Opens an output.
   *
   * @param replace whether an existing regular file may be replaced
   * @param secret whether only the owner may read the file
   * @throws FileAlreadyExistsException if the file exists and may not be replaced
   */
  public static OutputFile open(Path path, boolean replace, boolean secret) throws IOException {
    if (Files.isDirectory(path)) {
      throw new FileSystemException(path.toString(), null, "is a folder; name a file");
    }
    boolean exists = Files.exists(path);
    if (exists
        && (!Files.isRegularFile(path)
            || DESCRIPTOR.matcher(path.toAbsolutePath().normalize().toString()).matches())) {
      return new OutputFile(path, false, null, secret);
    }
    if (!replace && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(path.toString());
    }
    Path target = exists ? path.toRealPath() : path.toAbsolutePath();
    try {
      return new OutputFile(
          target, replace, target.resolveSibling(".oca-" + UUID.randomUUID() + ".tmp"), secret);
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

  private static FileChannel create(Path file, boolean secret) throws IOException {
    Set<StandardOpenOption> options =
        Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    if (secret && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return FileChannel.open(
          file,
          options,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }
    return FileChannel.open(file, options);
  }

  /** Returns an unbuffered stream to the file, which the caller must not close. */
  public OutputStream stream() {
    return new FilterOutputStream(Channels.newOutputStream(channel)) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
          out.write(bytes, offset, length);
        } catch (IOException e) {
          // The system's message, such as that the disk is full, does not name the file.
          throw new IOException(target + ": " + e.getMessage(), e);
        }
      }
    };
  }

  /** Waits until the bytes written so far are on the disk. */
  public void sync() throws IOException {
    if (temporary != null) {
      channel.force(false);
    }
  }

  /** Gives the finished file its name. */
  public void commit() throws IOException {
    if (temporary == null) {
      return;
    }
    if (replace && Files.exists(target)) {
      // Otherwise a crash just after the rename could leave neither the old bytes nor the new.
      sync();
    }
    channel.close();
    if (replace) {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } else {
      Files.move(temporary, target);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      deleteTemporary();
      Shutdown.forget(cleanUp);
    }
  }

  private void deleteTemporary() {
    try {
      if (temporary != null) {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      // The failure that led here is the one to report.
    }
  }
}
