package dev.oca.stream;

import static dev.oca.engine.auth.ChunkCipher.CHUNK_BYTES;
import static dev.oca.engine.auth.ChunkCipher.SEALED_BYTES;

import dev.oca.engine.auth.ChunkCipher;
import dev.oca.support.io.Reads;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;

/**
 * Random access to the plaintext, reading only the chunks asked for. The size, and so the end of
 * the stream, is reported only once the last chunk is verified.
 */
final class DecryptingChannel implements SeekableByteChannel {
  private final SeekableByteChannel source;
  private final InputStream sourceBytes;
  private final ChunkCipher cipher;
  private final long start;
  private final long streamBytes;
  private final long lastIndex;
  private final byte[] chunk = new byte[CHUNK_BYTES];

  /** The source may keep this array, so no plaintext goes into it. */
  private final byte[] sealed = new byte[SEALED_BYTES];

  private final FailureLatch latch = new FailureLatch("an earlier read failed");
  private volatile boolean closed;
  private long loadedIndex = -1;
  private int loadedBytes;
  private long verifiedSize = -1;
  private long position;

  /** Takes a source whose stream runs from {@code start} to its end. */
  DecryptingChannel(SeekableByteChannel source, long start, ChunkCipher cipher) throws IOException {
    this.source = source;
    this.sourceBytes = Channels.newInputStream(source);
    this.cipher = cipher;
    this.start = start;
    this.streamBytes = source.size() - start;
    this.lastIndex = Chunks.count(streamBytes - StreamHeader.BYTES) - 1;
  }

  @Override
  public synchronized int read(ByteBuffer out) throws IOException {
    checkUsable();
    if (!out.hasRemaining()) {
      return 0;
    }
    long index = position / CHUNK_BYTES;
    if (index >= lastIndex && position >= size()) {
      return -1;
    }
    load(index);
    int offset = (int) (position % CHUNK_BYTES);
    int count = Math.min(out.remaining(), loadedBytes - offset);
    out.put(chunk, offset, count);
    position += count;
    return count;
  }

  @Override
  public synchronized long size() throws IOException {
    checkUsable();
    if (verifiedSize < 0) {
      load(lastIndex);
    }
    return verifiedSize;
  }

  private void load(long index) throws IOException {
    if (index == loadedIndex) {
      return;
    }
    latch.begin();
    try {
      loadedBytes = open(index);
    } catch (Throwable e) {
      latch.recordCause(e);
      throw e;
    }
    loadedIndex = index;
    if (index == lastIndex) {
      verifiedSize = index * CHUNK_BYTES + loadedBytes;
    }
    latch.end();
  }

  private int open(long index) throws IOException {
    long offset = Chunks.offset(index);
    int sealedBytes = (int) Math.max(0, Math.min(SEALED_BYTES, streamBytes - offset));
    source.position(start + offset);
    int read = Reads.upTo(sourceBytes, sealed, 0, sealedBytes);
    if (read < sealedBytes) {
      throw new TruncatedStreamException(offset + read);
    }
    return Chunks.open(cipher, index, index == lastIndex, sealed, 0, sealedBytes, chunk, 0);
  }

  @Override
  public synchronized long position() throws IOException {
    checkUsable();
    return position;
  }

  @Override
  public synchronized SeekableByteChannel position(long target) throws IOException {
    checkUsable();
    if (target < 0) {
      throw new IllegalArgumentException("position " + target + " is negative");
    }
    position = target;
    return this;
  }

  @Override
  public int write(ByteBuffer in) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long size) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return !closed && source.isOpen();
  }

  @Override
  public void close() throws IOException {
    closed = true;
    try {
      latch.close(source);
    } finally {
      synchronized (this) {
        Arrays.fill(chunk, (byte) 0);
      }
    }
  }

  private void checkUsable() throws IOException {
    if (!isOpen()) {
      throw new ClosedChannelException();
    }
    latch.check();
  }
}
