package dev.oca.cli;

import dev.oca.io.TextFile;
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
final class MergeCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "The files that oca census --shard wrote.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  int run(Io io) throws IOException {
    List<CensusResult> shards = new ArrayList<>();
    for (Path file : files) {
      byte[] bytes = TextFile.read(file, CensusFormat.SHARD_FILE_BYTES, "shard file");
      try {
        shards.add(CensusFormat.parseShard(bytes));
      } catch (IOException e) {
        throw Endpoints.naming(file, e);
      }
    }
    CensusReport report = new CensusReport(io, json, false);
    try {
      report.add(CensusResult.merge(shards));
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
    report.end();
    return 0;
  }
}
