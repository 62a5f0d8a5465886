package dev.oca.crypto;

import dev.oca.engine.keystream.DrivingPair;
import dev.oca.engine.keystream.KeySchedule;
import java.security.spec.AlgorithmParameterSpec;

/**
 * A nonce, the keystream position at which Cipher "OCA" starts, and its pair. Immutable.
 *
 * <p>{@code Cipher.getIV} tells neither the position nor the pair. To keep those, store {@code
 * getParameters().getEncoded()}, which {@code AlgorithmParameters.getInstance("OCA")} reads back.
 */
public final class OcaParameterSpec implements AlgorithmParameterSpec {
  private final byte[] nonce;
  private final long position;
  private final String pair;

  /**
   * Creates the parameters for the pair {@code oca128}.
   *
   * @param nonce 12 to 32 bytes
   * @param position a byte offset from 0 to 2^52
   * @throws IllegalArgumentException if either is out of range
   */
  public OcaParameterSpec(byte[] nonce, long position) {
    this(nonce, position, DrivingPair.DEFAULT_NAME);
  }

  /**
   * Creates the parameters for any catalogue pair of diameter d up to 65. Its keystream ends with
   * its period, after 16 (4^(d - 1) - 1) bytes, or after 2^52 if that is sooner. OCA-GMAC takes
   * only {@code oca128}.
   *
   * @param nonce 12 to 32 bytes
   * @param position a byte offset from 0 to the keystream's end
   * @param pair a name in the catalogue, in either case, such as {@code d33-1}
   * @throws IllegalArgumentException if any of them is out of range
   * @since 1.1.0
   */
  public OcaParameterSpec(byte[] nonce, long position, String pair) {
    KeySchedule.checkNonce(nonce);
    DrivingPair driving = DrivingPair.named(pair);
    driving.checkPosition(position);
    this.pair = driving.name();
    this.nonce = nonce.clone();
    this.position = position;
  }

  /** Returns a copy of the nonce. */
  public byte[] getNonce() {
    return nonce.clone();
  }

  /** Returns the offset in the keystream of the first byte processed. */
  public long getPosition() {
    return position;
  }

  /**
   * Returns the pair's name, in lower case.
   *
   * @since 1.1.0
   */
  public String getPair() {
    return pair;
  }
}
