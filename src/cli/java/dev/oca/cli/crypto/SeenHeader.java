package dev.oca.cli.crypto;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.oca.cli.console.Input;
import dev.oca.stream.NotOcaStreamException;
import dev.oca.stream.StreamHeader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The header at the start of an input, with the bytes that it was read from. */
final class SeenHeader {
  /** How far past the start to look for a stream that text has displaced. */
  private static final int TEXT_BYTES = 65_536;

  /** Lines with no control code but tabs, line ends and escapes, and then a stream's signature. */
  private static final Pattern AFTER_TEXT =
      Pattern.compile("([^\\x00-\\x08\\x0e-\\x1a]*\\n)\\x89OCA\\r\\n\\x1a\\n");

  final StreamHeader fields;
  private final ByteArrayOutputStream seen = new ByteArrayOutputStream();

  /** Reads the header and no byte more, unless it is refused. */
  SeenHeader(InputStream in, @Nullable Path name) throws IOException {
    InputStream recording =
        new FilterInputStream(in) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = super.read(bytes, offset, length);
            seen.write(bytes, offset, Math.max(count, 0));
            return count;
          }
        };
    try {
      fields = StreamHeader.read(recording);
    } catch (NotOcaStreamException e) {
      recording.readNBytes(new byte[TEXT_BYTES], 0, TEXT_BYTES);
      Matcher text = AFTER_TEXT.matcher(seen.toString(ISO_8859_1));
      if (!text.lookingAt()) {
        throw e;
      }
      throw Input.naming(
          name,
          new IOException(
              text.end(1)
                  + " bytes of text come before the stream, as when a JVM prints a warning into a"
                  + " redirect; drop them with tail -c +"
                  + (text.end(1) + 1)
                  + ", and encrypt with bin/oca or -o FILE in future",
              e));
    }
  }

  int length() {
    return seen.size();
  }

  /** The whole stream. A wrong secret reads only the header, so this can be tried again. */
  InputStream followedBy(InputStream body) {
    return new SequenceInputStream(new ByteArrayInputStream(seen.toByteArray()), body);
  }
}
