package dev.oca.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command. IllegalArgumentException from it means wrong usage, and anything else a failure. */
@Command(sortOptions = false, footerHeading = "%nExample:%n")
abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 99,
      description = "Show this help.")
  boolean help;

  /** Returns the exit status. */
  abstract int run(Io io) throws IOException;

  /** The name on the command line, without the cost of reading annotations. */
  final String name() {
    return getClass().getSimpleName().replace("Command", "").toLowerCase(Locale.ROOT);
  }

  /**
   * Encodes an argument whose bytes decide a key. The JVM puts U+FFFD for what the locale cannot
   * decode, which would make different texts equal and the result depend on the locale.
   */
  static byte[] exactText(String option, String text) {
    if (text.indexOf('\ufffd') >= 0) {
      throw new IllegalArgumentException(
          option
              + " has characters that this locale cannot decode; use a UTF-8 locale, such as LC_ALL=C.UTF-8");
    }
    return text.getBytes(UTF_8);
  }
}
