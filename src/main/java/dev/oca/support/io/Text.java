package dev.oca.support.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Decodes text as editors and shells save them: UTF-8, UTF-16 or UTF-32, any BOM. */
public final class Text {
  /** Unicode spaces, and the invisible characters that pasting and DOS tools leave behind. */
  private static final String BLANKS = "[\\s\\p{Z}\\u200b\\ufeff\\x1a]+";

  private Text() {}

  /** Decodes text in which every character counts, and refuses to guess a code page. */
  public static String decode(byte[] bytes) throws IOException {
    Charset charset = charsetOf(bytes);
    try {
      return withoutBom(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      throw new IOException("the text is not valid " + charset + "; save it as UTF-8", e);
    }
  }

  /**
   * Splits text whose content is ASCII into lines, without {@code #} comments and with each run of
   * blanks as one space. A comment may be in any code page.
   */
  public static List<String> contentLines(byte[] bytes) {
    return contentLines(new String(bytes, charsetOf(bytes)));
  }

  static List<String> contentLines(String text) {
    Pattern blanks = Pattern.compile(BLANKS);
    List<String> lines = new ArrayList<>();
    for (String line : text.split("\r\n|\r|\n", -1)) {
      int comment = line.indexOf('#');
      lines.add(
          blanks.matcher(comment < 0 ? line : line.substring(0, comment)).replaceAll(" ").strip());
    }
    return lines;
  }

  private static String withoutBom(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\ufeff') {
      start++;
    }
    return text.substring(start);
  }

  /** UTF-8 text has no zero byte, so one beside the first character marks UTF-16 with no BOM. */
  private static Charset charsetOf(byte[] bytes) {
    int head = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
    if (head == 0xfffe0000) {
      return Charset.forName("UTF-32LE");
    }
    if (head == 0x0000feff) {
      return Charset.forName("UTF-32BE");
    }
    if (bytes.length < 2) {
      return UTF_8;
    }
    int first = bytes[0] & 0xff;
    int second = bytes[1] & 0xff;
    if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
      return UTF_16LE;
    }
    return (first == 0xfe && second == 0xff) || (first == 0 && second != 0) ? UTF_16BE : UTF_8;
  }
}
