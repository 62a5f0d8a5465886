package dev.oca.engine.generator;

import dev.oca.engine.keystream.DrivingPair;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;

/**
 * Knows whether OCA is the JVM's default, which it is when {@code new SecureRandom()} chooses it.
 *
 * <p>Once OCA is found to be the default, the service's generators apply the clock rule (see {@link
 * Lane}), and its plain instances share one generator. Sharing without the rule would let a new
 * instance serve bytes from before a snapshot. The finding is never undone, because the JDK keeps
 * the generators that it has made.
 */
public final class DefaultGenerator {
  private static volatile boolean isDefault;

  /** Set last, so that whoever finds it finds the clock rule running. */
  private static volatile @Nullable Generator shared;

  private static @Nullable ThreadLocal<boolean[]> asking;

  private static final class ServiceEntropy extends Entropy {
    @Override
    boolean followsClock() {
      return isDefault;
    }
  }

  private DefaultGenerator() {}

  /** Returns a generator for one instance of the service. */
  public static Generator newGenerator(DrivingPair pair) {
    return new Generator(pair, new ServiceEntropy());
  }

  /** Returns the generator behind plain instances, or null if OCA is not known as the default. */
  public static @Nullable Generator shared() {
    return shared;
  }

  /** Records that OCA is the default. */
  public static synchronized void confirm() {
    if (shared == null) {
      isDefault = true;
      // Lanes that were seeded earlier learn of the rule at their next request.
      Epoch.advance();
      shared = newGenerator(DrivingPair.standard());
    }
  }

  /**
   * Finds out whether OCA is the default, unless that is known. The caller must hold no lock: this
   * may load a provider, and it makes another provider's generator, either of which may draw from
   * OCA and so come back here.
   */
  public static void detectDefault() {
    if (shared != null) {
      return;
    }
    ThreadLocal<boolean[]> marks = asking();
    boolean[] outer = marks.get();
    if (outer != null && outer[0]) {
      return;
    }
    boolean[] mark = {true};
    try {
      marks.set(mark);
      if (isChosen()) {
        confirm();
      }
    } finally {
      // Cleared first, since remove can overflow the stack and leave the mark set.
      mark[0] = false;
      marks.remove();
    }
  }

  /**
   * Compares names, since the default may be a copy of OCA in another class loader. Listing the
   * providers would load them all.
   */
  private static boolean isChosen() {
    try {
      return new SecureRandom().getProvider().getName().equals("OCA");
    } catch (RuntimeException | LinkageError anotherProvidersFailure) {
      return false;
    }
  }

  private static synchronized ThreadLocal<boolean[]> asking() {
    if (asking == null) {
      asking = new ThreadLocal<>();
    }
    return asking;
  }

  /**
   * Loads what {@link #detectDefault} needs. Asking here would start the self-test that calls this.
   */
  static void loadClasses() {
    asking().remove();
  }
}
