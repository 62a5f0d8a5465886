package dev.oca.stream;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Gives sealed chunks to the caller's sink, in an array that never holds anything else.
 *
 * <p>A careless sink keeps the array and sends it later. So it must not get the array in which
 * chunks are sealed, which would by then hold the next plaintext or keystream.
 */
final class CiphertextSink {
  final OutputStream out;
  private final boolean reuses;
  private byte[] sinkBuffer = new byte[0];

  /**
   * Wraps a sink.
   *
   * @param reuses whether one array serves every chunk. That makes no garbage, but a sink that
   *     keeps it sends damaged ciphertext.
   */
  CiphertextSink(OutputStream out, boolean reuses) {
    this.out = out;
    this.reuses = reuses;
  }

  void write(byte[] sealed, int length) throws IOException {
    if (reuses && length <= sinkBuffer.length) {
      System.arraycopy(sealed, 0, sinkBuffer, 0, length);
    } else {
      sinkBuffer = Arrays.copyOf(sealed, length);
    }
    out.write(sinkBuffer, 0, length);
  }
}
