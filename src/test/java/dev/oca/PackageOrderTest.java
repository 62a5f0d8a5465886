package dev.oca;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackageOrderTest {
  private static final List<String> ORDER =
      List.of(
          "io",
          "algebra",
          "automata",
          "catalogue",
          "search",
          "engine",
          "crypto",
          "stream",
          "jca",
          "",
          "picture",
          "cli");
  private static final Pattern USE = Pattern.compile("\\bdev\\.oca\\.(?:([a-z]+)\\.)?[A-Z]");
  private static final Path ROOT = Path.of("src/main/java/dev/oca");

  private static List<Path> sources() throws IOException {
    try (Stream<Path> tree = Files.walk(ROOT)) {
      return tree.filter(Files::isRegularFile).toList();
    }
  }

  private static String packageOf(Path source) {
    return ROOT.relativize(source.getParent()).toString();
  }

  @Test
  void packagesUseOnlyThoseBeforeThem() throws IOException {
    for (Path source : sources()) {
      int own = ORDER.indexOf(packageOf(source));
      assertTrue(own >= 0, source + " is in an unlisted package");
      Matcher use = USE.matcher(Files.readString(source));
      while (use.find()) {
        assertTrue(
            ORDER.indexOf(Objects.toString(use.group(1), "")) <= own,
            source + " uses " + use.group());
      }
    }
  }

  @Test
  void cryptographyUsesNoResearchCodeAndNoIo() throws IOException {
    for (Path source : sources()) {
      if (Set.of("engine", "crypto").contains(packageOf(source))) {
        assertFalse(
            Pattern.compile("import (dev\\.oca\\.(?!engine)|java\\.io|java\\.nio\\.file|.*Spi;)")
                .matcher(Files.readString(source))
                .find(),
            source.toString());
      }
    }
  }

  @Test
  void onlyTheCommandLineUsesItsLibrariesAndNothingAsksForOurCipherByName() throws IOException {
    for (Path source : sources()) {
      String text = Files.readString(source);
      assertTrue(
          packageOf(source).equals("cli")
              || !Pattern.compile("picocli|com\\.google|me\\.tongfei").matcher(text).find(),
          source.toString());
      assertTrue(
          source.endsWith("Jdk.java")
              || !Pattern.compile("(Cipher|KeyGenerator)\\.getInstance").matcher(text).find(),
          source.toString());
    }
  }
}
