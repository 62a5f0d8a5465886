package dev.oca.cli.research;

import dev.oca.algebra.FiniteField;
import dev.oca.catalogue.Catalogue;
import dev.oca.cli.console.Input;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.Subcommand;
import dev.oca.search.CatalogueBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "catalogue",
    description = "List, verify or regenerate the shipped maximal pairs.",
    footer = {
      "  oca catalogue -d 5",
      "  oca catalogue --verify",
      "  oca catalogue --verify --file my-pairs.txt"
    })
public final class CatalogueCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "Only this entry.")
  @Nullable String name;

  @Option(
      names = {"-d", "--diameter"},
      paramLabel = "D",
      description = "Only this diameter.")
  @Nullable Integer diameter;

  @Option(names = "--verify", description = "Prove each pair maximal instead of listing it.")
  boolean verify;

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description =
          "Use this file's pairs, one to a line, in place of the catalogue; - is standard input.")
  @Nullable Path file;

  @Mixin FieldOption field = new FieldOption();

  @Option(
      names = "--regenerate",
      description = "Compute the whole catalogue afresh, and print its text.")
  boolean regenerate;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public int run(Io io) throws IOException {
    if (file == null && field.get() != FiniteField.BINARY) {
      throw new IllegalArgumentException(
          "the catalogue is over F2; for " + field.get() + " use oca search or oca census --list");
    }
    if (regenerate) {
      if (name != null || diameter != null || file != null || verify || json) {
        throw new IllegalArgumentException("--regenerate takes no other option");
      }
      io.print(CatalogueBuilder.build());
      return 0;
    }
    return file == null ? runOnCatalogue(io) : runOnFile(io, file);
  }

  private int runOnCatalogue(Io io) throws IOException {
    List<Catalogue.Entry> entries =
        choose(
            name == null ? Catalogue.all() : List.of(PairText.entry(name)),
            entry -> entry.pair().diameter());
    if (verify) {
      return report(io, Verification.ofCatalogue(entries));
    }
    PairList pairs = new PairList(io, json);
    entries.forEach(entry -> pairs.add(entry.name(), entry.pair(), false));
    pairs.end();
    return 0;
  }

  private int runOnFile(Io io, Path path) throws IOException {
    if (name != null) {
      throw new IllegalArgumentException("give a NAME or --file, not both");
    }
    List<PairFile.Line> all = Input.read(io, path, new PairFile(field.get()));
    warnOfReadings(io, all);
    List<PairFile.Line> lines = choose(all, PairFile.Line::diameter);
    List<PairFile.Line> distinct =
        lines.stream().filter(line -> line.first() == line.number()).toList();
    if (!verify) {
      PairList pairs = new PairList(io, json);
      distinct.forEach(line -> pairs.add(null, line.pair(), false));
      pairs.end();
      return 0;
    }
    Verification verification = Verification.ofLines(distinct);
    Set<Integer> failed = verification.linesNotMaximal();
    for (PairFile.Line line : lines) {
      if (failed.contains(line.first())) {
        io.warn(place(line) + ": the pair is not maximal");
      }
    }
    return report(io, verification);
  }

  /** Gives each warning once. */
  private void warnOfReadings(Io io, List<PairFile.Line> lines) {
    if (lines.stream().anyMatch(PairFile.Line::countsFromZero)) {
      PairText.warnOfCellZero(io);
    }
    List<String> notes =
        lines.stream()
            .flatMap(
                line ->
                    PairText.superscriptNote(line.words()).stream()
                        .map(note -> place(line) + ": " + note))
            .toList();
    if (!notes.isEmpty()) {
      io.warn(
          notes.get(0)
              + (notes.size() > 1 ? " (the first of " + notes.size() + " such lines)" : ""));
    }
  }

  private String place(PairFile.Line line) {
    return Input.name(file)
        + ": line "
        + line.number()
        + (line.label().isEmpty() ? "" : " (" + line.label() + ")");
  }

  private <T> List<T> choose(List<T> all, ToIntFunction<T> diameterOf) throws IOException {
    List<T> chosen =
        all.stream()
            .filter(one -> diameter == null || diameterOf.applyAsInt(one) == diameter)
            .toList();
    if (chosen.isEmpty()) {
      throw new IOException(
          (file == null ? "the catalogue" : Input.name(file))
              + " has no pair"
              + (diameter == null ? "" : " of diameter " + diameter));
    }
    return chosen;
  }

  private int report(Io io, Verification verification) throws IOException {
    if (json) {
      verification.printJson(io);
    } else {
      verification.print(io);
    }
    return verification.passed() ? 0 : FAILURE;
  }
}
