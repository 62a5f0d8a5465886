package dev.oca.cli.research;

import dev.oca.automata.Pair;
import dev.oca.cli.console.Io;
import dev.oca.cli.research.picture.NamedPair;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

/** How a command is given a pair and its field. */
final class PairOptions {
  /** Every word that is no option. A command may take the first ones for something else. */
  @Parameters(
      index = "0..*",
      arity = "0..*",
      paramLabel = "F G",
      hideParamSyntax = true,
      description =
          "Two rules, each as 150, 0x7, 1+x+x^2 or x1+x2*x3+x4; or a catalogue name such as oca128.")
  List<String> words = new ArrayList<>();

  @Mixin FieldOption field = new FieldOption();

  Pair get(Io io) {
    return after(0, io).pair();
  }

  NamedPair after(int otherWords, Io io) {
    NamedPair typed = PairText.parse(field.get(), words.subList(otherWords, words.size()));
    if (typed.countsFromZero()) {
      PairText.warnOfCellZero(io);
    }
    PairText.superscriptNote(typed.words()).ifPresent(io::warn);
    return typed;
  }

  /** Hides from the parser the minus sign that starts a rule such as -x1+x2, behind a blank. */
  static final class LeadingMinus implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // The parser's interface has the Stack.
    public boolean preprocess(
        Stack<String> args, CommandSpec command, ArgSpec argument, Map<String, Object> info) {
      // The first word is on top.
      for (int i = 0; i < args.size(); i++) {
        OptionSpec before = i + 1 < args.size() ? command.optionsMap().get(args.get(i + 1)) : null;
        boolean isValue = before != null && before.arity().min() > 0;
        if (!isValue && args.get(i).matches("(?s)-[xX($\\\\\\d\\s].*[-+−⊕)\\\\].*")) {
          args.set(i, " " + args.get(i));
        }
      }
      return false;
    }
  }
}
