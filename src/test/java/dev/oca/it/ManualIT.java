package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.tools.DocExamples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's examples run, and its links lead somewhere. */
class ManualIT {
  @TempDir Path folder;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md"), Path.of("test-vectors/README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static List<Path> pagesWithJava() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path page : pages()) {
      if (Files.readString(page).contains("```java\n")) {
        pages.add(page);
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void theJavaExamplesCompileAndRunOnTheModulePath(Path page) throws Exception {
    assertRuns(DocExamples.program(page));
  }

  @Test
  void eachClassThatAUserStartsFromHasAnExampleThatRuns() throws Exception {
    StringBuilder code = new StringBuilder();
    Set<String> classes = new TreeSet<>();
    try (Stream<Path> tree = Files.walk(Path.of("src/main/java/dev/oca"))) {
      for (Path source : tree.filter(Files::isRegularFile).toList()) {
        String examples = DocExamples.inJavadoc(source);
        if (!examples.isEmpty()) {
          code.append(examples);
          classes.add(source.getFileName().toString().replace(".java", ""));
        }
      }
    }
    for (String name :
        ("OcaProvider OcaMessages OcaGmac OcaCipher OcaStreams KeyFile EncryptedBody OcaRandom"
                + " OcaSecureRandom FiniteField Polynomial Rule Pair Catalogue Census PairSearch"
                + " NonlinearSearch")
            .split(" ", -1)) {
      assertTrue(classes.contains(name), name);
    }
    for (String name :
        ".algebra,.automata,.catalogue,.crypto,.random,.search,.stream,".split(",", -1)) {
      code.append("import dev.oca" + name + ".*;\n");
    }
    assertRuns(DocExamples.program(code.toString()));
  }

  private void assertRuns(String program) throws Exception {
    Files.writeString(folder.resolve("Examples.java"), program);
    assertTrue(
        Child.run(
                folder,
                Child.JAVA,
                "-ea",
                "-p",
                Child.path(),
                "--add-modules=dev.oca",
                "Examples.java")
            .ok()
            .endsWith("the examples ran"));
  }

  @Tag("exhaustive")
  @ParameterizedTest
  @CsvSource({
    "docs/commands.md, meet at noon",
    "docs/research.md, 4 of 4 pairs proved maximal",
    "docs/results.md, 1 of length 4095"
  })
  void theShellExamplesRun(Path page, String printed) throws Exception {
    assertTrue(Child.shell(folder, DocExamples.blocks(page, "sh")).ok().contains(printed));
  }

  @Test
  void theReadmeGivesThisVersion() throws Exception {
    assertTrue(
        Files.readString(Path.of("README.md"))
            .contains("<version>" + System.getProperty("project.version") + "</version>"));
  }

  @Test
  void everyLinkWithinTheManualLeadsToAFileAndAHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    Pattern links = Pattern.compile("]\\((?!https:)([^)#]*)(?:#([^)]*))?\\)");
    for (Path page : pages()) {
      for (MatchResult link : links.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
          broken.add(page + ": " + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }
}
