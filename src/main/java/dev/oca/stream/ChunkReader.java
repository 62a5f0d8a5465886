package dev.oca.stream;

import static dev.oca.engine.auth.ChunkCipher.CHUNK_BYTES;
import static dev.oca.engine.auth.ChunkCipher.SEALED_BYTES;
import static dev.oca.engine.auth.ChunkCipher.TAG_BYTES;

import dev.oca.engine.auth.ChunkCipher;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Arrays;

/** Pulls a source through the cipher, and releases each chunk once it is sealed or verified. */
final class ChunkReader extends ChunkInput {
  private final InputStream in;
  private final BlockReader reader;
  private final ChunkCipher cipher;
  private final boolean encrypting;
  private final byte[] input;
  private long index;

  private ChunkReader(InputStream in, ChunkCipher cipher, boolean encrypting) {
    super(encrypting ? SEALED_BYTES : CHUNK_BYTES);
    int inputBytes = encrypting ? CHUNK_BYTES : SEALED_BYTES;
    this.in = in;
    this.reader = new BlockReader(in, inputBytes);
    this.cipher = cipher;
    this.encrypting = encrypting;
    this.input = new byte[inputBytes + 1];
  }

  /** Gives the plaintext of a stream's body. */
  static ChunkReader opening(InputStream body, ChunkCipher cipher) {
    return new ChunkReader(body, cipher, false);
  }

  /** Gives the header, and then the sealed chunks. */
  static ChunkReader sealing(byte[] header, InputStream plaintext, ChunkCipher cipher) {
    ChunkReader sealing = new ChunkReader(plaintext, cipher, true);
    System.arraycopy(header, 0, sealing.chunk, 0, header.length);
    sealing.end = header.length;
    return sealing;
  }

  @Override
  public int read(byte[] out, int offset, int length) throws IOException {
    // Only decryption writes straight to the caller's array. Sealing would put keystream there for
    // a moment.
    if (!encrypting && next == end && !reader.ended() && length >= chunk.length) {
      int count = nextChunk(out, offset);
      return count == 0 ? -1 : count;
    }
    return super.read(out, offset, length);
  }

  /** Never 0 between two chunks, which JDK 17's GZIPInputStream would take for the end. */
  @Override
  public int available() throws IOException {
    if (next < end || reader.ended()) {
      return end - next;
    }
    if (index > 0 || encrypting) {
      return 1;
    }
    // Before the first chunk, a tag alone is the empty message.
    try {
      int waiting = in.available();
      return waiting == 0 || waiting == TAG_BYTES ? 0 : 1;
    } catch (Throwable e) {
      latch.recordCause(e);
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    wipe();
    latch.close(in);
  }

  /** Ends the reading and wipes the plaintext, but leaves the source open. */
  void wipe() {
    closed = true;
    Arrays.fill(encrypting ? input : chunk, (byte) 0);
  }

  /** Verifies the chunks that have not been read. */
  void skipToEnd() throws IOException {
    while (!reader.ended()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("the thread was interrupted, so the rest is unverified");
      }
      nextChunk(chunk, 0);
    }
  }

  @Override
  boolean fill() throws IOException {
    if (next == end && !reader.ended()) {
      end = nextChunk(chunk, 0);
      next = 0;
    }
    return next < end;
  }

  private int nextChunk(byte[] out, int offset) throws IOException {
    try {
      int length = reader.read(input);
      checkOpen();
      int count =
          encrypting
              ? Chunks.seal(cipher, index++, reader.ended(), input, 0, length, out, offset)
              : Chunks.open(cipher, index++, reader.ended(), input, 0, length, out, offset);
      if (closed) {
        Arrays.fill(out, offset, offset + count, (byte) 0);
        checkOpen();
      }
      return count;
    } catch (Throwable e) {
      latch.recordCause(e);
      throw e;
    }
  }
}
