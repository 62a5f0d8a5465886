package dev.oca.cli.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Says in the user's words what the parser refused. The parser's own messages speak of indexes and
 * Java types, and repeat whatever was typed, which may be a secret.
 */
public final class Usage {
  public static final String RUN = "--run";
  public static final String RUN_TAKES_A_COMMAND =
      "--run takes no input file, and its command comes last, after --, as in --run -- tar -c photos";

  private Usage() {}

  public static ParameterException unknownCommand(CommandLine root, String word) {
    List<String> known = new ArrayList<>(root.getSubcommands().keySet());
    known.addAll(List.of("help", "--version"));
    return new ParameterException(
        root, "there is no command '" + word + "'" + Spelling.suggest(word, known));
  }

  /** The parser reads -phunter2 as -p -h, and would print the help in place of a ciphertext. */
  public static void refuseHelpInPassphrase(CommandLine command, String[] args) {
    if (promptsFor(command.getCommandSpec())
        && Arrays.stream(args).anyMatch(word -> word.matches("(?s)-ph.+"))) {
      throw new ParameterException(command, Subcommand.PROMPT_TAKES_NO_VALUE);
    }
  }

  public static String describe(ParameterException e) {
    String cause = cause(e);
    return cause.endsWith("?")
        ? cause
        : cause + "; see " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help";
  }

  private static String cause(ParameterException e) {
    if (e instanceof UnmatchedArgumentException unmatched) {
      return unmatched(e.getCommandLine().getCommandSpec(), unmatched.getUnmatched().get(0));
    }
    if (e instanceof MissingParameterException missing) {
      return missing(missing);
    }
    if (e instanceof OverwrittenOptionException twice) {
      return name(twice.getOverwritten()) + " is given twice";
    }
    ArgSpec argument = e.getArgSpec();
    return argument == null ? String.valueOf(e.getMessage()) : badValue(argument, e);
  }

  private static String unmatched(CommandSpec command, String word) {
    if (isSet(command, RUN) && !word.startsWith("--")) {
      return RUN_TAKES_A_COMMAND;
    }
    if (word.matches("(?s)--?[^\\d-].*")) {
      // What follows an equals sign or a short option's letter is a value.
      String option = word.startsWith("--") ? word.split("=", -1)[0] : word.substring(0, 2);
      String near = Spelling.suggest(word.split("=", -1)[0], command.optionsMap().keySet());
      boolean passphrase =
          promptsFor(command)
              || (option.startsWith("--pass") && command.findOption("--passphrase") != null);
      return passphrase && near.isEmpty()
          ? "there is no such option, and " + Subcommand.PROMPT_TAKES_NO_VALUE
          : "there is no option " + option + near;
    }
    for (ArgSpec positional : command.positionalParameters()) {
      // The parser takes a name that it cannot convert for one word too many.
      if (positional.isMultiValue() && positional.auxiliaryTypes()[0] == Path.class) {
        try {
          new FileName().convert(word);
        } catch (TypeConversionException e) {
          return name(positional) + ": " + e.getMessage();
        }
      }
    }
    if (command.positionalParameters().size() == 1
        && command.positionalParameters().get(0).type() == Path.class) {
      return "there is one word too many: "
          + command.qualifiedName()
          + " takes one file"
          + (promptsFor(command)
              ? ", and " + Subcommand.PROMPT_TAKES_NO_VALUE
              : "; run it once for each, or quote a value that has spaces");
    }
    return (mayBeSecret(command)
            ? "there is one word too many"
            : "'" + word + "' is one word too many")
        + (command.positionalParameters().isEmpty()
            ? ": every value follows its option"
            : ": quote a name that has spaces");
  }

  private static boolean mayBeSecret(CommandSpec command) {
    return command.findOption("--key") != null;
  }

  private static boolean promptsFor(CommandSpec command) {
    return isSet(command, "--passphrase");
  }

  private static boolean isSet(CommandSpec command, String flag) {
    OptionSpec option = command.findOption(flag);
    return option != null && Boolean.TRUE.equals(option.getValue());
  }

  private static String missing(MissingParameterException e) {
    ArgSpec first = e.getMissing().get(0);
    if (first.isOption() && !String.valueOf(e.getMessage()).startsWith("Missing required option")) {
      return name(first) + " needs its " + first.paramLabel() + " after it";
    }
    return "missing "
        + e.getMissing().stream()
            .map(
                spec ->
                    spec.isOption()
                        ? name(spec) + " " + spec.paramLabel()
                        : name(spec) + choices(spec))
            .collect(Collectors.joining(" and "));
  }

  private static String badValue(ArgSpec argument, ParameterException e) {
    Class<?> type = argument.auxiliaryTypes()[0];
    String name = name(argument);
    String value = String.valueOf(e.getValue());
    if (type == boolean.class) {
      return name.equals("--passphrase")
          ? Subcommand.PROMPT_TAKES_NO_VALUE
          : name + " takes no value";
    }
    if (type.isEnum()) {
      String near = Spelling.suggest(value, words(type));
      return name + " cannot be '" + value + "'" + (near.isEmpty() ? choices(argument) : near);
    }
    if (type == Path.class || argument.converters().length > 0) {
      return name + ": " + (e.getCause() == null ? "not valid" : e.getCause().getMessage());
    }
    return value.matches("[+-]?\\d+")
        ? name + ": " + value + " is far out of range"
        : name + " takes a whole number, not '" + value + "'";
  }

  private static String choices(ArgSpec argument) {
    return argument.type().isEnum() ? ": one of " + String.join(", ", words(argument.type())) : "";
  }

  private static List<String> words(Class<?> choices) {
    return Arrays.stream(choices.getEnumConstants())
        .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
        .toList();
  }

  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }
}
