package dev.oca.stream;

/**
 * The key, passphrase or context is not the stream's. Damage to the header's salt or tag looks the
 * same, and so does a changed cost that is within the reader's limit. The header has been consumed:
 * to try several keys, use {@link OcaStreams#withKeys}.
 */
public final class WrongKeyException extends OcaStreamException {
  private static final long serialVersionUID = 1;

  WrongKeyException(String message) {
    super(message);
  }
}
