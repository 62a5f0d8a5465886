package dev.oca.support.io;

import java.io.IOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a key: 64 hex digits, or 44 characters of base64. A refusal names the cause and never
 * the content.
 */
public final class KeyText extends TextFile<byte[]> {
  private static final int DIGITS = 64;
  private static final int LIMIT_KIB = 64;
  private static final String BASE64 = "(base64 digits)";

  /** Creates the format. */
  public KeyText() {
    super("key file", LIMIT_KIB);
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

  /**
   * Without its "=", only mixed case tells a base64 key from a path. About 1 key in 100 is missed.
   */
  private static boolean isMixedCase(String word) {
    return word.replaceAll("[^A-Z]", "").length() >= 10
        && word.replaceAll("[^a-z]", "").length() >= 10;
  }

  @Override
  public byte[] parse(byte[] bytes) throws IOException {
    try {
      return parse(Text.contentLines(bytes));
    } catch (IllegalArgumentException e) {
      throw new IOException("not a key file: " + e.getMessage(), e);
    }
  }

  /** Reads what a key file could hold, or throws IllegalArgumentException. */
  public static byte[] parse(String text) {
    try {
      if (text.length() > LIMIT_KIB * 1024) {
        throw new IllegalArgumentException("it has more than 65,536 characters");
      }
      return parse(Text.contentLines(text));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("not a key: " + e.getMessage(), e);
    }
  }

  private static byte[] parse(List<String> lines) {
    String digits = String.join("", lines).replace(" ", "");
    if (digits.length() % 4 == 0 && digits.matches("[A-Za-z0-9+/]+==?")) {
      return fromBase64(digits);
    }
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).matches("[0-9a-fA-F ]*")) {
        throw new IllegalArgumentException(
            "line "
                + (i + 1)
                + " has a character that is not a hex digit; a key is 64 hex digits, or 44"
                + " characters of standard base64 that end in =, and a comment starts with #");
      }
    }
    if (digits.length() != DIGITS) {
      throw new IllegalArgumentException(
          "it has " + digits.length() + " hex digits, and a key has 64");
    }
    return HexFormat.of().parseHex(digits);
  }

  private static byte[] fromBase64(String digits) {
    byte[] key = Base64.getDecoder().decode(digits);
    if (key.length != DIGITS / 2) {
      throw new IllegalArgumentException(
          "it is base64 of " + key.length + " bytes, and a key has 32");
    }
    // The JDK ignores the last digit's two spare bits, which every encoder leaves 0.
    if (!Base64.getEncoder().encodeToString(key).equals(digits)) {
      throw new IllegalArgumentException("the last digit of its base64 is damaged");
    }
    return key;
  }
}
