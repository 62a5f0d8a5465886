package dev.oca.cli.research;

import dev.oca.algebra.FiniteField;
import dev.oca.automata.Pair;
import dev.oca.catalogue.Catalogue;
import dev.oca.cli.console.Input;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.Subcommand;
import dev.oca.cli.research.picture.NamedPair;
import dev.oca.search.CatalogueBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** A name in the catalogue, or else a line of the file. */
  private record Source(@Nullable String name, int line) {}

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
    Map<Pair, Source> chosen = choose(io);
    if (diameter != null) {
      int wanted = diameter;
      chosen.keySet().removeIf(pair -> pair.diameter() != wanted);
    }
    if (chosen.isEmpty()) {
      throw new IOException(
          (file == null ? "the catalogue" : Input.name(file))
              + " has no pair"
              + (diameter == null ? "" : " of diameter " + diameter));
    }
    if (verify) {
      return verify(io, chosen);
    }
    PairList pairs = new PairList(io, json);
    chosen.forEach((pair, source) -> pairs.add(source.name(), pair, false));
    pairs.end();
    return 0;
  }

  private Map<Pair, Source> choose(Io io) throws IOException {
    Map<Pair, Source> chosen = new LinkedHashMap<>();
    if (file == null) {
      (name == null ? Catalogue.all() : List.of(PairText.entry(name)))
          .forEach(entry -> chosen.put(entry.pair(), new Source(entry.name(), 0)));
      return chosen;
    }
    if (name != null) {
      throw new IllegalArgumentException("give a NAME or --file, not both");
    }
    Map<Integer, NamedPair> lines = Input.read(io, file, new PairFile(field.get()));
    if (lines.values().stream().anyMatch(NamedPair::countsFromZero)) {
      PairText.warnOfCellZero(io);
    }
    lines.forEach((line, typed) -> chosen.putIfAbsent(typed.pair(), new Source(null, line)));
    return chosen;
  }

  private int verify(Io io, Map<Pair, Source> chosen) throws IOException {
    Map<Pair, Integer> lines = new LinkedHashMap<>();
    chosen.forEach((pair, source) -> lines.put(pair, source.line()));
    Verification verification = new Verification(lines);
    if (json) {
      verification.printJson(io);
    } else {
      verification.print(io);
    }
    return verification.passed() ? 0 : FAILURE;
  }
}
