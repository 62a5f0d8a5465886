package dev.oca.tools;

import dev.oca.crypto.OcaCipher;
import dev.oca.random.OcaRandom;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.stream.LongStream;

/** Writes the sources of scripts/battery that no command gives, until the reader has gone. */
public final class BatteryInput {
  private static final int SUBSTREAMS = 1024;
  private static final int LONGS_AT_ONCE = 512;

  private BatteryInput() {}

  /** The arguments are "nonces" and their first four bytes, or "substreams" and their seed. */
  public static void main(String[] args) {
    if (args[0].equals("nonces")) {
      nonces(Integer.parseInt(args[1]));
    } else {
      substreams(OcaRandom.seeded(Long.parseLong(args[1])));
    }
  }

  /** The first keystream block of consecutive nonces. */
  private static void nonces(int prefix) {
    OcaCipher cipher = new OcaCipher();
    byte[] key = new byte[32];
    byte[] zero = new byte[16];
    byte[] out = new byte[4096];
    ByteBuffer nonce = ByteBuffer.allocate(12).putInt(prefix);
    for (long number = 0; !System.out.checkError(); ) {
      for (int at = 0; at < out.length; at += zero.length) {
        cipher.init(true, key, nonce.putLong(4, number++).array());
        cipher.processBytes(zero, 0, zero.length, out, at);
      }
      System.out.write(out, 0, out.length);
    }
  }

  /** One long from each substream in turn. */
  private static void substreams(OcaRandom root) {
    OcaRandom[] substreams =
        LongStream.range(0, SUBSTREAMS).mapToObj(root::substream).toArray(OcaRandom[]::new);
    long[][] drawn = new long[SUBSTREAMS][LONGS_AT_ONCE];
    ByteBuffer out =
        ByteBuffer.allocate(8 * SUBSTREAMS * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    LongBuffer longs = out.asLongBuffer();
    while (!System.out.checkError()) {
      for (int i = 0; i < SUBSTREAMS; i++) {
        substreams[i].fill(drawn[i]);
      }
      // Eight turns at once, which is one cache line of each substream.
      for (int first = 0; first < LONGS_AT_ONCE; first += 8) {
        for (int i = 0; i < SUBSTREAMS; i++) {
          for (int turn = 0; turn < 8; turn++) {
            longs.put(turn * SUBSTREAMS + i, drawn[i][first + turn]);
          }
        }
        System.out.write(out.array(), 0, out.capacity());
      }
    }
  }
}
