package dev.oca.cli.research;

import dev.oca.automata.Pair;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.Json;
import dev.oca.cli.console.OutputOptions;
import dev.oca.cli.console.Progress;
import dev.oca.cli.console.Subcommand;
import dev.oca.search.Census;
import dev.oca.search.CensusResult;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "census",
    description = "Count the orthogonal and the maximal ordered pairs of a diameter.",
    footer = {
      "  oca census -d 3..11",
      "  oca census -d 5 --all-rules --list",
      "  oca census -d 6 --list --orthogonal",
      "  oca census -d 7 --all-rules --orthogonal",
      "  oca census -d 6 --orders",
      "  oca census -d 20 --shard 7/64 -o shard-7.json"
    })
public final class CensusCommand extends Subcommand {
  /** Of all rules at this diameter, only the orthogonal pairs can be counted. */
  private static final int COUNTED_ONLY = 7;

  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9}))?");
  private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  @Option(
      names = {"-d", "--diameter"},
      paramLabel = "D",
      required = true,
      description = "A diameter, or a range such as 3..11.")
  String diameters = "";

  @Mixin FieldOption field = new FieldOption();

  @Option(names = "--all-rules", description = "Cover nonlinear rules too: over F2, up to d = 6.")
  boolean allRules;

  @Option(
      names = "--one-cell",
      description = "Cover the pairs (f, f + x_k + c): over F2, up to d = 6.")
  boolean oneCell;

  @Option(names = "--list", description = "Print the maximal pairs instead of counting.")
  boolean list;

  @Option(
      names = "--orthogonal",
      description =
          "With --list: print every orthogonal pair, maximal or not. With -d 7 --all-rules: count only those.")
  boolean orthogonal;

  @Option(
      names = "--orders",
      description =
          "Also count the linear pairs of each order: up to 2^22 pairs, so d = 13 over F2.")
  boolean orders;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do share I of N, from 1, and write a file for oca merge.")
  @Nullable String shard;

  @Option(names = "--threads", paramLabel = "T", description = "Default: one for each core.")
  @Nullable Integer threads;

  @Option(names = "--json", description = "Print JSON: an object, or a list of them for a range.")
  boolean json;

  @Mixin OutputOptions output = new OutputOptions();

  private boolean endsWithCount;

  private CensusKind kind() {
    return oneCell ? CensusKind.ONE_CELL : allRules ? CensusKind.ALL_RULES : CensusKind.LINEAR;
  }

  @Override
  public int run(Io io) throws IOException {
    SortedMap<Integer, Census> censuses = plan();
    if (!list && !endsWithCount) {
      warnIgnored(io, "without --list", "--orthogonal");
    } else if (list && orthogonal) {
      warnIgnored(io, "on a list of orthogonal pairs", "--threads");
    }
    output.write(
        io,
        false,
        out -> {
          Io target = io.withOut(out);
          if (list) {
            list(target, censuses, output.file() != null || !io.outIsTerminal());
          } else {
            count(target, censuses);
          }
          target.flush();
        });
    return 0;
  }

  /** Refuses any part of the request before any work is done. */
  private SortedMap<Integer, Census> plan() {
    Matcher range = RANGE.matcher(diameters.strip());
    if (!range.matches()) {
      throw new IllegalArgumentException(
          "-d takes a diameter or a range such as 3..11, not '" + diameters + "'");
    }
    int first = Integer.parseInt(range.group(1));
    int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
    if (last < first) {
      throw new IllegalArgumentException(
          "the range " + diameters + " is empty; write the smaller end first");
    }
    if (shard != null && first != last) {
      throw new IllegalArgumentException("--shard takes one diameter, not a range");
    }
    if (oneCell && (allRules || field.size != 2)) {
      throw new IllegalArgumentException("--one-cell is over F2, and excludes --all-rules");
    }
    if (orders && (list || shard != null || kind() != CensusKind.LINEAR)) {
      throw new IllegalArgumentException(
          "--orders counts linear pairs, and excludes --all-rules, --one-cell, --list and --shard");
    }
    endsWithCount = allRules && field.size == 2 && last >= COUNTED_ONLY;
    if (endsWithCount && (last > COUNTED_ONLY || !orthogonal || list || shard != null)) {
      throw new IllegalArgumentException(
          "a census of all rules takes a diameter from 2 to 6, not "
              + last
              + "; at 7, --orthogonal counts the orthogonal pairs alone, with no --list or --shard");
    }
    SortedMap<Integer, Census> censuses = new TreeMap<>();
    for (int diameter = endsWithCount ? last - 1 : last; diameter >= first; diameter--) {
      Census census = sharded(kind().census(field.get(), diameter));
      censuses.put(diameter, threads == null ? census : census.threads(threads));
    }
    return censuses;
  }

  private Census sharded(Census census) {
    if (shard == null) {
      return census;
    }
    Matcher parts = SHARD.matcher(shard.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException("--shard takes I/N, such as 3/16, not '" + shard + "'");
    }
    return census.shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  private void count(Io io, SortedMap<Integer, Census> censuses) throws IOException {
    CensusReport report = new CensusReport(io, json, diameters.contains(".."), kind());
    Map<Integer, Map<Long, Long>> byOrder = orders ? byOrder(io, censuses) : Map.of();
    for (Map.Entry<Integer, Census> entry : censuses.entrySet()) {
      CensusResult result;
      try (Progress progress = Progress.ofFraction(io, "d = " + entry.getKey(), true)) {
        result = entry.getValue().run(progress::fraction);
      }
      if (shard != null) {
        io.println(Json.format(ShardFile.toJson(result)));
        return;
      }
      Map<Long, Long> counts = byOrder.get(entry.getKey());
      if (counts == null) {
        report.add(result);
      } else {
        report.add(result, counts);
      }
    }
    if (endsWithCount) {
      int workers =
          threads == null ? Math.min(1024, Runtime.getRuntime().availableProcessors()) : threads;
      try (Progress progress = Progress.ofFraction(io, "d = " + COUNTED_ONLY, true)) {
        report.addOrthogonal(
            COUNTED_ONLY, Census.countOrthogonal(COUNTED_ONLY, workers, progress::fraction));
      }
    }
    report.end();
  }

  /** The largest diameter comes first, so that one past the limit is refused before any work. */
  private static Map<Integer, Map<Long, Long>> byOrder(Io io, SortedMap<Integer, Census> censuses) {
    Map<Integer, Map<Long, Long>> counts = new HashMap<>();
    for (Map.Entry<Integer, Census> entry : new TreeMap<>(censuses).descendingMap().entrySet()) {
      try (Progress progress = Progress.ofFraction(io, "d = " + entry.getKey(), true)) {
        counts.put(entry.getKey(), entry.getValue().orders(progress::fraction));
      }
    }
    return counts;
  }

  private void list(Io io, SortedMap<Integer, Census> censuses, boolean withBar)
      throws IOException {
    PairList pairs = new PairList(io, json);
    Consumer<Pair> sink = pair -> pairs.add(null, pair, kind() != CensusKind.LINEAR);
    for (Map.Entry<Integer, Census> entry : censuses.entrySet()) {
      try (Progress progress = Progress.ofFraction(io, "d = " + entry.getKey(), withBar)) {
        if (orthogonal) {
          entry.getValue().listOrthogonal(sink, progress::fraction);
        } else {
          entry.getValue().list(sink, progress::fraction);
        }
      }
    }
    pairs.end();
  }
}
