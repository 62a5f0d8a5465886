package dev.oca.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that can write a file. */
final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write, which appears only on success. Default: standard output.")
  @Nullable Path output;

  @Option(names = "--force", description = "Replace an existing OUT.")
  boolean force;

  @Nullable Path file() {
    return Endpoints.named(output);
  }

  void write(Io io, boolean secret, Endpoints.Body body) throws IOException {
    Endpoints.write(io, file(), force, secret, body);
  }
}
