package dev.oca.stream;

import dev.oca.support.io.Reads;
import java.io.IOException;
import java.io.InputStream;

/** A source that fails where it turns out to be longer or shorter than was stated. */
final class StatedLength extends InputStream {
  private final InputStream in;
  private final long length;
  private long left;

  StatedLength(InputStream in, long length) {
    this.in = in;
    this.length = length;
    this.left = length;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return Reads.upTo(this, one, 0, 1) == 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int wanted) throws IOException {
    int count = in.read(bytes, offset, (int) Math.min(wanted, left + 1));
    if (count > left) {
      throw new IOException("the source is longer than the " + length + " bytes that were stated");
    }
    if (count < 0 && left > 0) {
      throw new IOException(
          "the source is shorter than the "
              + length
              + " bytes that were stated: it ended after "
              + (length - left));
    }
    left -= Math.max(count, 0);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
