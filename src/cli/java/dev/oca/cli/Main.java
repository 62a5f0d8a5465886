package dev.oca.cli;

import dev.oca.OcaProvider;
import dev.oca.cli.console.CompletionCommand;
import dev.oca.cli.console.Errors;
import dev.oca.cli.console.FileName;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.Subcommand;
import dev.oca.cli.console.Usage;
import dev.oca.cli.console.WholeNumber;
import dev.oca.cli.crypto.DecryptCommand;
import dev.oca.cli.crypto.EncryptCommand;
import dev.oca.cli.crypto.InspectCommand;
import dev.oca.cli.crypto.KeygenCommand;
import dev.oca.cli.crypto.KeystreamCommand;
import dev.oca.cli.crypto.RandomCommand;
import dev.oca.cli.crypto.RekeyCommand;
import dev.oca.cli.crypto.VerifyCommand;
import dev.oca.cli.research.CatalogueCommand;
import dev.oca.cli.research.CensusCommand;
import dev.oca.cli.research.DrawCommand;
import dev.oca.cli.research.MergeCommand;
import dev.oca.cli.research.OrbitCommand;
import dev.oca.cli.research.PairCommand;
import dev.oca.cli.research.SearchCommand;
import dev.oca.cli.vectors.VectorsCommand;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The {@code oca} command: exit 0 is success, 1 a failure and 2 wrong usage. */
@Command(
    name = "oca",
    description = "Random bytes, encryption and research tools from orthogonal cellular automata.",
    mixinStandardHelpOptions = true,
    synopsisSubcommandLabel = "COMMAND",
    footer = {"", "Example:", "  oca random --bytes 16", "", "For one command: oca help COMMAND"})
public final class Main {
  private static final int USAGE = 2;

  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] args) {
    // The parser would otherwise load these for converters that no option needs.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.exit(run(Io.system(), args));
  }

  static int run(Io io, String... args) {
    try {
      int status = execute(io, withoutHelpCommand(args));
      io.flush();
      return status;
    } catch (Io.ClosedPipeException e) {
      return 0;
    } catch (ParameterException e) {
      return fail(io, USAGE, Usage.describe(e));
    } catch (IllegalArgumentException e) {
      return fail(io, USAGE, Errors.describe(e));
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return fail(io, Subcommand.FAILURE, Errors.describe(e));
    }
  }

  /** {@code oca help pair} is {@code oca pair --help}. */
  private static String[] withoutHelpCommand(String[] args) {
    if (args.length == 0 || !args[0].equals("help")) {
      return args;
    }
    return args.length == 1 || args[1].equals("help") || args[1].startsWith("-")
        ? new String[] {"--help"}
        : new String[] {args[1], "--help"};
  }

  private static int execute(Io io, String[] args) throws IOException {
    String first = args.length == 0 ? "" : args[0];
    CommandLine root = commandLine(first);
    if (args.length > 0 && !first.startsWith("-") && !root.getSubcommands().containsKey(first)) {
      throw Usage.unknownCommand(root, first);
    }
    CommandLine named = root.getSubcommands().get(first);
    if (named != null) {
      args = named.<Subcommand>getCommand().takeOwnArguments(args);
    }
    List<CommandLine> chain = root.parseArgs(args).asCommandLineList();
    for (CommandLine line : chain) {
      if (line.isUsageHelpRequested()) {
        Usage.refuseHelpInPassphrase(line, args);
        io.print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
        return 0;
      }
      if (line.isVersionHelpRequested()) {
        io.println("oca " + new OcaProvider().getVersionStr());
        return 0;
      }
    }
    CommandLine last = chain.get(chain.size() - 1);
    if (!(last.getCommand() instanceof Subcommand command)) {
      throw new ParameterException(root, "no command was given");
    }
    WholeNumber.warnOfBinary(io, last.getParseResult());
    try {
      return command.run(io);
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  /** Builds the parser. Reflection over every command is slow, so a named one is built alone. */
  static CommandLine commandLine(String wanted) {
    List<Subcommand> all =
        List.of(
            new RandomCommand(),
            new KeygenCommand(),
            new KeystreamCommand(),
            new EncryptCommand(),
            new DecryptCommand(),
            new RekeyCommand(),
            new VerifyCommand(),
            new InspectCommand(),
            new VectorsCommand(),
            new PairCommand(),
            new OrbitCommand(),
            new CensusCommand(),
            new MergeCommand(),
            new SearchCommand(),
            new CatalogueCommand(),
            new DrawCommand(),
            new CompletionCommand());
    List<Subcommand> named = new ArrayList<>();
    for (Subcommand command : all) {
      if (command.name().equals(wanted) && !(command instanceof CompletionCommand)) {
        named.add(command);
      }
    }
    CommandLine line = new CommandLine(new Main());
    for (Subcommand command : named.isEmpty() ? all : named) {
      line.addSubcommand(command);
    }
    // A file may be called @x.
    return line.registerConverter(Path.class, new FileName())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static int fail(Io io, int status, String message) {
    try {
      io.flush();
    } catch (IOException e) {
      // The first failure is the one to report.
    }
    io.error(message);
    return status;
  }
}
