package dev.oca.stream;

import java.io.IOException;

/**
 * An encrypted stream was refused. The subclass says why; other I/O failures are not of this type.
 */
public abstract class OcaStreamException extends IOException {
  private static final long serialVersionUID = 1;

  OcaStreamException(String message) {
    super(message);
  }
}
