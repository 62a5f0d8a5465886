package dev.oca.support.io;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;

/** The text of a key file: 64 hex digits. A refusal names the cause and never the content. */
public final class KeyText extends TextFile<byte[]> {
  private static final int DIGITS = 64;

  /** Creates the format. */
  public KeyText() {
    super("key file", 64);
  }

  /** Hides what may be a key that was given in the wrong place. */
  public static String hideKeys(String text) {
    String digit = "[\\w+/\\\\-]";
    // A Path drops doubled slashes, so a key may have lost some digits.
    String padded = digit + "{38,43}=(?![\\w=+.%-])";
    // With no padding, only its many capitals tell a key from a path.
    String unpadded =
        "(?<![\\w+/\\\\.-])(?=([^A-Z\\s]*[A-Z]){6})" + digit + "{41,43}(?![\\w+/\\\\.=-])";
    return text.replaceAll(padded + "|" + unpadded, "(base64 digits)")
        .replaceAll("(?i)\\b(0x)?(\\d{64}|(?=\\d*[a-f])[0-9a-f]{48,})\\b", "(hex digits)");
  }

  @Override
  public byte[] parse(byte[] bytes) throws IOException {
    StringBuilder digits = new StringBuilder();
    List<String> lines = Text.contentLines(bytes);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace(" ", "");
      if (!line.matches("[0-9a-fA-F]*")) {
        throw new IOException(
            "not a key file: line "
                + (i + 1)
                + " has a character that is not a hex digit; a comment starts with #");
      }
      digits.append(line);
    }
    if (digits.length() != DIGITS) {
      throw new IOException(
          "not a key file: it has " + digits.length() + " hex digits, and a key has 64");
    }
    return HexFormat.of().parseHex(digits);
  }
}
