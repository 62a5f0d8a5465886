package dev.oca.cli.research;

import dev.oca.cli.console.Input;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.Subcommand;
import dev.oca.search.CensusResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description =
        "Add up the shards of a census. Missing, repeated or mismatched shards are refused.",
    footer = "  oca merge shard-*.json")
public final class MergeCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "The files that oca census --shard wrote.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public int run(Io io) throws IOException {
    List<CensusResult> shards = new ArrayList<>();
    for (Path file : files) {
      shards.add(Input.read(io, file, new ShardFile()));
    }
    CensusReport report =
        new CensusReport(io, json, false, CensusKind.of(shards.get(0).allRules()));
    try {
      report.add(CensusResult.merge(shards));
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
    report.end();
    return 0;
  }
}
