package dev.oca.cli.crypto;

import dev.oca.cli.console.Input;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.Progress;
import dev.oca.cli.console.Subcommand;
import dev.oca.stream.Argon2Cost;
import dev.oca.stream.OcaStreamException;
import dev.oca.stream.StreamHeader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "inspect",
    description =
        "Show an encrypted file's header and size. Needs no secret, and so verifies nothing.",
    footer = "  oca inspect notes.oca")
public final class InspectCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The encrypted file, or - for standard input.")
  @Nullable Path input;

  @Override
  public int run(Io io) throws IOException {
    Path file = Input.named(input);
    try (InputStream in = Input.open(io, file)) {
      SeenHeader seen = new SeenHeader(in, file);
      StreamHeader header = seen.fields;
      io.field("version", header.version());
      io.field("secret", header.passphraseCost().isPresent() ? "passphrase" : "key");
      if (header.passphraseCost().isPresent()) {
        Argon2Cost cost = header.passphraseCost().get();
        io.field(
            "cost",
            "Argon2id, "
                + cost.memoryKiB()
                + " KiB, "
                + cost.passes()
                + " passes, "
                + cost.lanes()
                + " lanes");
      }
      long size = Input.size(file);
      if (size == Progress.UNKNOWN) {
        size = seen.length() + in.transferTo(OutputStream.nullOutputStream());
      }
      io.field("size", size + " bytes");
      io.field("plaintext", header.plaintextSize(size) + " bytes");
    } catch (OcaStreamException e) {
      throw Input.naming(file, e);
    }
    return 0;
  }
}
