package dev.oca.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.algebra.FiniteField;
import dev.oca.cli.crypto.SecretFile;
import dev.oca.cli.research.PairFile;
import dev.oca.cli.research.PairText;
import dev.oca.cli.research.ShardFile;
import dev.oca.cli.vectors.VectorFile;
import dev.oca.search.Census;
import dev.oca.stream.Samples;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Text files as editors, shells and people save them. */
class OrdinaryFilesTest {
  private static final String KEY = HexFormat.of().formatHex(Samples.KEY);

  @TempDir Path folder;

  private static List<byte[]> variants(String text) {
    List<byte[]> variants = new ArrayList<>();
    for (String ends :
        List.of(
            text,
            text.stripTrailing(),
            text.replace("\n", "\r\n"),
            text.replace("\n", "\r"),
            "\n" + text + "\r\n\n")) {
      for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
        variants.add(ends.getBytes(charset));
        variants.add(("\ufeff" + ends).getBytes(charset));
      }
      variants.add(("\ufeff" + ends).getBytes(Charset.forName("UTF-32LE")));
    }
    return variants;
  }

  @Test
  void keyFiles() throws IOException {
    for (String text :
        List.of(
            KEY + "\n",
            "# clé\n  " + KEY.toUpperCase(Locale.ROOT) + "\u00a0# note\n",
            KEY.replaceAll("(.{8})", "$1 \n"))) {
      for (byte[] variant : variants(text)) {
        assertArrayEquals(Samples.KEY, Samples.parseKeyFile(variant).getEncoded());
      }
      assertArrayEquals(
          Samples.KEY,
          Samples.parseKeyFile(text.replace('\u00a0', ' ').getBytes(ISO_8859_1)).getEncoded());
    }
    Map.of(KEY + "\n" + KEY, "128 hex digits", "", "0 hex digits", "\n\"" + KEY + "\"", "line 2")
        .forEach(
            (text, cause) -> {
              String message =
                  assertThrows(IOException.class, () -> Samples.parseKeyFile(text.getBytes(UTF_8)))
                      .getMessage();
              assertTrue(message.contains(cause) && !message.contains("0a0b"), message);
            });
  }

  @Test
  void passphraseFilesLoseOnlyTheBomAndTheLineEnds() throws IOException {
    for (byte[] variant : variants(" Crème # brûlée\n")) {
      assertEquals(" Crème # brûlée", new SecretFile.PassphraseText().parse(variant));
    }
    assertEquals("a \t", new SecretFile.PassphraseText().parse("a \t\r\n".getBytes(UTF_8)));
    Path file = Files.writeString(folder.resolve("passphrase"), "crème brûlée \n");
    Run.of("decrypt", "--passphrase-file", file, FixturesTest.V1.resolve("passphrase.oca"))
        .fails(1, "ends with a space");
    for (Map.Entry<String, String> cause :
        Map.of("crème", "save it as UTF-8", "\n", "empty", "a\nb", "one line").entrySet()) {
      Run.of("encrypt", "--passphrase-file", Files.writeString(file, cause.getKey(), ISO_8859_1))
          .fails(1, cause.getValue());
    }
  }

  @Test
  void vectorShardAndPairFiles() throws IOException {
    for (byte[] variant :
        variants(
            Files.readString(Path.of("test-vectors/seeded.json"))
                .replace("8a0d91df", "8A0D91DF"))) {
      assertEquals(new VectorFile.Outcome(4, 4, List.of()), new VectorFile().parse(variant));
    }
    for (byte[] variant : variants(Files.readString(FixturesTest.V1.resolve("shard-2.json")))) {
      assertEquals(Census.allRules(4).shard(2, 2).run(), new ShardFile().parse(variant));
    }
    for (byte[] variant : variants("# mine\n 0X5\t0x7 \nD3-2, 150, 90\nOCA128\n")) {
      assertEquals(
          Stream.of("d3-1", "d3-2", "oca128").map(name -> PairText.entry(name).pair()).toList(),
          new PairFile(FiniteField.BINARY)
              .parse(variant).stream().map(PairFile.Line::pair).toList());
    }
  }
}
