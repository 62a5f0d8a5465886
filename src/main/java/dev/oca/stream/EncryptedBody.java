package dev.oca.stream;

import dev.oca.engine.auth.StreamKeys;
import java.io.InputStream;

/**
 * The encryption of a file, for a client that reads an upload's body more than once: for its
 * checksum, for a retry, or in parts. Every read gives the same bytes, or fails.
 *
 * <pre>{@code
 * OcaStreams streams = OcaStreams.withKey(KeyFile.create(Path.of("upload.key")));
 * EncryptedBody body = streams.newBody(Files.writeString(Path.of("notes.txt"), "meet at noon"));
 * HttpRequest.BodyPublisher publisher =
 *     HttpRequest.BodyPublishers.fromPublisher(
 *         HttpRequest.BodyPublishers.ofInputStream(body::newInputStream), body.size());
 * }</pre>
 *
 * <p>Once the file is found to have changed, every stream of this body throws IOException for good.
 * To send the new content, make a new body and start the upload again. Any other failure, such as
 * an interrupt, ends only the stream that met it. A writer through a memory map may leave the
 * file's time as it is, and so can change a chunk unnoticed before its first read.
 *
 * <p>A body holds 16 bytes of heap for each 64 KiB of the file, and no open file. It is
 * thread-safe, and each of its streams is for one thread. It must not outlive a snapshot of the
 * process, because the copies would not know what each other had sent.
 *
 * @see OcaStreams#newBody
 * @since 1.3.0
 */
public final class EncryptedBody {
  private final PinnedFile file;
  private final byte[] header;
  private final StreamKeys keys;

  EncryptedBody(PinnedFile file, byte[] header, StreamKeys keys) {
    this.file = file;
    this.header = header;
    this.keys = keys;
  }

  /** Returns the length of the ciphertext in bytes, which is the upload's content length. */
  public long size() {
    return Chunks.streamSize(file.size);
  }

  /**
   * Returns the whole ciphertext. The stream opens the file at its first read, and closes it at its
   * end, at a failure, or when it is closed.
   */
  public InputStream newInputStream() {
    return newInputStream(0, size());
  }

  /**
   * Returns a range of the ciphertext, such as one part of an upload. It may start and end at any
   * byte.
   *
   * @throws IllegalArgumentException unless the range lies within {@link #size()}
   */
  public InputStream newInputStream(long offset, long length) {
    if (offset < 0 || length < 0 || length > size() - offset) {
      throw new IllegalArgumentException(
          length + " bytes from offset " + offset + " are not within the body's " + size());
    }
    return new GuardedInputStream(
        new BodyReader(file, header, keys.newCipher(), offset, offset + length));
  }
}
