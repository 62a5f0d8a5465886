package dev.oca.cli.crypto;

import dev.oca.cli.console.Descriptors;
import dev.oca.cli.console.Input;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.OutputOptions;
import dev.oca.cli.console.Subcommand;
import dev.oca.stream.OcaStreamException;
import dev.oca.stream.OcaStreams;
import dev.oca.stream.WrongKeyException;
import dev.oca.support.io.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What encrypt and decrypt share: their options, and the checks before anything is written. */
abstract class StreamCommand extends Subcommand {
  @Mixin SecretOptions secret = new SecretOptions();

  @Mixin ContextOption context = new ContextOption();

  @Mixin OutputOptions output = new OutputOptions();

  @Parameters(
      arity = "0..1",
      paramLabel = "IN",
      description = "The file to read. Default: standard input.")
  @Nullable Path input;

  /**
   * Does the work. Call {@link #streams} here and no earlier, so that no prompt precedes a refusal.
   */
  abstract void transfer(Io io, InputStream in, OutputStream out) throws IOException;

  @Override
  public final int run(Io io) throws IOException {
    secret.requireOne();
    checkUsage();
    Path source = Input.named(input);
    if (secret.prompt && source != null && !Files.exists(source)) {
      throw new IOException("there is no such input file, and " + PROMPT_TAKES_NO_VALUE);
    }
    context.asTyped();
    refuseClashes(io, source);
    try (InputStream in = open(io, source)) {
      output.write(io, true, out -> transfer(io, in, out));
    } catch (WrongKeyException e) {
      throw Input.naming(source, new IOException(e.getMessage() + secret.hint, e));
    } catch (OcaStreamException e) {
      throw Input.naming(source, e);
    }
    return 0;
  }

  InputStream open(Io io, @Nullable Path source) throws IOException {
    return Input.open(io, source);
  }

  final OcaStreams streams(Io io, boolean confirm) throws IOException {
    return secret.load(io, confirm).threads(Runtime.getRuntime().availableProcessors());
  }

  /** Refuses options that do not go together, before anything is opened. */
  void checkUsage() {}

  final boolean writesToTerminal(Io io) {
    return output.file() == null && io.outIsTerminal();
  }

  /**
   * Shell redirects count too, where the system names them: {@code oca encrypt f >> f} never ends.
   */
  private void refuseClashes(Io io, @Nullable Path source) throws IOException {
    Path target = orDescriptor(io, output.file(), "/dev/stdout");
    Path data = orDescriptor(io, source, "/dev/stdin");
    if (target != null && data != null) {
      OutputFile.requireDistinct(target, data, "input");
    }
    for (Path given : secret.files()) {
      Path file = orDescriptor(io, Input.named(given), "/dev/stdin");
      if (target != null && file != null) {
        OutputFile.requireDistinct(target, file, "key or passphrase file");
      }
      if ((file == null || data == null) ? Objects.equals(file, data) : competeFor(file, data)) {
        throw new IllegalArgumentException(
            "the secret and the data cannot both come from "
                + Input.name(source)
                + "; take one of them from elsewhere");
      }
    }
  }

  /**
   * Reading the secret would use a pipe up. From a redirect, the secret itself would be the data.
   */
  private static boolean competeFor(Path secretFile, Path data) {
    return Descriptors.isSame(secretFile, data)
        && (Descriptors.named(data) != Descriptors.NONE || !Files.isRegularFile(data));
  }

  private static @Nullable Path orDescriptor(Io io, @Nullable Path named, String descriptor) {
    return named == null && io.isSystem() ? Path.of(descriptor) : named;
  }
}
