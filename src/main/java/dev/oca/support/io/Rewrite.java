package dev.oca.support.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.READ;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file and puts another in its place, with the same owners and permissions. Where renames
 * are atomic, the name always holds one of the two, whole.
 */
public final class Rewrite implements Closeable {
  /** Enough for FAT, whose times have that step, and so for rsync on any file system. */
  private static final long LATER_SECONDS = 2;

  private final Path name;
  private final Path file;
  private final FileStamp stamp;
  private final SeekableByteChannel old;
  private @Nullable OutputFile replacement;
  private @Nullable FileStamp temporaryStamp;

  /** Opens the regular file that a name leads to. */
  public Rewrite(Path name) throws IOException {
    this.name = name;
    file = SharedFolders.follow(name);
    try {
      stamp = FileStamp.ofEntry(file);
      if (!stamp.isRegularFile()) {
        throw refusal("is not a regular file");
      }
      old =
          FileStamp.isUnix(file)
              ? Files.newByteChannel(file, READ, NOFOLLOW_LINKS)
              : Files.newByteChannel(file);
    } catch (NoSuchFileException e) {
      throw MissingFile.exception(name, null);
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(name.toString());
    }
  }

  /** Returns the old content. */
  public InputStream in() {
    return Channels.newInputStream(old);
  }

  /**
   * Leaves the file as it is, and waits until it is on the disk. An earlier run may have died
   * between renaming it and syncing it.
   */
  public void syncUnchanged() throws IOException {
    if (old instanceof FileChannel channel) {
      channel.force(true);
    }
    syncFolder("its folder cannot be synced to the disk");
  }

  /** Starts the new file. What would make {@link #commit} fail is refused now, where it can be. */
  public OutputStream out() throws IOException {
    if (FileStamp.isUnix(file) && (int) stamp.get("nlink") > 1) {
      throw refusal("it has other hard links, which would keep the old content; remove them first");
    }
    if (FileStamp.isUnix(file) && !Files.isReadable(file.resolveSibling("."))) {
      throw refusal("its folder cannot be read, and so cannot be synced to the disk");
    }
    OutputFile output = OutputFile.beside(file, name, true, true);
    replacement = output;
    if (FileStamp.isUnix(file)) {
      temporaryStamp = FileStamp.ofEntry(output.temporaryPath());
      new Ownership(file, stamp).giveTo(output.temporaryPath(), name);
    }
    return output.stream();
  }

  /** Puts the new file in place, and waits until it and its name are on the disk. */
  public void commit() throws IOException {
    OutputFile output = Objects.requireNonNull(replacement);
    FileTime before = (FileTime) stamp.get("lastModifiedTime");
    output.closeUnlessItCanSync();
    if (temporaryStamp != null
        && !temporaryStamp.isOfSameFile(FileStamp.ofEntry(output.temporaryPath()))) {
      throw refusal("its temporary file was replaced meanwhile, so it is left as it is");
    }
    // On Unix out() has done this already, and this only checks it.
    new Ownership(file, stamp).giveTo(output.temporaryPath(), name);
    Files.getFileAttributeView(output.temporaryPath(), BasicFileAttributeView.class, NOFOLLOW_LINKS)
        .setTimes(FileTime.from(before.toInstant().plusSeconds(LATER_SECONDS)), null, null);
    output.requireSync();
    output.sync();
    // Windows does not replace a file that is open.
    old.close();
    if (Files.notExists(file, NOFOLLOW_LINKS) || !stamp.equals(FileStamp.ofEntry(file))) {
      throw refusal("it was changed or replaced meanwhile, and is left as it is; try again");
    }
    output.rename();
    syncFolder("it was replaced, but its folder cannot be synced, so a crash could undo that");
  }

  private void syncFolder(String failure) throws IOException {
    try {
      Disk.syncFolder(file);
    } catch (IOException e) {
      throw (IOException) refusal(failure).initCause(e);
    }
  }

  private FileSystemException refusal(String reason) {
    return new FileSystemException(name.toString(), null, reason);
  }

  @Override
  public void close() throws IOException {
    try (old) {
      if (replacement != null) {
        replacement.close();
      }
    }
  }
}
