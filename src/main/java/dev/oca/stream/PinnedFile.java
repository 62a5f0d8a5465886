package dev.oca.stream;

import static dev.oca.engine.auth.ChunkCipher.CHUNK_BYTES;
import static dev.oca.engine.auth.ChunkCipher.TAG_BYTES;

import dev.oca.engine.keystream.Longs;
import dev.oca.support.io.FileStamp;
import dev.oca.support.io.MissingFile;
import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Makes sure that the file of an {@link EncryptedBody} never changes, since two contents under one
 * salt would share keystream. Thread-safe.
 *
 * <p>It keeps the first tag that each chunk got. A changed chunk with the same tag would be a GMAC
 * forgery. Tags cannot see a change to a chunk that was not read yet, and the file's stamp covers
 * that.
 */
final class PinnedFile {
  /** 8 TiB, whose tags take 2 GiB. */
  private static final long MAX_BYTES = 1L << 43;

  final Path path;
  final long size;
  private final FileStamp stamp;

  /** Two longs for each chunk, or zeros if it has not been sealed yet. */
  private final long[] tags;

  private volatile boolean changed;

  PinnedFile(Path path) throws IOException {
    this.path = path;
    try {
      stamp = FileStamp.ofContent(path);
    } catch (NoSuchFileException e) {
      throw MissingFile.exception(path, null);
    }
    size = stamp.size();
    if (!stamp.isRegularFile()) {
      throw refusal(
          "only a regular file can be read twice; use newEncryptingInputStream for anything else");
    }
    path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
    long tagBytes = (size / CHUNK_BYTES + 1) * TAG_BYTES;
    if (size > MAX_BYTES) {
      throw refusal("a body holds at most 2^43 bytes, not " + size + "; split the file");
    }
    if (tagBytes > Runtime.getRuntime().maxMemory() / 2) {
      throw refusal(
          "its tags need " + (tagBytes >> 20) + " MiB, which is over half the heap; raise -Xmx");
    }
    tags = new long[(int) (tagBytes / Long.BYTES)];
  }

  void checkUnchangedSoFar() throws IOException {
    if (changed) {
      throw markChanged();
    }
  }

  void checkStamp() throws IOException {
    if (!stamp.equals(FileStamp.ofContent(path))) {
      throw markChanged();
    }
  }

  /** Records a chunk's first tag, or compares a later one with it in constant time. */
  synchronized void checkTag(long index, byte[] sealed, int tagAt) throws IOException {
    long low = Longs.get(sealed, tagAt);
    long high = Longs.get(sealed, tagAt + Long.BYTES);
    int at = 2 * (int) index;
    if ((tags[at] | tags[at + 1]) == 0) {
      tags[at] = low;
      tags[at + 1] = high;
    } else if (((tags[at] ^ low) | (tags[at + 1] ^ high)) != 0) {
      // Set before any call, which could end in an Error.
      changed = true;
    }
    checkUnchangedSoFar();
  }

  IOException markChanged() {
    changed = true;
    return refusal(
        "the file has changed since its body was made; make a new body, and send it all");
  }

  private IOException refusal(String reason) {
    return new FileSystemException(path.toString(), null, reason);
  }
}
