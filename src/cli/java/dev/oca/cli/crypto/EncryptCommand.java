package dev.oca.cli.crypto;

import dev.oca.cli.console.Input;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.Progress;
import dev.oca.cli.console.Size;
import dev.oca.cli.console.Usage;
import dev.oca.stream.OcaStreams;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "encrypt",
    description = "Encrypt and authenticate a file or a stream.",
    footer = {
      "  oca encrypt -k backup.key -o notes.oca notes.txt",
      "  oca encrypt -k backup.key -o home.oca --min-size 1M --run -- tar -c home"
    })
public final class EncryptCommand extends StreamCommand {
  @Option(
      names = Usage.RUN,
      description =
          "Run the COMMAND ARG... that follows --, with no shell, and encrypt its output. Nothing is sealed unless it exits with 0.")
  boolean run;

  @Option(
      names = "--min-size",
      paramLabel = "SIZE",
      converter = Size.class,
      description = "Fail, and seal nothing, if the plaintext has fewer bytes than this, as in 1M.")
  long minSize;

  private List<String> command = List.of();

  /** The parser never sees a command, so that it cannot change or refuse its words. */
  @Override
  public String[] takeOwnArguments(String[] args) {
    List<String> words = List.of(args);
    int end = words.indexOf("--");
    if (end < 0 || !words.subList(0, end).contains(Usage.RUN)) {
      return args;
    }
    command = words.subList(end + 1, args.length);
    return Arrays.copyOf(args, end);
  }

  @Override
  void checkUsage() {
    if (run && (command.isEmpty() || input != null)) {
      throw new IllegalArgumentException(Usage.RUN_TAKES_A_COMMAND);
    }
    CommandOutput.requireExact(command);
  }

  @Override
  void transfer(Io io, InputStream in, OutputStream out) throws IOException {
    if (secret.keyFiles.size() > 1) {
      throw new IllegalArgumentException("a file is encrypted under one key; give -k once");
    }
    OutputStream sink = output.file() == null ? io.binaryOut("use -o FILE") : out;
    if (context.spellings().size() > 2) {
      io.warn(
          "--context mixes composed and decomposed accents, so only this very spelling will open the file");
    }
    OcaStreams streams = streams(io, true).context(context.asTyped());
    // A bar would be in the way of what the command prints or asks.
    try (InputStream produced = run ? new CommandOutput(command) : null;
        Progress progress =
            Progress.ofBytes(io, "encrypting", Input.size(Input.named(input)), !run)) {
      InputStream plaintext =
          new Plaintext(produced == null ? in : produced, hasProducer(io), minSize);
      if (streams.encrypt(progress.watch(plaintext), sink) == 0 && run) {
        io.warn(
            "the command wrote nothing to standard output, so the plaintext is empty; it may write"
                + " a file of its own, as tar -f does; --min-size 1 makes this an error");
      }
    } catch (Io.ClosedPipeException e) {
      throw new IOException(
          "the reader of standard output has quit, so the ciphertext is cut short", e);
    }
  }

  private boolean hasProducer(Io io) {
    Path file = Input.named(input);
    return run || (file == null ? io.isSystem() && !io.inIsFile() : !Files.isRegularFile(file));
  }
}
