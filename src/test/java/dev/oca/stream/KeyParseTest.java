package dev.oca.stream;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text and key files hold a key in the same forms. The base64 here is from OpenSSL. */
class KeyParseTest {
  private static final String HEX =
      "fbefbeffffff000102030405060708090a0b0c0d0e0f10111213141516171819";
  private static final String BASE64 = "++++////AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBk=";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEX,
        BASE64,
        " " + BASE64 + "\r\n",
        "\ufeff# backups\n++++////AAECAwQFBgcI\u00a0\n\tCQoLDA0ODxAREhMUFRYXGBk = # the rest"
      })
  void aKeyIsReadFromTextAndFromAFile(String text) throws IOException {
    assertArrayEquals(HexFormat.of().parseHex(HEX), KeyFile.parse(text).getEncoded());
    Path file = Files.writeString(folder.resolve("key"), text, StandardCharsets.UTF_16LE);
    assertEquals(KeyFile.parse(text), KeyFile.read(file));
    KeyFile.write(folder.resolve("copy"), KeyFile.read(file));
    assertEquals(HEX + "\n", Files.readString(folder.resolve("copy")));
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0 hex digits",
    "fbefbeffffff000102030405060708090a0b0c0d0e0f, 44 hex digits",
    "++++////AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBk, end in =",
    "----____AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBk=, standard base64",
    "++++////AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBl=, last digit",
    "++++////AAECAwQFBgcICQ==, base64 of 16 bytes",
    BASE64 + BASE64 + ", line 1",
    "KEY=" + BASE64 + ", line 1"
  })
  void aRefusalNamesTheCauseAndNotTheText(String text, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("key"), text);
    StringWriter trace = new StringWriter();
    for (Exception refusal :
        new Exception[] {
          assertThrows(IllegalArgumentException.class, () -> KeyFile.parse(text)),
          assertThrows(IOException.class, () -> KeyFile.read(file))
        }) {
      assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
      refusal.printStackTrace(new PrintWriter(trace));
    }
    assertFalse(trace.toString().matches("(?s).*(AAECAw|fbefbe).*"), trace.toString());
  }

  @Test
  void aMissingOrEndlessTextIsRefused() {
    assertTrue(
        assertThrows(NullPointerException.class, () -> KeyFile.parse(null))
            .getMessage()
            .contains("variable"));
    assertEquals(KeyFile.parse(HEX), KeyFile.parse(HEX + " ".repeat(65_536 - 64)));
    assertThrows(
        IllegalArgumentException.class, () -> KeyFile.parse(HEX + " ".repeat(65_536 - 63)));
  }
}
