package dev.oca.stream;

/**
 * The stream ends in its header, or at or just after a chunk boundary, before its last chunk. A cut
 * further inside a chunk cannot be told from damage, and gives {@link DamagedChunkException}.
 */
public final class TruncatedStreamException extends OcaStreamException {
  private static final long serialVersionUID = 1;

  TruncatedStreamException(long length) {
    this("the stream is truncated: it ends after " + length + " bytes, before its last chunk");
  }

  TruncatedStreamException(String message) {
    super(message);
  }
}
