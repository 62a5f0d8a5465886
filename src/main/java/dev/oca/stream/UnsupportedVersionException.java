package dev.oca.stream;

/** The stream is in a newer format than this release reads. */
public final class UnsupportedVersionException extends OcaStreamException {
  private static final long serialVersionUID = 1;

  UnsupportedVersionException(int version) {
    super(
        "the stream has format version "
            + version
            + " and this release reads version 1; upgrade OCA");
  }
}
