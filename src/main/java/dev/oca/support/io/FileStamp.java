package dev.oca.support.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One look at a file. Two stamps differ if the file was changed or replaced between them. */
public final class FileStamp {
  /** Where files have no key, as on Windows, the time of creation stands in for one. */
  private static final String CONTENT = "isRegularFile,size,lastModifiedTime,fileKey,creationTime";

  private final Map<String, Object> attributes;

  private FileStamp(Map<String, Object> attributes) {
    this.attributes = attributes;
  }

  /** The size, the time and the identity of the file that a path leads to. */
  public static FileStamp ofContent(Path file) throws IOException {
    return new FileStamp(Files.readAttributes(file, CONTENT));
  }

  /** The same without following a link. On Unix it has the mode, the owners and the links too. */
  static FileStamp ofEntry(Path file) throws IOException {
    String names = isUnix(file) ? "unix:ctime,mode,uid,gid,nlink," + CONTENT : CONTENT;
    return new FileStamp(Files.readAttributes(file, names, LinkOption.NOFOLLOW_LINKS));
  }

  static boolean isUnix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  public boolean isRegularFile() {
    return (boolean) get("isRegularFile");
  }

  public long size() {
    return (long) get("size");
  }

  /** For a stamp {@linkplain #ofContent of content}: whether the file is there, and unchanged. */
  boolean stillDescribes(Path file) {
    try {
      return equals(ofContent(file));
    } catch (IOException e) {
      return false;
    }
  }

  boolean isOfSameFile(FileStamp other) {
    return Objects.equals(attributes.get("fileKey"), other.attributes.get("fileKey"));
  }

  Object get(String name) {
    return Objects.requireNonNull(attributes.get(name));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FileStamp stamp && attributes.equals(stamp.attributes);
  }

  @Override
  public int hashCode() {
    return attributes.hashCode();
  }
}
