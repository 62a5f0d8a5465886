package dev.oca.it.apps;

import java.lang.ref.Reference;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.UUID;

/**
 * Stands in for a clone of this process. It looks into a generator's buffer, which holds the very
 * bytes that a clone would serve next, and says for each use whether those were served.
 */
final class Clones {
  private Clones() {}

  static Object field(Object owner, Class<?> type, String name)
      throws ReflectiveOperationException {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    return field(owner, owner.getClass(), name);
  }

  /** Needs java.util opened. */
  static SecureRandom behindUuids() throws ReflectiveOperationException {
    return (SecureRandom) field(null, Class.forName("java.util.UUID$Holder"), "numberGenerator");
  }

  /** Needs java.security opened. It works on a copy of OCA in any class loader. */
  static Object generator(SecureRandom random) throws ReflectiveOperationException {
    if (random.getClass() != SecureRandom.class) {
      return field(random, "generator");
    }
    Object spi = field(random, SecureRandom.class, "secureRandomSpi");
    Object own = field(spi, "own");
    return own != null
        ? own
        : field(
            null,
            Class.forName(
                "dev.oca.engine.generator.DefaultGenerator", true, spi.getClass().getClassLoader()),
            "shared");
  }

  /** The next six bytes, which is what a UUID leaves unchanged at its start. */
  static byte[] upcoming(SecureRandom random) {
    try {
      random.nextBytes(new byte[1]);
      Object[] seats = (Object[]) field(generator(random), "seats");
      Object seat =
          Arrays.stream(seats)
              .filter(held -> held != null && ((Reference<?>) held).get() == Thread.currentThread())
              .findFirst()
              .orElseThrow();
      Object lane = field(seat, "lane");
      byte[] buffer = (byte[]) field(lane, "buffer");
      int from = buffer.length - ((Long) field(lane, "available")).intValue();
      return from + 6 > buffer.length
          ? upcoming(random)
          : Arrays.copyOfRange(buffer, from, from + 6);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the generator has changed", e);
    }
  }

  static void report(String use, byte[] clones, byte[] ours) {
    System.out.println(
        use + (Arrays.equals(clones, Arrays.copyOf(ours, 6)) ? " repeats" : " differs"));
  }

  /**
   * With nothing between, the bytes repeat. A stall can start the clock rule, so it tries again.
   */
  static void control(SecureRandom random) {
    boolean repeats = false;
    for (int i = 0; i < 20 && !repeats; i++) {
      repeats = Arrays.equals(upcoming(random), next(random));
    }
    System.out.println(repeats ? "control repeats" : "control differs");
  }

  static byte[] next(SecureRandom random) {
    byte[] bytes = new byte[6];
    random.nextBytes(bytes);
    return bytes;
  }

  static byte[] uuid() {
    return ByteBuffer.allocate(8).putLong(UUID.randomUUID().getMostSignificantBits()).array();
  }
}
