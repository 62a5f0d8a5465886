package dev.oca.stream;

/** The input has no valid header: it is something else, or was mangled by a text-mode transfer. */
public final class NotOcaStreamException extends OcaStreamException {
  private static final long serialVersionUID = 1;

  NotOcaStreamException(String message) {
    super(message);
  }
}
