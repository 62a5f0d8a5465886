package dev.oca.io;

/** Clean-up for when a signal ends the JVM. Both calls do nothing once it is already ending. */
public final class Shutdown {
  private Shutdown() {}

  public static void runAtExit(Thread hook) {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The caller may itself be a shutdown hook, which will reach its own clean-up.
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
