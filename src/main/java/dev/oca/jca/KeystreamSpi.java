package dev.oca.jca;

import dev.oca.crypto.OcaCipher;
import dev.oca.crypto.OcaParameterSpec;
import dev.oca.engine.Keystream;
import java.nio.ByteBuffer;
import java.security.Provider;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.InvalidParameterSpecException;
import javax.crypto.ShortBufferException;
import javax.crypto.spec.GCMParameterSpec;
import org.jspecify.annotations.Nullable;

/** Cipher "OCA". */
final class KeystreamSpi extends OcaCipherSpi {
  private final OcaCipher cipher = new OcaCipher();
  private final Buffers buffers = new Buffers();
  private long startPosition;
  private boolean spent;

  KeystreamSpi(Provider provider) {
    super(provider);
  }

  @Override
  OcaParameterSpec convert(AlgorithmParameterSpec given) throws InvalidParameterSpecException {
    if (given instanceof GCMParameterSpec) {
      throw new InvalidParameterSpecException(
          "Cipher OCA makes no tag; for a GCMParameterSpec use OCA-GMAC");
    }
    return super.convert(given);
  }

  @Override
  void start(byte[] key, OcaParameterSpec spec) {
    cipher.init(encrypting(), key, spec.getNonce());
    startPosition = cipher.seekTo(spec.getPosition());
    spent = false;
  }

  @Override
  protected int engineGetOutputSize(int length) {
    return length;
  }

  @Override
  protected void engineUpdateAAD(byte[] aad, int offset, int length) {
    throw noAad();
  }

  @Override
  protected void engineUpdateAAD(ByteBuffer aad) {
    throw noAad();
  }

  private static UnsupportedOperationException noAad() {
    return new UnsupportedOperationException(
        "Cipher OCA authenticates nothing; for associated data use OCA-GMAC");
  }

  @Override
  protected byte[] engineUpdate(byte @Nullable [] in, int offset, int length) {
    checkAccepts(length);
    byte[] out = new byte[length];
    cipher.processBytes(orEmpty(in), offset, length, out, 0);
    return out;
  }

  @Override
  protected int engineUpdate(
      byte @Nullable [] in, int offset, int length, byte @Nullable [] out, int outOffset)
      throws ShortBufferException {
    checkAccepts(length);
    checkRoom(length, room(out, outOffset));
    return length == 0
        ? 0
        : cipher.processBytes(orEmpty(in), offset, length, orEmpty(out), outOffset);
  }

  @Override
  protected int engineUpdate(ByteBuffer in, ByteBuffer out) throws ShortBufferException {
    int length = in.remaining();
    checkAccepts(length);
    checkRoom(length, out.remaining());
    buffers.transform(in, out, cipher::processBytes);
    return length;
  }

  @Override
  protected byte[] engineDoFinal(byte @Nullable [] in, int offset, int length) {
    byte[] out = engineUpdate(in, offset, length);
    finish();
    return out;
  }

  @Override
  protected int engineDoFinal(
      byte @Nullable [] in, int offset, int length, byte @Nullable [] out, int outOffset)
      throws ShortBufferException {
    int written = engineUpdate(in, offset, length, out, outOffset);
    finish();
    return written;
  }

  @Override
  protected int engineDoFinal(ByteBuffer in, ByteBuffer out) throws ShortBufferException {
    int written = engineUpdate(in, out);
    finish();
    return written;
  }

  private void finish() {
    if (encrypting()) {
      spent = true;
    } else {
      cipher.seekTo(startPosition);
    }
  }

  private void checkAccepts(int length) {
    if (spent) {
      throw new IllegalStateException(
          "this nonce has encrypted a message; call init with a new one");
    }
    Keystream.checkRemaining(cipher.getPosition(), length);
  }
}
