package dev.oca.stream;

/**
 * The cost of turning a passphrase into a key with Argon2id.
 *
 * @param memoryKiB from 8 per lane to 1,048,576 (1 GiB)
 * @param passes from 1 to 16
 * @param lanes from 1 to 16
 */
public record Argon2Cost(int memoryKiB, int passes, int lanes) {
  /** 64 MiB, 3 passes and 4 lanes: the second recommendation of RFC 9106. */
  public static final Argon2Cost DEFAULT = new Argon2Cost(65_536, 3, 4);

  /**
   * Checks the ranges, which are also the most that a reader accepts.
   *
   * @throws IllegalArgumentException if a value is out of range
   */
  public Argon2Cost {
    if (passes < 1
        || passes > 16
        || lanes < 1
        || lanes > 16
        || memoryKiB < 8 * lanes
        || memoryKiB > 1 << 20) {
      throw new IllegalArgumentException(
          "an Argon2id cost of "
              + Integer.toUnsignedString(memoryKiB)
              + " KiB, "
              + passes
              + " passes and "
              + lanes
              + " lanes is outside the limits: 8 KiB a lane to 1 GiB, 1 to 16 passes, 1 to 16 lanes");
    }
  }
}
