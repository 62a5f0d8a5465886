package dev.oca.jca;

import dev.oca.engine.jdk.Jdk;
import dev.oca.engine.safety.Headroom;
import dev.oca.random.OcaSecureRandom;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Draws nonces and keys from the generator that {@code init} was given.
 *
 * <p>Clones of a process hold the same generator state, and a repeated nonce is fatal. So the
 * operating system's bytes are XORed into what comes from the JVM's default generator, and from
 * those that are known never to be repeatable. Any other is used as given: tests seed them.
 */
final class FreshBytes {
  private static volatile boolean probed;

  private final @Nullable SecureRandom random;
  private final boolean mixed;

  /** Decides now, because the JDK takes a new default whenever its providers change. */
  FreshBytes(@Nullable SecureRandom random) {
    this.random = random;
    mixed = random == null || isNeverRepeatable(random) || isDefault(random);
  }

  byte[] draw(int length) {
    byte[] bytes = new byte[length];
    if (random != null) {
      random.nextBytes(bytes);
    }
    if (mixed) {
      byte[] system = Jdk.entropy(length);
      for (int i = 0; i < length; i++) {
        bytes[i] ^= system[i];
      }
      Arrays.fill(system, (byte) 0);
    }
    return bytes;
  }

  /**
   * Compares names, to recognise a copy of OCA in another class loader. Any other subclass of
   * SecureRandom may be repeatable.
   */
  private static boolean isNeverRepeatable(SecureRandom random) {
    if (random.getClass() != SecureRandom.class) {
      return random.getClass().getName().equals(OcaSecureRandom.class.getName());
    }
    String algorithm = random.getAlgorithm().toUpperCase(Locale.ROOT);
    return switch (random.getProvider().getName()) {
      case "SUN" -> algorithm.equals("DRBG") || algorithm.startsWith("NATIVEPRNG");
      case "SunMSCAPI" -> algorithm.equals("WINDOWS-PRNG");
      default -> algorithm.equals("OCA");
    };
  }

  /** Whether this is the very object that the JDK passes for a caller who names no generator. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isDefault(SecureRandom random) {
    if (random.getClass() != SecureRandom.class) {
      return false;
    }
    if (!probed) {
      // KeyPairGenerator's static initialiser would fail for good if it ran out of stack.
      Headroom.require();
    }
    Probe probe = new Probe();
    probe.initialize(0);
    probed = true;
    return probe.given == random;
  }

  /** The JDK shows its cached default only by passing it on, as {@code initialize(int)} does. */
  private static final class Probe extends KeyPairGenerator {
    @Nullable SecureRandom given;

    Probe() {
      super("none");
    }

    @Override
    public void initialize(int bits, SecureRandom random) {
      given = random;
    }
  }
}
