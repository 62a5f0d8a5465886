package dev.oca.jca;

import dev.oca.crypto.OcaGmac;
import dev.oca.crypto.OcaParameterSpec;
import java.nio.ByteBuffer;
import java.security.Provider;
import java.util.Arrays;
import javax.crypto.AEADBadTagException;
import javax.crypto.ShortBufferException;
import org.jspecify.annotations.Nullable;

/** Cipher "OCA-GMAC". */
final class AeadSpi extends OcaCipherSpi {
  /** Up to this much held ciphertext, {@code getOutputSize} is exact. */
  private static final int EXACT_BYTES = 16_384;

  private static final byte[] EMPTY = new byte[0];

  private final OcaGmac aead = new OcaGmac();
  private final Buffers buffers = new Buffers();

  AeadSpi(Provider provider) {
    super(provider);
  }

  @Override
  void start(byte[] key, OcaParameterSpec spec) {
    if (spec.getPosition() != 0) {
      throw new IllegalArgumentException(
          "OCA-GMAC starts at position 0, not " + spec.getPosition());
    }
    aead.init(encrypting(), key, spec.getNonce());
  }

  /**
   * The JDK's cipher streams allocate a new buffer whenever this grows, which on JDK 17 is every
   * 512 bytes. Part-way through a long decryption it is therefore rounded up, by at most a quarter,
   * so that they allocate a linear amount in all.
   */
  @Override
  protected int engineGetOutputSize(int length) {
    long size = aead.outputSize(length);
    if (length > 0 && aead.outputSize(0) > EXACT_BYTES) {
      long step = Long.highestOneBit(size) / 4;
      long rounded = (size + step - 1) & -step;
      size = Math.max(size, Math.min(rounded, Integer.MAX_VALUE - 8));
    }
    return (int) Math.min(size, Integer.MAX_VALUE);
  }

  @Override
  protected void engineUpdateAAD(byte[] aad, int offset, int length) {
    aead.updateAad(aad, offset, length);
  }

  @Override
  protected void engineUpdateAAD(ByteBuffer aad) {
    buffers.drain(aad, aead::updateAad);
  }

  @Override
  protected byte[] engineUpdate(byte[] in, int offset, int length) {
    byte[] out = new byte[encrypting() ? length : 0];
    aead.update(in, offset, length, out, 0);
    return out;
  }

  @Override
  protected int engineUpdate(
      byte[] in, int offset, int length, byte @Nullable [] out, int outOffset)
      throws ShortBufferException {
    if (encrypting()) {
      checkRoom(length, room(out, outOffset));
    }
    return aead.update(in, offset, length, orEmpty(out), outOffset);
  }

  @Override
  protected int engineUpdate(ByteBuffer in, ByteBuffer out) throws ShortBufferException {
    if (!encrypting()) {
      buffers.drain(in, (bytes, offset, length) -> aead.update(bytes, offset, length, EMPTY, 0));
      return 0;
    }
    int length = in.remaining();
    checkRoom(length, out.remaining());
    // A spent cipher must refuse before any plaintext is moved into the output.
    aead.update(EMPTY, 0, 0, EMPTY, 0);
    buffers.transform(in, out, aead::update);
    return length;
  }

  @Override
  protected byte[] engineDoFinal(byte @Nullable [] in, int offset, int length)
      throws AEADBadTagException {
    long size = aead.outputSize(length);
    // No array is that long. The cipher refuses such a message before it looks at the output.
    byte[] out = size > Integer.MAX_VALUE - 8 ? EMPTY : new byte[(int) size];
    aead.doFinal(orEmpty(in), offset, length, out, 0);
    return out;
  }

  @Override
  protected int engineDoFinal(
      byte @Nullable [] in, int offset, int length, byte @Nullable [] out, int outOffset)
      throws ShortBufferException, AEADBadTagException {
    checkRoom(aead.outputSize(length), room(out, outOffset));
    return aead.doFinal(orEmpty(in), offset, length, orEmpty(out), outOffset);
  }

  @Override
  protected int engineDoFinal(ByteBuffer in, ByteBuffer out)
      throws ShortBufferException, AEADBadTagException {
    checkRoom(aead.outputSize(in.remaining()), out.remaining());
    int written = engineUpdate(in, out);
    byte[] rest = engineDoFinal(EMPTY, 0, 0);
    out.put(rest);
    Arrays.fill(rest, (byte) 0);
    return written + rest.length;
  }
}
