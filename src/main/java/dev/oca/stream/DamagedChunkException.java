package dev.oca.stream;

/** A chunk is not authentic: it was changed, moved, cut short or extended. */
public final class DamagedChunkException extends OcaStreamException {
  private static final long serialVersionUID = 1;

  private final long offset;

  DamagedChunkException(long offset, String message) {
    super(message);
    this.offset = offset;
  }

  /** Returns where the chunk starts in the encrypted stream, in bytes from the header's start. */
  public long offset() {
    return offset;
  }
}
