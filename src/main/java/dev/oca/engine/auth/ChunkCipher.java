package dev.oca.engine.auth;

import dev.oca.engine.keystream.DrivingPair;
import dev.oca.engine.keystream.Keystream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Seals and opens the chunks of one stream, in any order. It knows nothing of I/O.
 *
 * <p>Chunk j is the plaintext XOR the keystream at 65,536 j, then the GMAC of that ciphertext. The
 * IV is j in 11 big-endian bytes, then 1 for the last chunk and 0 for the others.
 *
 * <p>After an abnormal exit it must not be used again. Not thread-safe.
 */
public final class ChunkCipher {
  public static final int CHUNK_BYTES = 65_536;
  public static final int TAG_BYTES = Gmac.TAG_BYTES;
  public static final int SEALED_BYTES = CHUNK_BYTES + TAG_BYTES;

  /** As many as the keystream covers. */
  public static final long MAX_CHUNKS = DrivingPair.MAX_BYTES / CHUNK_BYTES;

  private final Keystream keystream = new Keystream(DrivingPair.standard());
  private final Gmac gmac = new Gmac();
  private final ByteBuffer iv = ByteBuffer.allocate(Gmac.IV_BYTES);
  private byte[] scratch = new byte[0];

  ChunkCipher(byte[] derived) {
    keystream.start(derived);
    gmac.setKey(derived, Keystream.SEED_BYTES);
  }

  /** Writes {@code length} bytes of ciphertext and the tag. Each index may be sealed once. */
  public void seal(
      long index, boolean last, byte[] in, int inOffset, int length, byte[] out, int outOffset) {
    xor(index, in, inOffset, length, out, outOffset);
    gmac.sign(iv(index, last), out, outOffset, length, out, outOffset + length);
  }

  /** Checks the tag that follows {@code length} bytes of ciphertext. */
  public boolean isAuthentic(long index, boolean last, byte[] in, int offset, int length) {
    return gmac.verify(iv(index, last), in, offset, length, in, offset + length);
  }

  /** Applies the chunk's keystream. A reader calls this only on an authentic chunk. */
  public void xor(long index, byte[] in, int inOffset, int length, byte[] out, int outOffset) {
    keystream.seek(index * CHUNK_BYTES);
    if (in == out && inOffset == 0 && outOffset == 0) {
      if (scratch.length < length) {
        scratch = new byte[length];
      }
      keystream.xorInPlace(out, length, scratch);
    } else {
      keystream.xor(in, inOffset, length, out, outOffset);
    }
  }

  /** Overwrites the keystream that work in place leaves behind. Other work needs no scratch. */
  public void wipeScratch() {
    Arrays.fill(scratch, (byte) 0);
  }

  private byte[] iv(long index, boolean last) {
    return iv.putLong(3, index).put(11, (byte) (last ? 1 : 0)).array();
  }
}
