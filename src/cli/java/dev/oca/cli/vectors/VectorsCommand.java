package dev.oca.cli.vectors;

import dev.oca.cli.console.Errors;
import dev.oca.cli.console.Input;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.Subcommand;
import dev.oca.support.io.Resource;
import java.io.IOException;
import java.nio.file.FileSystemException;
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
public final class VectorsCommand extends Subcommand {
  public static final List<String> SHIPPED =
      List.of(
          "aead.json",
          "cipher.json",
          "generator.json",
          "keystream.json",
          "message.json",
          "normal.json",
          "orbit.json",
          "pair-keystream.json",
          "seeded.json",
          "stream.json",
          "substream.json");

  @Parameters(
      paramLabel = "PATH",
      description = "JSON files, or folders of them. Default: the shipped vectors.")
  List<Path> paths = new ArrayList<>();

  private int passed;
  private int failed;
  private int unreadable;

  @Override
  public int run(Io io) throws IOException {
    if (paths.isEmpty()) {
      for (String name : SHIPPED) {
        report(io, name, new VectorFile().parse(Resource.bytes(VectorsCommand.class, name)));
      }
    }
    for (Path path : paths) {
      for (Path file : filesAt(path)) {
        check(io, file);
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
    return failed + unreadable == 0 ? 0 : FAILURE;
  }

  private static List<Path> filesAt(Path path) throws IOException {
    if (Input.named(path) == null || !Files.isDirectory(path)) {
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

  /** A malformed file is counted, and the others are still checked. */
  private void check(Io io, Path file) throws IOException {
    VectorFile.Outcome outcome;
    try {
      outcome = Input.read(io, file, new VectorFile());
    } catch (FileSystemException e) {
      throw e;
    } catch (IOException e) {
      unreadable++;
      io.error(Errors.describe(e));
      return;
    }
    report(io, Input.name(file), outcome);
  }

  private void report(Io io, String name, VectorFile.Outcome outcome) throws IOException {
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
