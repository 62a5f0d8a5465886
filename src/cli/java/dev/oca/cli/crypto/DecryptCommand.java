package dev.oca.cli.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oca.cli.console.Input;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.Progress;
import dev.oca.cli.console.Size;
import dev.oca.engine.auth.ChunkCipher;
import dev.oca.stream.OcaStreams;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "decrypt",
    description = "Verify and decrypt a file or a stream, or a part of one.",
    footer = {
      "  oca decrypt -k backup.key -o notes.txt notes.oca",
      "  oca decrypt -k backup.key --verify-first dump.oca | psql -1",
      "  oca decrypt -k backup.key --offset 1G --length 4K disk.oca > sector"
    })
public final class DecryptCommand extends StreamCommand {
  @Option(
      names = "--offset",
      paramLabel = "N",
      converter = Size.class,
      description =
          "Start at this plaintext byte. Of a file, only the chunks needed are read and verified.")
  long offset;

  @Option(
      names = "--length",
      paramLabel = "N",
      converter = Size.class,
      description = "Write at most this many bytes.")
  long length = Long.MAX_VALUE;

  @Option(
      names = "--verify-first",
      description =
          "Write nothing unless the whole file is authentic. This reads it twice, so it takes no pipe.")
  boolean verifyFirst;

  @Override
  InputStream open(Io io, @Nullable Path source) throws IOException {
    return verifyFirst ? RereadableInput.open(io, source) : super.open(io, source);
  }

  @Override
  void transfer(Io io, InputStream in, OutputStream out) throws IOException {
    SeenHeader header = readHeader(in);
    OcaStreams streams = streams(io, false);
    context.inAnySpelling(
        spelling -> {
          if (in instanceof RereadableInput file) {
            verifyAndDecrypt(io, streams.context(spelling), header, file, out);
          } else {
            decrypt(io, streams.context(spelling), header.followedBy(in), out);
          }
          return true;
        });
  }

  /** Refuses what no secret of the kind given could open, before anyone types a passphrase. */
  private SeenHeader readHeader(InputStream in) throws IOException {
    SeenHeader header = new SeenHeader(in, input);
    boolean needsKey = header.fields.passphraseCost().isEmpty();
    if (needsKey != secret.hasKey()) {
      throw Input.naming(
          input,
          new IOException(
              needsKey
                  ? "it was encrypted with a key, not a passphrase; use -k KEYFILE"
                  : "it was encrypted with a passphrase, not a key; use -p or --passphrase-file FILE"));
    }
    return header;
  }

  /** The second pass verifies too, under the first one's header, in case the file has changed. */
  private void verifyAndDecrypt(
      Io io, OcaStreams streams, SeenHeader header, RereadableInput file, OutputStream out)
      throws IOException {
    OcaStreams.Ranges ranges =
        (start, count) ->
            start == 0 ? header.followedBy(file.from(header.length())) : file.from(start);
    long size = file.size();
    long plaintextBytes;
    try (Progress progress = Progress.ofBytes(io, "verifying", size, true)) {
      plaintextBytes =
          streams.decrypt(progress.watch(ranges.open(0, size)), OutputStream.nullOutputStream());
    }
    requireOffsetWithin(plaintextBytes);
    boolean terminal = writesToTerminal(io);
    OutputStream sink = terminal ? new TextOnly(out) : out;
    long wanted = Math.min(length, plaintextBytes - offset);
    try (Progress progress = Progress.ofBytes(io, "decrypting", wanted, !terminal);
        InputStream range =
            streams.newRangeStream(
                ranges, OcaStreams.ciphertextSize(plaintextBytes), offset, wanted)) {
      copy(progress.watch(range), wanted, sink);
    }
  }

  private void decrypt(Io io, OcaStreams streams, InputStream in, OutputStream out)
      throws IOException {
    boolean terminal = writesToTerminal(io);
    OutputStream sink = terminal ? new TextOnly(out) : out;
    Path file = Input.named(input);
    long size = Input.size(file);
    boolean whole = offset == 0 && length == Long.MAX_VALUE;
    try (Progress progress =
        Progress.ofBytes(io, "decrypting", whole ? size : Progress.UNKNOWN, !terminal)) {
      if (whole) {
        streams.decrypt(progress.watch(in), sink);
      } else if (file != null && size != Progress.UNKNOWN) {
        try (SeekableByteChannel source = Files.newByteChannel(file)) {
          SeekableByteChannel plaintext = streams.newByteChannel(source);
          InputStream range = Channels.newInputStream(plaintext.position(offset));
          if (copy(progress.watch(range), length, sink) == 0
              && offset > 0
              && offset > OcaStreams.plaintextSize(size)) {
            // The file may have been cut, so verify its end before blaming the offset.
            requireOffsetWithin(plaintext.size());
          }
        }
      } else {
        InputStream plaintext = streams.newInputStream(progress.watch(in));
        requireOffsetWithin(copy(plaintext, offset, OutputStream.nullOutputStream()));
        copy(plaintext, length, sink);
      }
    }
  }

  private void requireOffsetWithin(long plaintextBytes) throws IOException {
    if (offset > plaintextBytes) {
      throw new IOException(
          "--offset " + offset + " is past the end of the plaintext; oca inspect shows its size");
    }
  }

  private static long copy(InputStream in, long limit, OutputStream out) throws IOException {
    byte[] buffer = new byte[ChunkCipher.CHUNK_BYTES];
    long done = 0;
    while (done < limit) {
      int count = in.read(buffer, 0, (int) Math.min(buffer.length, limit - done));
      if (count < 0) {
        break;
      }
      out.write(buffer, 0, count);
      done += count;
    }
    return done;
  }

  /** Lets text through to a terminal, and stops at the first block with a control code. */
  private static final class TextOnly extends FilterOutputStream {
    TextOnly(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (new String(bytes, offset, length, UTF_8)
          .chars()
          .anyMatch(c -> Character.isISOControl(c) && "\t\n\r\f".indexOf(c) < 0)) {
        throw new IllegalArgumentException(
            "refusing to write binary data to a terminal; use -o FILE");
      }
      out.write(bytes, offset, length);
    }
  }
}
