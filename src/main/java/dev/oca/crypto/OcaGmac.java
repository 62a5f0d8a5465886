package dev.oca.crypto;

import dev.oca.engine.auth.AeadCipher;
import dev.oca.engine.auth.AeadSelfTest;
import javax.crypto.AEADBadTagException;

/**
 * The authenticated cipher behind Cipher "OCA-GMAC": the OCA keystream, then AES-256-GMAC.
 *
 * <pre>{@code
 * byte[] key = KeyFile.create(Path.of("gmac.key")).getEncoded();
 * byte[] nonce = new OcaSecureRandom().generateSeed(24); // new for each message, and stored with it
 * OcaGmac cipher = new OcaGmac();
 * cipher.init(true, key, nonce);
 * byte[] sealed = cipher.doFinal(new byte[] {4, 2});
 * cipher.init(false, key, nonce);
 * byte[] opened = cipher.doFinal(sealed);
 * }</pre>
 *
 * <p>Prefer {@link OcaMessages}, which draws the nonce and may be shared between threads.
 *
 * <p>The output is the ciphertext and a 16-byte tag. Encryption runs in constant memory. Decryption
 * holds the message, and releases nothing until the tag is verified. With its associated data a
 * message may have at most 2^31 - 32 bytes: for long data use {@code dev.oca.stream}.
 *
 * <p>Input and output may overlap. A call that is refused for its arguments consumes nothing. One
 * that ends in an {@link Error} either had no effect, or leaves the cipher throwing
 * IllegalStateException until the next {@code init}. Not thread-safe.
 */
public final class OcaGmac {
  /** The length of the tag that follows the ciphertext. */
  public static final int TAG_BYTES = AeadCipher.TAG_BYTES;

  private final AeadCipher cipher;

  /** Creates a cipher that needs {@code init} before use. */
  public OcaGmac() {
    AeadSelfTest.shared().require();
    cipher = new AeadCipher();
  }

  /**
   * Starts a message, and forgets any that was under way.
   *
   * @param key 32 bytes
   * @param nonce 12 to 32 bytes, never used before with this key when encrypting
   * @throws IllegalArgumentException for a wrong length, or when encrypting with the key and nonce
   *     of this object's last encryption
   */
  public void init(boolean encrypting, byte[] key, byte[] nonce) {
    cipher.init(encrypting, key, nonce);
  }

  /**
   * Adds associated data, which is authenticated and not encrypted.
   *
   * @throws IllegalStateException after message bytes, and where {@link #update} would
   * @throws IndexOutOfBoundsException if a range is outside its array
   */
  public void updateAad(byte[] aad, int offset, int length) {
    cipher.updateAad(aad, offset, length);
  }

  /** Returns exactly how many bytes {@code doFinal} would write for this much more input. */
  public long outputSize(int length) {
    return cipher.outputSize(length);
  }

  /**
   * Adds message bytes.
   *
   * @return the bytes written: {@code length} when encrypting, and 0 when decrypting
   * @throws IllegalStateException before {@code init}, after an encryption has ended, or past the
   *     limit of 2^31 - 32 bytes
   * @throws IndexOutOfBoundsException if a range is outside its array
   */
  public int update(byte[] in, int inOffset, int length, byte[] out, int outOffset) {
    return cipher.update(in, inOffset, length, out, outOffset);
  }

  /**
   * Ends the message. Another encryption needs a new nonce; a decryption may be repeated.
   *
   * @return the bytes written, as {@link #outputSize} gives them
   * @throws AEADBadTagException if the message is not authentic; nothing was written
   * @throws IllegalStateException where {@link #update} would
   * @throws IndexOutOfBoundsException if a range is outside its array
   */
  public int doFinal(byte[] in, int inOffset, int length, byte[] out, int outOffset)
      throws AEADBadTagException {
    return cipher.doFinal(in, inOffset, length, out, outOffset);
  }

  /**
   * Ends the message with all of {@code in}, and returns the output in a new array.
   *
   * @throws AEADBadTagException if the message is not authentic
   * @throws IllegalStateException where {@link #update} would
   */
  public byte[] doFinal(byte[] in) throws AEADBadTagException {
    return cipher.doFinal(in, 0, in.length);
  }
}
