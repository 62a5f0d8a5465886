package dev.oca.cli.console;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;

/** Tells whether a standard stream is a terminal, which the JDK does not. */
final class TerminalCheck {
  private TerminalCheck() {}

  static boolean isTerminal(int descriptor) {
    String target = Descriptors.target(descriptor);
    if (!target.isEmpty()) {
      return target.startsWith("/dev/pts/")
          || target.startsWith("/dev/tty")
          || target.equals("/dev/console");
    }
    try {
      return SystemProgram.WINDOWS ? guess(descriptor) : askShell(descriptor);
    } catch (IOException e) {
      return guess(descriptor);
    }
  }

  /**
   * The system's own shell gets the one descriptor, and no environment that could make it run
   * anything. Its built-in test runs with standard output closed, and so cannot write to the data.
   */
  private static boolean askShell(int descriptor) throws IOException {
    ProcessBuilder shell =
        new ProcessBuilder("/bin/sh", "-c", "test -t 3 3>&" + descriptor + " >&-")
            .redirectInput(descriptor == 0 ? Redirect.INHERIT : Redirect.PIPE)
            .redirectOutput(descriptor == 1 ? Redirect.INHERIT : Redirect.PIPE)
            .redirectError(descriptor == 2 ? Redirect.INHERIT : Redirect.PIPE);
    shell.environment().clear();
    int status = shell.start().onExit().join().exitValue();
    if (status > 1) {
      throw new IOException("the shell failed");
    }
    return status == 0;
  }

  /** Outside Windows, standard output counts as a terminal when in doubt. */
  private static boolean guess(int descriptor) {
    if (Terminal.console() != null) {
      return true;
    }
    if (descriptor != 1 || outputCanSeek()) {
      return false;
    }
    // Until JDK 18, the JVM sets this property for a terminal alone.
    if (Runtime.version().feature() <= 18) {
      return System.getProperty("sun.stdout.encoding") != null;
    }
    // Later JDKs give a console its own code page on Windows, and no sign elsewhere. If that equals
    // the system's, a console is taken for a pipe, since otherwise every pipe would be refused.
    return SystemProgram.WINDOWS
        ? !System.getProperty("native.encoding").equals(System.getProperty("stdout.encoding"))
        : Terminal.exists();
  }

  private static boolean outputCanSeek() {
    try {
      return StandardStreams.channel(1).position() >= 0;
    } catch (IOException pipeOrTerminal) {
      return false;
    }
  }
}
