package dev.oca.random;

import dev.oca.engine.keystream.DrivingPair;
import java.security.SecureRandomParameters;

/**
 * Chooses the catalogue pair that drives SecureRandom "OCA". Immutable.
 *
 * <pre>{@code
 * SecureRandom random =
 *     SecureRandom.getInstance("OCA", new OcaRandomParameters("d33-1"), new OcaProvider());
 * }</pre>
 *
 * <p>Every pair is as secure as the default, because no AES key is used for more than one period.
 * The smallest pairs are slow for the same reason.
 *
 * @since 1.1.0
 */
public final class OcaRandomParameters implements SecureRandomParameters {
  private final String pair;

  /**
   * Creates the parameters.
   *
   * @param pair a name in the catalogue, in either case, such as {@code d33-1} or {@code oca128}
   * @throws IllegalArgumentException if there is no such pair, or its diameter is above 65
   */
  public OcaRandomParameters(String pair) {
    this.pair = DrivingPair.named(pair).name();
  }

  /** Returns the pair's name, in lower case. */
  public String getPair() {
    return pair;
  }

  @Override
  public String toString() {
    return "pair " + pair;
  }
}
