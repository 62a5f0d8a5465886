package dev.oca.cli.crypto;

import dev.oca.cli.console.Errors;
import dev.oca.cli.console.Input;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.Subcommand;
import dev.oca.engine.jdk.Jdk;
import dev.oca.engine.jdk.RawKey;
import dev.oca.stream.KeyFile;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "keygen", description = "Make a new key.", footer = "  oca keygen -o backup.key")
public final class KeygenCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A new file, with mode 0600 on POSIX. Default: standard output.")
  @Nullable Path output;

  @Override
  public int run(Io io) throws IOException {
    Path file = Input.named(output);
    if (file == null) {
      io.println(HexFormat.of().formatHex(Jdk.entropy(RawKey.BYTES)));
      io.flush();
      try {
        io.syncOut();
      } catch (IOException e) {
        throw new IOException("the key cannot be synced to the disk: " + Errors.describe(e), e);
      }
      return 0;
    }
    try {
      KeyFile.create(file);
    } catch (FileAlreadyExistsException e) {
      throw new IOException(
          file + ": " + Errors.reason(e) + ", and a key is never overwritten; choose another name",
          e);
    }
    return 0;
  }
}
