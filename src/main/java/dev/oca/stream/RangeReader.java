package dev.oca.stream;

import static dev.oca.engine.auth.ChunkCipher.CHUNK_BYTES;
import static dev.oca.engine.auth.ChunkCipher.SEALED_BYTES;
import static dev.oca.engine.auth.ChunkCipher.TAG_BYTES;

import dev.oca.engine.auth.ChunkCipher;
import dev.oca.support.io.Reads;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A range of plaintext, from one request for the chunks that hold it.
 *
 * <p>The stated size says which chunk is the last, but is not trusted. A range that reaches the
 * stated end includes that chunk, whose tag shows whether it really is the last.
 */
final class RangeReader extends ChunkInput {
  private final OcaStreams.Ranges ranges;
  private final ChunkCipher cipher;
  private final long streamBytes;
  private final long lastIndex;

  // The range of plaintext, which may pass the end.
  private final long from;
  private final long to;

  // The chunks from `index` up to `stopIndex` are still to be read.
  private long index;
  private final long stopIndex;

  /** The response may keep this array, so no plaintext goes into it. */
  private final byte[] sealed = new byte[SEALED_BYTES];

  private volatile @Nullable InputStream response;

  RangeReader(
      OcaStreams.Ranges ranges, ChunkCipher cipher, long streamBytes, long offset, long length) {
    super(CHUNK_BYTES);
    this.ranges = ranges;
    this.cipher = cipher;
    this.streamBytes = streamBytes;
    lastIndex = Chunks.count(streamBytes - StreamHeader.BYTES) - 1;
    from = offset;
    to = offset + Math.min(length, Long.MAX_VALUE - offset);
    index = Math.min(from / CHUNK_BYTES, lastIndex);
    long statedEnd = lastIndex * CHUNK_BYTES + Math.max(0, sealedBytes(lastIndex) - TAG_BYTES);
    if (to >= statedEnd) {
      stopIndex = lastIndex + 1;
    } else {
      stopIndex = length == 0 ? index : (to - 1) / CHUNK_BYTES + 1;
    }
  }

  /** Makes the request for the header, and closes its response. */
  static StreamHeader fetchHeader(OcaStreams.Ranges ranges, long streamBytes) throws IOException {
    byte[] header = new byte[(int) Math.min(streamBytes, StreamHeader.BYTES)];
    int count = 0;
    if (header.length > 0) {
      try (InputStream response = ranges.open(0, header.length)) {
        count = Reads.upTo(response, header, 0, header.length);
      }
    }
    return StreamHeader.read(new ByteArrayInputStream(header, 0, count));
  }

  private int sealedBytes(long chunkIndex) {
    return (int) Math.min(SEALED_BYTES, streamBytes - Chunks.offset(chunkIndex));
  }

  @Override
  boolean fill() throws IOException {
    while (next == end && index < stopIndex) {
      try {
        load();
      } catch (Throwable e) {
        releaseAfter(e);
        latch.recordCause(e);
        throw e;
      }
    }
    return next < end;
  }

  private void load() throws IOException {
    int length = sealedBytes(index);
    int count = length == 0 ? 0 : Reads.upTo(response(), sealed, 0, length);
    checkOpen();
    if (count < length) {
      throw new TruncatedStreamException(Chunks.offset(index) + count);
    }
    int opened = Chunks.open(cipher, index, index == lastIndex, sealed, 0, length, chunk, 0);
    checkOpen();
    long start = index++ * CHUNK_BYTES;
    if (index == stopIndex) {
      release();
    }
    next = (int) Math.min(opened, Math.max(0, from - start));
    end = (int) Math.min(opened, Math.max(0, to - start));
  }

  private InputStream response() throws IOException {
    InputStream open = response;
    if (open == null) {
      long start = Chunks.offset(index);
      open = ranges.open(start, Math.min(streamBytes, Chunks.offset(stopIndex)) - start);
      response = open;
      checkOpen();
    }
    return open;
  }

  /** Never 0 between two chunks, which JDK 17's GZIPInputStream would take for the end. */
  @Override
  public int available() {
    return next < end || index == stopIndex ? end - next : 1;
  }

  @Override
  public void close() throws IOException {
    closed = true;
    Arrays.fill(chunk, (byte) 0);
    try {
      release();
    } catch (Throwable e) {
      latch.recordCause(e);
      throw e;
    }
  }

  private void release() throws IOException {
    InputStream open = response;
    response = null;
    if (open != null) {
      open.close();
    }
  }

  private void releaseAfter(Throwable failure) {
    Arrays.fill(chunk, (byte) 0);
    try {
      release();
    } catch (IOException | RuntimeException another) {
      if (!another.equals(failure)) {
        failure.addSuppressed(another);
      }
    }
  }
}
