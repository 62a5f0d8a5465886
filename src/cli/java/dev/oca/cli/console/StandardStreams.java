package dev.oca.cli.console;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.Pipe;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;

/**
 * The process's own streams, which wait for a slow reader or writer.
 *
 * <p>A parent such as Node.js may have made them non-blocking. The JDK's streams then throw, and
 * forget how much they wrote. Their channels return 0 instead, so these wait briefly and go on.
 */
final class StandardStreams {
  /** A channel copies all that it is offered, on every try. */
  private static final int MAX_WRITE_BYTES = 128 << 10;

  private static final long FIRST_WAIT_NANOS = 20_000;
  private static final long LONGEST_WAIT_NANOS = 20_000_000;

  private StandardStreams() {}

  static FileChannel channel(int descriptor) {
    return descriptor == 0
        ? new FileInputStream(FileDescriptor.in).getChannel()
        : new FileOutputStream(descriptor == 1 ? FileDescriptor.out : FileDescriptor.err)
            .getChannel();
  }

  static InputStream in() {
    return new Reader();
  }

  static OutputStream out() {
    return new Writer(1);
  }

  /** Has the encoding that the JDK gives to System.err. */
  static PrintStream err() {
    String name = System.getProperty("stderr.encoding", System.getProperty("sun.stderr.encoding"));
    Charset charset;
    try {
      charset = Charset.forName(name);
    } catch (IllegalArgumentException noneOrUnknown) {
      charset = Charset.defaultCharset();
    }
    return new PrintStream(new Writer(2), true, charset);
  }

  /** Waits, and returns how long the next wait should be. */
  private static long pause(long nanos) {
    LockSupport.parkNanos(nanos);
    return Math.min(nanos + nanos / 2, LONGEST_WAIT_NANOS);
  }

  /**
   * Whether a write failed because its reader has gone. A locale may translate the system's
   * message, so on Unix this breaks a pipe of its own, to learn the words.
   */
  private static boolean isBrokenPipe(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    if (message.contains("pipe") || SystemProgram.WINDOWS) {
      return message.contains("pipe");
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return message.equals(broken.getMessage());
    }
  }

  private static final class Reader extends InputStream {
    private final FileChannel channel = channel(0);

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
      for (long wait = FIRST_WAIT_NANOS; ; wait = pause(wait)) {
        int count = channel.read(buffer);
        if (count != 0 || length == 0) {
          return count;
        }
      }
    }
  }

  private static final class Writer extends OutputStream {
    private final FileChannel channel;

    Writer(int descriptor) {
      channel = channel(descriptor);
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      Objects.checkFromIndexSize(offset, length, bytes.length);
      // An interrupt would close the channel, and lose the message that tells of the interrupt.
      boolean interrupted = Thread.interrupted();
      try {
        long wait = FIRST_WAIT_NANOS;
        for (int done = 0; done < length; ) {
          int count =
              channel.write(
                  ByteBuffer.wrap(bytes, offset + done, Math.min(length - done, MAX_WRITE_BYTES)));
          done += count;
          wait = count == 0 ? pause(wait) : FIRST_WAIT_NANOS;
        }
      } catch (IOException e) {
        throw isBrokenPipe(e)
            ? new Io.ClosedPipeException()
            : new IOException("standard output: " + e.getMessage(), e);
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }
}
