package dev.oca.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oca.support.io.Disk;
import dev.oca.support.io.KeyText;
import java.io.BufferedOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.FileChannel;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The three standard streams. Unlike System.out, they report a failed write. */
public final class Io {
  /**
   * The reader of standard output has gone, as {@code head} does. That ends most commands quietly.
   */
  public static final class ClosedPipeException extends IOException {
    private static final long serialVersionUID = 1;
  }

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;

  /** Whether these are the process's own descriptors, which may be terminals or files. */
  private final boolean system;

  public Io(InputStream in, OutputStream out, PrintStream err, boolean system) {
    this.in = in;
    this.out = new BufferedOutputStream(out);
    this.err = err;
    this.system = system;
  }

  public static Io system() {
    return new Io(StandardStreams.in(), StandardStreams.out(), StandardStreams.err(), true);
  }

  /** Returns the same streams, with output going elsewhere. */
  public Io withOut(OutputStream other) {
    return new Io(in, other, err, system);
  }

  /** Standard input. If that is a terminal, the first read says what it is waiting for. */
  public InputStream in(String what) throws IOException {
    requireOpenIn();
    if (!system || !TerminalCheck.isTerminal(0)) {
      return in;
    }
    return new FilterInputStream(in) {
      private boolean announced;

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        if (!announced) {
          announced = true;
          err.println(
              "oca: reading the "
                  + what
                  + " from the terminal; end it with "
                  + Terminal.END_OF_INPUT);
        }
        return super.read(bytes, offset, length);
      }
    };
  }

  public OutputStream out() {
    return out;
  }

  PrintStream err() {
    return err;
  }

  public boolean isSystem() {
    return system;
  }

  public boolean outIsTerminal() {
    return system && TerminalCheck.isTerminal(1);
  }

  /** Standard output, unless it is a terminal. */
  public OutputStream binaryOut(String remedy) {
    if (outIsTerminal()) {
      throw new IllegalArgumentException("refusing to write binary data to a terminal; " + remedy);
    }
    return out;
  }

  public void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  public void println(String line) throws IOException {
    print(line + "\n");
  }

  /** Prints a label and its value, aligned with the others. */
  public void field(String label, Object value) throws IOException {
    println(String.format(Locale.ROOT, "%-12s%s", label + ":", value));
  }

  public void flush() throws IOException {
    out.flush();
  }

  /** Whether standard input is known to be a regular file, as after {@code < FILE}. */
  public boolean inIsFile() {
    return system && Descriptors.isRegularFile(0);
  }

  /** Standard input as a channel that can seek, or null unless it is a regular file. */
  public @Nullable FileChannel inAsFile() throws IOException {
    requireOpenIn();
    return inIsFile() ? StandardStreams.channel(0) : null;
  }

  private void requireOpenIn() throws IOException {
    if (system && Descriptors.isClosed(0)) {
      throw new IOException("standard input is closed; name a file, or redirect from /dev/null");
    }
  }

  /** Waits until standard input is on the disk, if it is a regular file. */
  public void syncIn() throws IOException {
    sync(0);
  }

  /** Waits until what was flushed is on the disk, if standard output is a regular file. */
  public void syncOut() throws IOException {
    sync(1);
  }

  private void sync(int descriptor) throws IOException {
    if (system && Descriptors.isRegularFile(descriptor)) {
      Disk.syncWithFolder(StandardStreams.channel(descriptor), Descriptors.path(descriptor));
    }
  }

  public void error(String message) {
    errorWithoutSecrets(KeyText.hideKeys(message));
  }

  /** For a message that is known to hold no key, though a name in it may look like one. */
  public void errorWithoutSecrets(String message) {
    err.println("oca: error: " + Errors.printable(message));
  }

  public void warn(String message) {
    err.println("oca: warning: " + Errors.printable(message));
  }
}
