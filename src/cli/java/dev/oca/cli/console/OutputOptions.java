package dev.oca.cli.console;

import dev.oca.support.io.OutputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that can write a file. */
public final class OutputOptions {
  /** Writes a command's whole output. */
  public interface Body {
    void writeTo(OutputStream out) throws IOException;
  }

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "The file to write, which appears only when it is whole. Default: standard output.")
  @Nullable Path output;

  @Option(names = "--force", description = "Replace an existing OUT.")
  boolean force;

  public @Nullable Path file() {
    return Input.named(output);
  }

  /** Writes to standard output, or to a file that appears only if the body succeeds. */
  public void write(Io io, boolean secret, Body body) throws IOException {
    Path file = file();
    if (file == null) {
      body.writeTo(io.out());
      return;
    }
    try (OutputFile out = OutputFile.open(file, force, secret)) {
      body.writeTo(out.stream());
      out.commit();
    } catch (FileAlreadyExistsException e) {
      throw new IOException(file + ": " + Errors.reason(e) + "; use --force to write over it", e);
    }
  }
}
