package dev.oca.cli;

import dev.oca.io.Resource;
import dev.oca.io.TextFile;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "vectors",
    description = "Check test vectors against this implementation.",
    footer = {"  oca vectors", "  oca vectors my-vectors/"})
final class VectorsCommand extends Subcommand {
  static final List<String> SHIPPED =
      List.of(
          "aead.json",
          "cipher.json",
          "generator.json",
          "keystream.json",
          "orbit.json",
          "seeded.json",
          "stream.json");

  @Parameters(
      paramLabel = "PATH",
      description = "JSON files, or folders of them. Default: the shipped vectors.")
  List<Path> paths = new ArrayList<>();

  private int passed;
  private int failed;
  private int unreadable;

  @Override
  int run(Io io) throws IOException {
    if (paths.isEmpty()) {
      for (String name : SHIPPED) {
        check(io, name, Resource.bytes(VectorsCommand.class, "vectors/" + name));
      }
    }
    for (Path path : paths) {
      for (Path file : filesAt(path)) {
        check(io, file.toString(), TextFile.read(file, VectorFile.LIMIT_BYTES, "vector file"));
      }
    }
    if (passed + failed + unreadable == 0) {
      throw new IOException("found no test vectors to check; they are in files named *.json");
    }
    io.println(
        passed
            + " passed, "
            + failed
            + " failed"
            + (unreadable == 0 ? "" : "; unreadable files: " + unreadable));
    return failed + unreadable == 0 ? 0 : Main.FAILURE;
  }

  private static List<Path> filesAt(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      // macOS leaves a "._" file of metadata beside each real one.
      return tree.filter(
              file ->
                  Files.isRegularFile(file)
                      && String.valueOf(file.getFileName()).matches("(?is)(?!\\._).*\\.json"))
          .sorted()
          .toList();
    }
  }

  private void check(Io io, String name, byte[] bytes) throws IOException {
    VectorFile.Outcome outcome;
    try {
      outcome = VectorFile.check(bytes);
    } catch (IOException e) {
      unreadable++;
      io.error(name + ": " + e.getMessage());
      return;
    }
    for (String failure : outcome.failures()) {
      io.println(Errors.printable("FAILED " + name + " " + failure));
    }
    io.println(
        Errors.printable(name)
            + ": "
            + outcome.passed()
            + " of "
            + outcome.cases()
            + " cases passed");
    passed += outcome.passed();
    failed += outcome.failures().size();
  }
}
