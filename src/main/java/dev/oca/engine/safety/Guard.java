package dev.oca.engine.safety;

/**
 * The one way in which an object knows that a call on it was cut short.
 *
 * <p>Any call or allocation can throw StackOverflowError or OutOfMemoryError, and a handler can
 * too, so catching is no cure. Instead a method checks its arguments, calls {@link #begin}, changes
 * its state, and calls {@link #end} as the last thing that can throw. If the guard is found open,
 * no part of that state may be trusted, the JDK's objects included.
 */
public final class Guard {
  private boolean open;

  /** Creates a guard over intact state. */
  public Guard() {}

  public void begin() {
    open = true;
  }

  public void end() {
    open = false;
  }

  /** Whether some work began and never ended. */
  public boolean isBroken() {
    return open;
  }

  /** Throws the exception that a cipher gives when its state is broken. */
  public void refuseUntilInit() {
    if (open) {
      throw new IllegalStateException(
          "an earlier call on this cipher ended abnormally; call init, with a new nonce to encrypt");
    }
  }
}
