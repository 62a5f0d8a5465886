package dev.oca.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Objects;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footer = "  source <(oca completion)")
public final class CompletionCommand extends Subcommand {
  @Mixin OutputOptions output = new OutputOptions();

  @Override
  public int run(Io io) throws IOException {
    String script = AutoComplete.bash("oca", Objects.requireNonNull(spec).root().commandLine());
    output.write(io, false, out -> out.write(script.getBytes(UTF_8)));
    return 0;
  }
}
