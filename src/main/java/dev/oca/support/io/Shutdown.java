package dev.oca.support.io;

/** Clean-up for when a signal ends the JVM. No hook is added or removed once it is ending. */
public final class Shutdown {
  private Shutdown() {}

  public static void runAtExit(Thread hook) {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The caller may itself be a shutdown hook, which will reach its own clean-up.
    }
  }

  /** Whether the JVM has begun to end. It refuses to forget any hook from then on. */
  public static boolean hasBegun() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }

  public static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The hook is running, and does no harm.
    }
  }
}
