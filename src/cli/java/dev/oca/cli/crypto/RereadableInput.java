package dev.oca.cli.crypto;

import dev.oca.cli.console.Input;
import dev.oca.cli.console.Io;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A regular file that is opened once, so that no pass over it can meet another under its name. */
final class RereadableInput extends FilterInputStream {
  private final FileChannel channel;

  /** A shell may have read some of standard input already. */
  private final long start;

  private RereadableInput(FileChannel channel) throws IOException {
    super(Channels.newInputStream(channel));
    this.channel = channel;
    start = channel.position();
  }

  /** Opens a file, or standard input for null. A pipe is refused unopened, since that may wait. */
  static RereadableInput open(Io io, @Nullable Path file) throws IOException {
    FileChannel channel;
    if (file == null) {
      channel = io.inAsFile();
    } else {
      Input.refuseFolder(file);
      channel = Files.isRegularFile(file) || !Files.exists(file) ? FileChannel.open(file) : null;
    }
    if (channel == null) {
      throw new IllegalArgumentException(
          "--verify-first reads its input twice, and "
              + Input.name(file)
              + " is not a regular file; save it as one first");
    }
    return new RereadableInput(channel);
  }

  long size() throws IOException {
    return channel.size() - start;
  }

  /** Goes to an offset. Closing the result leaves the file open. */
  InputStream from(long offset) throws IOException {
    channel.position(start + offset);
    return new FilterInputStream(in) {
      @Override
      public void close() {}
    };
  }
}
