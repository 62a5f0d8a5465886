package dev.oca.crypto;

import dev.oca.engine.keystream.DrivingPair;
import dev.oca.engine.keystream.KeystreamCipher;
import dev.oca.engine.keystream.KeystreamSelfTest;
import org.bouncycastle.crypto.CipherParameters;
import org.bouncycastle.crypto.DataLengthException;
import org.bouncycastle.crypto.OutputLengthException;
import org.bouncycastle.crypto.SkippingStreamCipher;
import org.bouncycastle.crypto.params.KeyParameter;
import org.bouncycastle.crypto.params.ParametersWithIV;

/**
 * The seekable keystream cipher behind Cipher "OCA". It gives secrecy and <b>no integrity</b>:
 * prefer {@link OcaMessages} or the streams in {@code dev.oca.stream}. It needs Bouncy Castle.
 *
 * <pre>{@code
 * byte[] key = KeyFile.create(Path.of("bare.key")).getEncoded();
 * byte[] nonce = new OcaSecureRandom().generateSeed(24);
 * OcaCipher cipher = new OcaCipher();
 * cipher.init(false, key, nonce); // false to decrypt
 * cipher.seekTo(1L << 40);
 * byte[] block = new byte[16]; // the ciphertext at that position
 * cipher.processBytes(block, 0, 16, block, 0);
 * }</pre>
 *
 * <p>One key and nonce give 2^52 bytes, or one period of a small pair. Encrypting two different
 * messages at one position reveals their XOR, and seeking back or calling {@link #reset} while
 * encrypting does just that.
 *
 * <p>A call that ends in an {@link Error} either had no effect, or leaves the cipher throwing
 * IllegalStateException until the next {@code init}. Not thread-safe.
 */
public final class OcaCipher implements SkippingStreamCipher {
  private final KeystreamCipher cipher;
  private final byte[] single = new byte[1];

  /** Creates a cipher that needs {@code init} before use. */
  public OcaCipher() {
    KeystreamSelfTest.shared().require();
    cipher = new KeystreamCipher();
  }

  /**
   * Starts at position 0.
   *
   * @param key 32 bytes
   * @param nonce 12 to 32 bytes, never used before with this key when encrypting
   * @throws IllegalArgumentException for a wrong length, or when encrypting with the key and nonce
   *     of this object's last encryption
   */
  public void init(boolean encrypting, byte[] key, byte[] nonce) {
    cipher.init(encrypting, key, nonce, DrivingPair.standard());
  }

  /**
   * As {@link #init(boolean, byte[], byte[])}, but on the pair and at the position that the
   * parameters give.
   *
   * @throws IllegalArgumentException as that method does
   * @since 1.1.0
   */
  public void init(boolean encrypting, byte[] key, OcaParameterSpec parameters) {
    cipher.dropKey();
    cipher.init(
        encrypting,
        key,
        parameters.getNonce(),
        DrivingPair.named(parameters.getPair()),
        parameters.getPosition());
  }

  /**
   * As {@link #init(boolean, byte[], byte[])}, from a ParametersWithIV around a KeyParameter.
   *
   * @throws IllegalArgumentException as that method does, and for other parameters
   */
  @Override
  public void init(boolean encrypting, CipherParameters parameters) {
    if (!(parameters instanceof ParametersWithIV withIv
        && withIv.getParameters() instanceof KeyParameter key)) {
      cipher.dropKey();
      throw new IllegalArgumentException("OCA needs a ParametersWithIV around a KeyParameter");
    }
    init(encrypting, key.getKey(), withIv.getIV());
  }

  @Override
  public String getAlgorithmName() {
    return "OCA";
  }

  /**
   * Encrypts or decrypts one byte.
   *
   * @throws IllegalStateException before {@code init}, or at the keystream's end
   */
  @Override
  public byte returnByte(byte in) {
    single[0] = in;
    processBytes(single, 0, 1, single, 0);
    return single[0];
  }

  /**
   * Encrypts or decrypts. Input and output may overlap. A call that is refused consumes nothing.
   *
   * @throws DataLengthException if a range is outside its array
   * @throws IllegalStateException before {@code init}, or if the bytes would pass the keystream's
   *     end
   */
  @Override
  public int processBytes(byte[] in, int inOffset, int length, byte[] out, int outOffset) {
    if (inOffset < 0 || length < 0 || length > in.length - inOffset) {
      throw new DataLengthException("the input has no " + length + " bytes at offset " + inOffset);
    }
    if (outOffset < 0 || length > out.length - outOffset) {
      throw new OutputLengthException(
          "the output has no room for " + length + " bytes at offset " + outOffset);
    }
    cipher.xor(in, inOffset, length, out, outOffset);
    return length;
  }

  /** Returns to position 0, with the same key and nonce. */
  @Override
  public void reset() {
    if (cipher.hasKey()) {
      cipher.seek(0);
    }
  }

  /**
   * Moves by a distance of either sign, backwards through the inverse of H.
   *
   * @return {@code bytes}
   * @throws IllegalArgumentException if that leaves the keystream
   * @throws IllegalStateException before {@code init}
   */
  @Override
  public long skip(long bytes) {
    long position = getPosition();
    if (bytes < -position || bytes > DrivingPair.MAX_BYTES - position) {
      throw new IllegalArgumentException(
          "skipping " + bytes + " bytes from position " + position + " leaves the keystream");
    }
    cipher.seek(position + bytes);
    return bytes;
  }

  /**
   * Moves to a position.
   *
   * @param position in bytes, from 0 to 2^52
   * @return {@code position}, as Bouncy Castle's own ciphers do
   * @throws IllegalArgumentException outside the keystream
   * @throws IllegalStateException before {@code init}
   */
  @Override
  public long seekTo(long position) {
    cipher.seek(position);
    return position;
  }

  /**
   * Returns the offset in the keystream of the next byte.
   *
   * @throws IllegalStateException before {@code init}
   */
  @Override
  public long getPosition() {
    return cipher.position();
  }
}
