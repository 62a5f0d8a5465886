package dev.oca.cli.research;

import com.google.gson.JsonPrimitive;
import dev.oca.algebra.OutOfReachException;
import dev.oca.automata.Inverter;
import dev.oca.automata.LinearPair;
import dev.oca.automata.Pair;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.JsonList;
import dev.oca.cli.console.Size;
import dev.oca.cli.console.Subcommand;
import dev.oca.cli.console.WholeNumber;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "orbit",
    preprocessor = PairOptions.LeadingMinus.class,
    description = {
      "Print the states that follow S: the paper's generator.",
      "It is predictable, since one state gives away all the others. For secrets, use oca random."
    },
    footer = {
      "  oca orbit 90 150 --state 1 --steps 15",
      "  oca orbit oca128 --state 1 --skip 1000000 --steps 2 --reverse"
    })
public final class OrbitCommand extends Subcommand {
  private static final long DEFAULT_STEPS = 16;

  /** Up to here, a table of the states costs too little to notice. */
  private static final int CHEAP_STATE_BITS = 17;

  @Mixin PairOptions rules = new PairOptions();

  @Option(
      names = "--state",
      paramLabel = "S",
      required = true,
      converter = WholeNumber.class,
      description = "The start, in decimal, 0x hex or 0b binary. Its base-Q digit i is cell i.")
  BigInteger start = BigInteger.ZERO;

  @Option(
      names = "--skip",
      paramLabel = "T",
      converter = WholeNumber.class,
      description = "First jump T steps, in the direction of travel.")
  BigInteger skip = BigInteger.ZERO;

  @Option(
      names = "--steps",
      paramLabel = "N",
      converter = Size.class,
      description = "How many states. Default: 16, or endless if raw.")
  @Nullable Long steps;

  @Option(names = "--reverse", description = "Travel backwards, through the inverter.")
  boolean reverse;

  @Option(
      names = "--inverter",
      paramLabel = "KIND",
      description =
          "algebraic, onecell or debruijn. Default: the first of those that fits the pair.")
  @Nullable Method method;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "hex (default), or raw: each state in whole little-endian bytes.")
  Format format = Format.HEX;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  enum Format {
    HEX,
    RAW
  }

  enum Method {
    ALGEBRAIC,
    ONECELL,
    DEBRUIJN
  }

  @Override
  public int run(Io io) throws IOException {
    if (json && format == Format.RAW) {
      throw new IllegalArgumentException("--json and --format raw exclude each other");
    }
    if (!reverse) {
      warnIgnored(io, "without --reverse", "--inverter");
    }
    Pair pair = rules.get(io);
    UnaryOperator<BigInteger> step = reverse ? inverter(pair)::invert : pair::step;
    // Also checks the state before anything is printed.
    BigInteger state = pair.jump(start, reverse ? skip.negate() : skip);
    if ((isAffine(pair) || pair.states().bitLength() <= CHEAP_STATE_BITS) && !pair.isOrthogonal()) {
      io.warn("the rules are not orthogonal, so the orbit may never return to its start");
    }
    boolean byWords =
        pair instanceof LinearPair
            && pair.field().size() == 2
            && pair.isOrthogonal()
            && !(reverse && method != null && method != Method.ALGEBRAIC);
    long count = steps != null ? steps : format == Format.RAW ? Long.MAX_VALUE : DEFAULT_STEPS;
    int width = (pair.states().subtract(BigInteger.ONE).bitLength() + 7) / 8;
    JsonList list = json ? new JsonList(io, "{\"states\": ") : null;
    // JSON is whole or absent, so it waits for the last step if a step may fail.
    ByteArrayOutputStream held = new ByteArrayOutputStream();
    BinaryOrbit.Sink sink;
    if (format == Format.RAW) {
      OutputStream raw = io.binaryOut("redirect it, or use --format hex");
      sink = (states, length) -> raw.write(states, 0, length);
    } else if (json && reverse && !isKnownOrthogonal(pair)) {
      sink = (states, length) -> held.write(states, 0, length);
    } else {
      sink = (states, length) -> print(io, list, states, length, width);
    }
    if (byWords) {
      new BinaryOrbit((LinearPair) pair, width).walk(state, count, reverse, sink);
    } else {
      for (long i = 0; i < count; i++) {
        state = step.apply(state);
        sink.accept(reversed(state.toByteArray(), 0, (state.bitLength() + 8) / 8, width), width);
      }
    }
    if (list != null) {
      print(io, list, held.toByteArray(), held.size(), width);
      list.end("}");
    }
    return 0;
  }

  private static void print(Io io, @Nullable JsonList list, byte[] states, int length, int width)
      throws IOException {
    for (int at = 0; at < length; at += width) {
      String text = "0x" + new BigInteger(1, reversed(states, at, at + width, width)).toString(16);
      if (list == null) {
        io.println(text);
      } else {
        list.add(new JsonPrimitive(text));
      }
    }
  }

  private Inverter inverter(Pair pair) {
    if (method == Method.ALGEBRAIC && !isAffine(pair)) {
      throw new IllegalArgumentException(
          "the algebraic inverter needs linear or affine rules; use --inverter debruijn");
    }
    if (method == Method.ONECELL) {
      return Inverter.oneCell(pair);
    }
    // This refuses a pair that is known not to be orthogonal.
    Inverter best = pair.inverter();
    return method == Method.DEBRUIJN ? Inverter.deBruijn(pair) : best;
  }

  private static boolean isKnownOrthogonal(Pair pair) {
    try {
      return pair.isOrthogonal();
    } catch (OutOfReachException e) {
      return false;
    }
  }

  private static boolean isAffine(Pair pair) {
    return pair.f().isAffine() && pair.g().isAffine();
  }

  /** Turns a range round, between the two orders of bytes, and cuts or pads its end to a width. */
  private static byte[] reversed(byte[] bytes, int from, int to, int width) {
    byte[] turned = new byte[width];
    for (int i = 0; i < Math.min(width, to - from); i++) {
      turned[i] = bytes[to - 1 - i];
    }
    return turned;
  }
}
