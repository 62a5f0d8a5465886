package dev.oca.stream;

import static dev.oca.engine.auth.ChunkCipher.CHUNK_BYTES;
import static dev.oca.engine.auth.ChunkCipher.SEALED_BYTES;
import static dev.oca.engine.auth.ChunkCipher.TAG_BYTES;

import dev.oca.engine.auth.ChunkCipher;
import java.io.IOException;

/** The format's rules for a stream's chunks, shared by every reader and writer. */
final class Chunks {
  private Chunks() {}

  /**
   * The number of chunks in a body of this length. An empty body counts as one chunk, since every
   * stream must have one.
   */
  static long count(long bodyBytes) {
    return Math.max(1, (bodyBytes + SEALED_BYTES - 1) / SEALED_BYTES);
  }

  static long offset(long index) {
    return StreamHeader.BYTES + index * SEALED_BYTES;
  }

  /** The last chunk is empty only when the whole message is. */
  private static boolean canBeLast(long index, long sealedBytes) {
    return sealedBytes > TAG_BYTES || (sealedBytes == TAG_BYTES && index == 0);
  }

  /** Returns the plaintext's length in a stream of this length, header included. */
  static long plaintextSize(long streamSize) throws TruncatedStreamException {
    long body = streamSize - StreamHeader.BYTES;
    long chunks = count(body);
    if (!canBeLast(chunks - 1, body - (chunks - 1) * SEALED_BYTES)) {
      throw new TruncatedStreamException(streamSize);
    }
    return body - chunks * TAG_BYTES;
  }

  static long streamSize(long plaintextSize) {
    long chunks = Math.max(1, (plaintextSize + CHUNK_BYTES - 1) / CHUNK_BYTES);
    return StreamHeader.BYTES + plaintextSize + chunks * TAG_BYTES;
  }

  private static void checkIndex(long index) throws IOException {
    if (index >= ChunkCipher.MAX_CHUNKS) {
      throw new IOException("a stream holds at most 2^52 bytes; split the data");
    }
  }

  /** Encrypts a chunk and adds its tag, once for each index. Returns the length of both. */
  static int seal(
      ChunkCipher cipher,
      long index,
      boolean last,
      byte[] in,
      int inOffset,
      int length,
      byte[] out,
      int outOffset)
      throws IOException {
    checkIndex(index);
    cipher.seal(index, last, in, inOffset, length, out, outOffset);
    return length + TAG_BYTES;
  }

  /**
   * Verifies a chunk and then decrypts it, or says as exactly as it can what is wrong.
   *
   * @param last whether the input ends with this chunk
   * @return the length of the plaintext
   */
  static int open(
      ChunkCipher cipher,
      long index,
      boolean last,
      byte[] in,
      int inOffset,
      int sealedBytes,
      byte[] out,
      int outOffset)
      throws IOException {
    checkIndex(index);
    long start = offset(index);
    long end = start + sealedBytes;
    if (!canBeLast(index, sealedBytes)) {
      throw new TruncatedStreamException(end);
    }
    int length = sealedBytes - TAG_BYTES;
    if (cipher.isAuthentic(index, last, in, inOffset, length)) {
      cipher.xor(index, in, inOffset, length, out, outOffset);
      return length;
    }
    if (sealedBytes == SEALED_BYTES && cipher.isAuthentic(index, !last, in, inOffset, length)) {
      throw last
          ? new TruncatedStreamException(end)
          : new DamagedChunkException(
              start, "extra bytes follow the last chunk, which ends at offset " + end);
    }
    throw new DamagedChunkException(
        start,
        "the chunk at offset "
            + start
            + " is damaged"
            + (last ? ", or the stream was truncated or extended" : ""));
  }
}
