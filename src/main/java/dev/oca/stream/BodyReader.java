package dev.oca.stream;

import static dev.oca.engine.auth.ChunkCipher.CHUNK_BYTES;
import static dev.oca.engine.auth.ChunkCipher.SEALED_BYTES;

import dev.oca.engine.auth.ChunkCipher;
import dev.oca.support.io.Reads;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One range of an {@link EncryptedBody}. No byte of a chunk leaves before its tag has passed. */
final class BodyReader extends ChunkInput {
  private final PinnedFile file;
  private final byte[] header;
  private final ChunkCipher cipher;
  private final long stop;

  /**
   * One byte longer than a chunk, so that reading the last chunk shows whether the file has grown.
   */
  private final byte[] plaintext = new byte[CHUNK_BYTES + 1];

  /** Not shared with the body's other readers, because an interrupt closes a channel. */
  private volatile @Nullable SeekableByteChannel channel;

  /** The offset in the ciphertext of the first byte that is not loaded yet. */
  private long position;

  BodyReader(PinnedFile file, byte[] header, ChunkCipher cipher, long start, long stop) {
    super(SEALED_BYTES);
    this.file = file;
    this.header = header;
    this.cipher = cipher;
    this.position = start;
    this.stop = stop;
  }

  @Override
  boolean fill() throws IOException {
    if (next == end && position < stop) {
      boolean loaded = false;
      try {
        load();
        loaded = true;
      } catch (IOException e) {
        latch.recordCause(e);
        throw e;
      } finally {
        if (!loaded) {
          Arrays.fill(chunk, (byte) 0);
        }
        // Clients do not always close a body.
        if (!loaded || position == stop) {
          release();
        }
      }
    }
    return next < end;
  }

  private void load() throws IOException {
    SeekableByteChannel source = channel;
    if (source == null) {
      file.checkStamp();
      source = Files.newByteChannel(file.path);
      channel = source;
    }
    long start = 0;
    int length = header.length;
    if (position < header.length) {
      System.arraycopy(header, 0, chunk, 0, length);
    } else {
      long index = (position - header.length) / SEALED_BYTES;
      start = Chunks.offset(index);
      length = seal(source, index);
    }
    checkOpen();
    if (start + length >= stop) {
      file.checkStamp();
    }
    next = (int) (position - start);
    end = (int) Math.min(length, stop - start);
    position = start + end;
  }

  private int seal(SeekableByteChannel source, long index) throws IOException {
    long left = file.size - index * CHUNK_BYTES;
    boolean last = left <= CHUNK_BYTES;
    int length = last ? (int) left : CHUNK_BYTES;
    source.position(index * CHUNK_BYTES);
    if (Reads.upTo(Channels.newInputStream(source), plaintext, 0, last ? length + 1 : length)
        != length) {
      throw file.markChanged();
    }
    int sealedBytes = Chunks.seal(cipher, index, last, plaintext, 0, length, chunk, 0);
    // A close from another thread may have wiped the plaintext. Recording that tag would make the
    // file look changed.
    checkOpen();
    file.checkTag(index, chunk, length);
    return sealedBytes;
  }

  @Override
  void checkOpen() throws IOException {
    super.checkOpen();
    file.checkUnchangedSoFar();
  }

  @Override
  public int available() {
    return next < end || position == stop ? end - next : 1;
  }

  @Override
  public void close() throws IOException {
    closed = true;
    release();
  }

  private void release() throws IOException {
    Arrays.fill(plaintext, (byte) 0);
    SeekableByteChannel source = channel;
    if (source != null) {
      source.close();
    }
  }
}
