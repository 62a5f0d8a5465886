package dev.oca;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackageOrderTest {
  private static final List<String> ORDER =
      List.of(
          "support.io",
          "support.workers",
          "support.endless",
          "support.notation",
          "algebra",
          "engine.stepper",
          "automata",
          "catalogue",
          "search",
          "engine.safety",
          "engine.jdk",
          "engine.keystream",
          "engine.generator",
          "engine.auth",
          "crypto",
          "random",
          "stream",
          "jca",
          "",
          "premain",
          "agent",
          "cli.console",
          "cli.crypto",
          "cli.research.picture",
          "cli.research",
          "cli.vectors",
          "cli");
  private static final Pattern USE = Pattern.compile("\\bdev\\.oca\\.(?:([a-z.]+)\\.)?[A-Z]");

  private static List<Path> sources() throws IOException {
    try (Stream<Path> library = Files.walk(Path.of("src/main/java/dev/oca"));
        Stream<Path> commands = Files.walk(Path.of("src/cli/java/dev/oca"))) {
      return Stream.concat(library, commands).filter(Files::isRegularFile).toList();
    }
  }

  private static String packageOf(Path source) {
    return source
        .getParent()
        .toString()
        .replace(File.separatorChar, '.')
        .replaceFirst(".*dev\\.oca\\.?", "");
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
  void cryptographyUsesNoIoAndMeetsTheCatalogueInOnePlace() throws IOException {
    for (Path source : sources()) {
      if (packageOf(source).matches("engine(?!.stepper).*|crypto|random")
          && !source.endsWith("CataloguePairs.java")) {
        assertFalse(
            Pattern.compile(
                    "import (dev\\.oca\\.(?!engine|support.endless)|java\\.io\\.(?!Serializable|ObjectInput|InvalidObject)|java\\.nio\\.file|.*Spi;)")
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
          packageOf(source).startsWith("cli")
              || !Pattern.compile("picocli|com\\.google|me\\.tongfei").matcher(text).find(),
          source.toString());
      assertTrue(
          source.endsWith("Jdk.java")
              || !Pattern.compile("(Cipher|KeyGenerator)\\.getInstance").matcher(text).find(),
          source.toString());
    }
  }
}
