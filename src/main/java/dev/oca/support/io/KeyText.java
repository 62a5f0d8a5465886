package dev.oca.support.io;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a key file: 64 hex digits. A refusal names the cause and never the content. */
public final class KeyText extends TextFile<byte[]> {
  private static final int DIGITS = 64;
  private static final String BASE64 = "(base64 digits)";

  /** Creates the format. */
  public KeyText() {
    super("key file", 64);
  }

  /** Hides what may be a key that was given in the wrong place. */
  public static String hideKeys(String text) {
    // A Path drops doubled slashes, so a key may have lost some digits.
    Matcher padded = Pattern.compile("[\\w+/\\\\-]{38,43}=+(?![\\w=+%-])").matcher(text);
    Matcher unpadded =
        Pattern.compile("[\\w+/\\\\-]{42}[AEIMQUYcgkosw048](?![\\w+/\\\\.=-])")
            .matcher(padded.replaceAll(BASE64));
    StringBuilder shown = new StringBuilder();
    while (unpadded.find()) {
      if (isMixedCase(unpadded.group())) {
        unpadded.appendReplacement(shown, BASE64);
      }
    }
    return unpadded
        .appendTail(shown)
        .toString()
        .replaceAll("(?i)\\b(0x)?(\\d{64}|(?=\\d*[a-f])[0-9a-f]{48,})\\b", "(hex digits)");
  }

  /** With no padding, only this tells a key from a path. About 1 key in 100 fails it. */
  private static boolean isMixedCase(String word) {
    return word.replaceAll("[^A-Z]", "").length() >= 10
        && word.replaceAll("[^a-z]", "").length() >= 10;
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
