package dev.oca.stream;

import dev.oca.support.io.Reads;
import java.io.IOException;
import java.io.InputStream;

/** Reads blocks of one size, looking a byte ahead to know which is the last. */
final class BlockReader {
  private final InputStream in;
  private final int blockBytes;
  private boolean started;
  private boolean ended;
  private byte ahead;

  BlockReader(InputStream in, int blockBytes) {
    this.in = in;
    this.blockBytes = blockBytes;
  }

  /** Reads a block into an array with one byte to spare, and returns its length. */
  int read(byte[] block) throws IOException {
    int carried = started ? 1 : 0;
    block[0] = ahead;
    started = true;
    int length = carried + Reads.upTo(in, block, carried, blockBytes + 1 - carried);
    ended = length <= blockBytes;
    ahead = block[blockBytes];
    return Math.min(length, blockBytes);
  }

  /** Whether the block just read was the last. */
  boolean ended() {
    return ended;
  }
}
