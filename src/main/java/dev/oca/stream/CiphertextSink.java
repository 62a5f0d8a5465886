package dev.oca.stream;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Gives sealed chunks to the caller's sink, in an array that never holds anything else.
 *
 * <p>A careless sink keeps the array and sends it later. The one in which a chunk is sealed would
 * by then hold the next plaintext, or its keystream.
 */
final class CiphertextSink {
  final OutputStream out;
  private final boolean reuses;
  private byte[] lent = new byte[0];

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
    if (reuses && length <= lent.length) {
      System.arraycopy(sealed, 0, lent, 0, length);
    } else {
      lent = Arrays.copyOf(sealed, length);
    }
    out.write(lent, 0, length);
  }
}
