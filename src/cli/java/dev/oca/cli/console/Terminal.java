package dev.oca.cli.console;

import static dev.oca.cli.console.SystemProgram.WINDOWS;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oca.support.io.Shutdown;
import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The controlling terminal: its width, and a prompt when stdin is data. */
public final class Terminal {
  static final String END_OF_INPUT = WINDOWS ? "Ctrl-Z and Enter" : "Ctrl-D";

  private static final File TTY = new File("/dev/tty");

  /** A terminal keeps 4,095 bytes of a line and silently drops the rest. */
  private static final int LINE_BYTES = 4095;

  private Terminal() {}

  /** Whether the process has a controlling terminal. */
  static boolean exists() {
    try {
      open().close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Its output goes to pipes of its own. */
  private static Process stty(String argument) throws IOException {
    String path = SystemProgram.find("stty");
    if (path == null) {
      throw noTerminal();
    }
    return new ProcessBuilder(path, argument).redirectInput(TTY).start();
  }

  /** The width of the controlling terminal, or 80 if that is unknown. */
  static int columns() {
    try {
      String size = new String(stty("size").getInputStream().readAllBytes(), US_ASCII).strip();
      return size.matches("\\d+ [1-9]\\d{0,4}") ? Integer.parseInt(size.split(" ", -1)[1]) : 80;
    } catch (IOException e) {
      return 80;
    }
  }

  /** Asks on the controlling terminal, without echo, wherever the standard streams lead. */
  public static String readSecret(String prompt) throws IOException {
    if (SystemProgram.find("stty") == null || !TTY.exists()) {
      Console console = console();
      char[] typed = console == null ? null : console.readPassword("%s", prompt);
      if (typed == null) {
        throw noTerminal();
      }
      return new String(typed);
    }
    try (RandomAccessFile tty = open()) {
      Thread restore =
          new Thread(
              () -> {
                setEcho(true);
                System.err.println();
              });
      Shutdown.runAtExit(restore);
      try {
        if (!setEcho(false)) {
          throw noTerminal();
        }
        tty.write(prompt.getBytes(US_ASCII));
        String line = tty.readLine();
        tty.write('\n');
        return decode(line == null ? new byte[0] : line.getBytes(ISO_8859_1));
      } finally {
        setEcho(true);
        Shutdown.forget(restore);
      }
    }
  }

  private static RandomAccessFile open() throws IOException {
    try {
      return new RandomAccessFile(TTY, "rw");
    } catch (IOException e) {
      throw noTerminal();
    }
  }

  /** UTF-8 if it is that, whatever the locale claims; otherwise the locale's own encoding. */
  private static String decode(byte[] typed) throws IOException {
    if (typed.length >= LINE_BYTES) {
      throw new IOException("a terminal cuts lines at 4,095 bytes; use --passphrase-file");
    }
    for (Charset charset :
        List.of(UTF_8, Charset.forName(System.getProperty("native.encoding", "UTF-8")))) {
      try {
        return charset.newDecoder().decode(ByteBuffer.wrap(typed)).toString();
      } catch (CharacterCodingException e) {
        // Try the next.
      }
    }
    throw new IOException(
        "the passphrase is neither UTF-8 nor in the locale's encoding; use --passphrase-file");
  }

  private static boolean setEcho(boolean on) {
    try {
      return stty(on ? "echo" : "-echo").onExit().join().exitValue() == 0;
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * JDK 22 to 24 return a console even when the streams are redirected, and say so in a new method.
   */
  @SuppressWarnings("SystemConsoleNull") // On JDK 17, null is the only sign.
  static @Nullable Console console() {
    Console console = System.console();
    try {
      return console == null || (boolean) Console.class.getMethod("isTerminal").invoke(console)
          ? console
          : null;
    } catch (ReflectiveOperationException e) {
      return console;
    }
  }

  private static IOException noTerminal() {
    return new IOException(
        WINDOWS
            ? "on Windows, -p can ask only while neither input nor output is redirected; name the input file and use -o, or use --passphrase-file"
            : "there is no terminal to ask for the passphrase on; use --passphrase-file");
  }
}
