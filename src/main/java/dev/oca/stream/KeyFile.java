package dev.oca.stream;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.oca.engine.jdk.Jdk;
import dev.oca.engine.jdk.RawKey;
import dev.oca.engine.safety.Headroom;
import dev.oca.support.io.KeyText;
import dev.oca.support.io.OutputFile;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/**
 * The key file: 64 hex digits, or 44 characters of padded base64. {@code #} starts a comment, and
 * white space is ignored.
 *
 * <pre>{@code
 * SecretKey created = KeyFile.create(Path.of("my.key")); // once
 * SecretKey key = KeyFile.read(Path.of("my.key")); // from then on
 * }</pre>
 */
public final class KeyFile {
  private KeyFile() {}

  /**
   * Draws a new key from the operating system, saves it as {@link #write} does, and returns it.
   *
   * @throws FileAlreadyExistsException if the file exists: a key is never overwritten
   * @throws IOException if the file cannot be written
   * @since 1.3.0
   */
  public static SecretKey create(Path file) throws IOException {
    Headroom.require();
    SecretKey key = new SecretKeySpec(Jdk.entropy(RawKey.BYTES), "OCA");
    write(file, key);
    return key;
  }

  /**
   * Reads a key from UTF-8, UTF-16 or UTF-32, with any line ends. Hex may be in either case.
   *
   * @throws NoSuchFileException if there is no such file; a name that looks like a key is hidden
   * @throws IOException if the file is longer than 64 KiB or is not a key file; the message names
   *     the cause and never the content
   */
  public static SecretKey read(Path file) throws IOException {
    Headroom.require();
    String shown = KeyText.hideKeys(file.toString());
    if (!shown.equals(file.toString()) && !Files.exists(file)) {
      throw new NoSuchFileException(shown, null, "no such file, and the name looks like a key");
    }
    return new SecretKeySpec(new KeyText().read(file), "OCA");
  }

  /**
   * Reads a key from text, such as that of an environment variable or a secret store. It takes what
   * a key file may hold.
   *
   * @throws IllegalArgumentException if the text is not a key; the message names the cause and
   *     never the text
   * @since 1.4.0
   */
  public static SecretKey parse(String text) {
    Objects.requireNonNull(text, "the key's text is null; is its variable set?");
    Headroom.require();
    return new SecretKeySpec(KeyText.parse(text), "OCA");
  }

  /**
   * Writes a new key file in hex, and waits until it is on the disk. On a POSIX file system only
   * its owner may read it.
   *
   * <p>A pipe or a device is written in place, also through a symbolic link. In a sticky folder
   * that everyone may write, such as /tmp, the link or pipe must belong to the user or to the
   * folder's owner.
   *
   * @throws java.nio.file.AccessDeniedException if it belongs to someone else
   * @throws FileAlreadyExistsException if the file exists: a key is never overwritten
   * @throws IllegalArgumentException unless the key has 32 raw bytes
   * @throws IOException if the file cannot be written
   */
  public static void write(Path file, SecretKey key) throws IOException {
    Headroom.require();
    byte[] text = (HexFormat.of().formatHex(RawKey.bytes(key)) + "\n").getBytes(US_ASCII);
    try (OutputFile out = OutputFile.open(file, false, true)) {
      out.stream().write(text);
      out.requireSync();
      out.commit();
    }
  }
}
