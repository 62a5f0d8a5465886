package dev.oca.random;

import java.io.InvalidObjectException;
import java.io.Serializable;

/**
 * What Java serialization writes for an {@link OcaRandom}. Its name and field are a stored format.
 */
final class SerializedPlace implements Serializable {
  private static final long serialVersionUID = 1;

  /** The bytes of {@link OcaRandom#save}. */
  private final byte[] place;

  SerializedPlace(byte[] place) {
    this.place = place;
  }

  private Object readResolve() throws InvalidObjectException {
    try {
      return OcaRandom.restore(place == null ? new byte[0] : place);
    } catch (IllegalArgumentException e) {
      throw new InvalidObjectException(e.getMessage());
    }
  }
}
