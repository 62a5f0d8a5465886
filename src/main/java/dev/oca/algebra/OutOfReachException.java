package dev.oca.algebra;

/** An answer would need a factorisation or a walk past the stated limits, and is not guessed. */
public final class OutOfReachException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with a message that names what is out of reach. */
  public OutOfReachException(String message) {
    super(message);
  }
}
