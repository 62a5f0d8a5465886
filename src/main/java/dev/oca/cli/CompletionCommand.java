package dev.oca.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footer = "  source <(oca completion)")
final class CompletionCommand extends Subcommand {
  @Override
  int run(Io io) throws IOException {
    io.print(AutoComplete.bash("oca", Main.commandLine("")));
    return 0;
  }
}
