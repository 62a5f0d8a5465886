package dev.oca.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command. IllegalArgumentException from it means wrong usage, and anything else a failure. */
@Command(sortOptions = false, footerHeading = "%nExample:%n")
public abstract class Subcommand {
  public static final int FAILURE = 1;

  protected static final String PROMPT_TAKES_NO_VALUE =
      "-p takes no value: it asks for the passphrase on the terminal; in a script, use --passphrase-file FILE";

  @Spec protected @Nullable CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 99,
      description = "Show this help.")
  boolean help;

  /** Returns the exit status. */
  public abstract int run(Io io) throws IOException;

  /** Keeps the arguments that are not for the parser, and returns the others. */
  public String[] takeOwnArguments(String[] args) {
    return args;
  }

  /** Warns of each of these options that was given, though it has no effect here. */
  protected final void warnIgnored(Io io, String because, String... options) {
    for (String option : options) {
      if (Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(option)) {
        io.warn(option + " has no effect " + because);
      }
    }
  }

  /** The name on the command line, without the cost of reading annotations. */
  public final String name() {
    return getClass().getSimpleName().replace("Command", "").toLowerCase(Locale.ROOT);
  }

  /**
   * Encodes an argument whose bytes decide a key. The JVM puts U+FFFD for what the locale cannot
   * decode, which would make different texts equal and the result depend on the locale.
   */
  public static byte[] exactText(String option, String text) {
    if (text.indexOf('\ufffd') >= 0) {
      throw new IllegalArgumentException(
          option
              + " has characters that this locale cannot decode; use a UTF-8 locale, such as LC_ALL=C.UTF-8");
    }
    return text.getBytes(UTF_8);
  }
}
