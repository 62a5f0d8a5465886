package dev.oca.stream;

import java.io.IOException;
import java.io.OutputStream;

/**
 * Gives sealed chunks to the caller's sink, in an array that never holds anything else.
 *
 * <p>A careless sink keeps the array and sends it later. The one in which a chunk is sealed would
 * by then hold the next plaintext, or its keystream.
 */
final class CiphertextSink {
  private final OutputStream out;
  private byte[] lent = new byte[0];

  CiphertextSink(OutputStream out) {
    this.out = out;
  }

  void write(byte[] sealed, int length) throws IOException {
    if (lent.length < length) {
      lent = new byte[length];
    }
    System.arraycopy(sealed, 0, lent, 0, length);
    out.write(lent, 0, length);
  }
}
