package dev.oca.stream;

/** A passphrase's cost is past the format's limits, or needs more heap than is free. */
public final class CostLimitException extends OcaStreamException {
  private static final long serialVersionUID = 1;

  CostLimitException(String message) {
    super(message);
  }
}
