package dev.oca.tools;

import dev.oca.crypto.OcaCipher;
import java.nio.ByteBuffer;

/** Writes the first keystream block of nonce 0, 1, 2 and so on, for scripts/dieharder. */
public final class NonceBlocks {
  private NonceBlocks() {}

  public static void main(String[] args) {
    OcaCipher cipher = new OcaCipher();
    byte[] key = new byte[32];
    byte[] zero = new byte[16];
    byte[] out = new byte[4096];
    ByteBuffer nonce = ByteBuffer.allocate(12);
    for (long number = 0; !System.out.checkError(); ) {
      for (int at = 0; at < out.length; at += zero.length) {
        cipher.init(true, key, nonce.putLong(4, number++).array());
        cipher.processBytes(zero, 0, zero.length, out, at);
      }
      System.out.write(out, 0, out.length);
    }
  }
}
