package dev.oca.engine;

import javax.crypto.SecretKey;

/** An AES-256 key that can be overwritten. SecretKeySpec keeps a copy that cannot. */
final class AesKey implements SecretKey {
  static final int BYTES = 32;
  private static final long serialVersionUID = 1;

  private final transient byte[] bytes = new byte[BYTES];

  void set(byte[] source, int offset) {
    System.arraycopy(source, offset, bytes, 0, BYTES);
  }

  @Override
  public String getAlgorithm() {
    return "AES";
  }

  @Override
  public String getFormat() {
    return "RAW";
  }

  /** A copy, because SunJCE zeroes the array that it is given. */
  @Override
  public byte[] getEncoded() {
    return bytes.clone();
  }
}
