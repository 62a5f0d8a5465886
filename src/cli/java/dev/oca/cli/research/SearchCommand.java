package dev.oca.cli.research;

import dev.oca.automata.Pair;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.Progress;
import dev.oca.cli.console.Subcommand;
import dev.oca.search.NonlinearSearch;
import dev.oca.search.PairSearch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "search",
    description = "Find pairs and prove their period maximal.",
    footer = {
      "  oca search -d 100 --sparse",
      "  oca search -d 12 --field 5 --seed 1 --count 3",
      "  oca search -d 9 --nonlinear --seed 1",
      "  oca search -d 11 --near-linear --seed 1"
    })
public final class SearchCommand extends Subcommand {
  private static final int MAX_COUNT = 100_000;

  @Option(
      names = {"-d", "--diameter"},
      paramLabel = "D",
      required = true,
      description = "From 2 to 257; if nonlinear, from 5 to 11; if near-linear, from 6 to 13.")
  int diameter;

  @Mixin FieldOption field = new FieldOption();

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "An integer that makes the search repeatable. Default: a new one each time.")
  @Nullable Long seed;

  @Option(names = "--sparse", description = "Prefer pairs with few terms.")
  boolean sparse;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "How many to find, if there are that many. Default: 1.")
  int count = 1;

  @Option(
      names = "--nonlinear",
      description = "Find nonlinear pairs over F2, and print their Wolfram codes.")
  boolean nonlinear;

  @Option(
      names = "--near-linear",
      description =
          "Find nonlinear pairs over F2 that differ from a maximal linear one-cell pair in one entry of the inner table, and print their normal forms. Much faster.")
  boolean nearLinear;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "For --nonlinear and --near-linear. Default: one for each core.")
  int threads = Math.min(1024, Runtime.getRuntime().availableProcessors());

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public int run(Io io) throws IOException {
    if (count < 1 || count > MAX_COUNT) {
      throw new IllegalArgumentException("--count is from 1 to 100000, not " + count);
    }
    long start = seed == null ? new SplittableRandom().nextLong() : seed;
    List<Pair> found;
    try (Progress progress = Progress.ofFraction(io, "searching", true)) {
      found = nonlinear || nearLinear ? nonlinear(start, progress) : linear(io, start, progress);
    }
    if (nearLinear && found.size() < count) {
      io.warn(
          "no candidate is left: diameter "
              + diameter
              + " has only "
              + found.size()
              + " maximal pairs that are one entry from a maximal linear one-cell pair");
    }
    if (found.isEmpty()) {
      throw new IOException(
          "found no maximal pair of diameter " + diameter + " over " + field.get());
    }
    PairList pairs = new PairList(io, json);
    for (Pair pair : found) {
      if (nearLinear) {
        pairs.add(null, pair, rule -> rule.normalForm().orElseThrow());
      } else {
        pairs.add(null, pair, nonlinear);
      }
    }
    pairs.end();
    return 0;
  }

  private List<Pair> nonlinear(long start, Progress progress) {
    if (nonlinear && nearLinear) {
      throw new IllegalArgumentException("give only one of --nonlinear and --near-linear");
    }
    if (sparse || field.size != 2) {
      throw new IllegalArgumentException(
          (nearLinear ? "--near-linear" : "--nonlinear") + " is over F2, and excludes --sparse");
    }
    NonlinearSearch search =
        nearLinear
            ? NonlinearSearch.nearLinear(diameter, start)
            : new NonlinearSearch(diameter, start);
    return search.find(count, threads, progress::fraction);
  }

  private List<Pair> linear(Io io, long start, Progress progress) {
    warnIgnored(io, "without --nonlinear", "--threads");
    PairSearch search = new PairSearch(field.get(), diameter, start);
    List<Pair> found = new ArrayList<>();
    (sparse ? search.sparse() : search.any())
        .limit(count)
        .forEachOrdered(
            pair -> {
              found.add(pair);
              progress.fraction((double) found.size() / count);
            });
    return found;
  }
}
