package dev.oca.cli.research;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.oca.algebra.OutOfReachException;
import dev.oca.automata.LatinSquare;
import dev.oca.automata.LinearPair;
import dev.oca.automata.Pair;
import dev.oca.automata.Rule;
import dev.oca.catalogue.Catalogue;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.Json;
import dev.oca.cli.console.Subcommand;
import dev.oca.cli.console.WholeNumber;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "pair",
    preprocessor = PairOptions.LeadingMinus.class,
    description = "Analyse a pair of rules.",
    footer = {"  oca pair 90 150", "  oca pair --field 3 --squares '1+x' '1+2x'"})
public final class PairCommand extends Subcommand {
  private static final int MAX_PRINTED_ORDER = 64;

  @Mixin PairOptions rules = new PairOptions();

  @Option(
      names = "--state",
      paramLabel = "S",
      converter = WholeNumber.class,
      description = "Also give the exact period of this state.")
  @Nullable BigInteger state;

  @Option(names = "--matrix", description = "Also give the Sylvester matrix of a linear pair.")
  boolean matrix;

  @Option(names = "--squares", description = "Also give the two Latin squares, up to order 64.")
  boolean squares;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  private final JsonObject report = new JsonObject();
  private final Set<String> notes = new TreeSet<>();

  @Override
  public int run(Io io) throws IOException {
    Pair pair = rules.get(io);
    report.addProperty("field", pair.field().size());
    report.addProperty("diameter", pair.diameter());
    Catalogue.nameOf(pair).ifPresent(name -> report.addProperty("name", name));
    report.add("f", describe(pair.f()));
    report.add("g", describe(pair.g()));
    addTables(pair);
    addDynamics(pair);
    if (!notes.isEmpty()) {
      report.addProperty("note", String.join("; ", notes));
    }
    io.println(json ? Json.format(report) : ReportText.format(report));
    return 0;
  }

  private static JsonObject describe(Rule rule) {
    JsonObject json = new JsonObject();
    json.addProperty(
        "kind",
        rule.polynomial().isPresent() ? "linear" : rule.isAffine() ? "affine" : "nonlinear");
    rule.wolframCode().ifPresent(code -> json.addProperty("wolfram", code.toString()));
    rule.polynomial().ifPresent(polynomial -> json.addProperty("hex", polynomial.toHex()));
    rule.polynomial()
        .ifPresent(polynomial -> json.addProperty("polynomial", polynomial.toString()));
    rule.normalForm().ifPresent(form -> json.addProperty("anf", form));
    return json;
  }

  private void addDynamics(Pair pair) {
    pair.oneCell().ifPresent(cell -> report.addProperty("oneCell", cell));
    attempt("orthogonal", () -> new JsonPrimitive(pair.isOrthogonal()));
    attempt("multipermutation", () -> new JsonPrimitive(pair.isMultipermutation()));
    attempt("maximal", () -> new JsonPrimitive(pair.isMaximal()));
    if (hasOneCycle(pair)) {
      report.addProperty("oneCycleOfAllStates", true);
    }
    if (pair instanceof LinearPair linear) {
      if (!linear.isOrthogonal()) {
        report.addProperty("commonFactor", linear.commonFactor().toString());
      }
      report.addProperty("modulus", linear.modulus().toString());
      report.addProperty("characteristicPolynomial", linear.characteristicPolynomial().toString());
    }
    if (report.get("orthogonal").equals(new JsonPrimitive(false))) {
      return;
    }
    attempt("order", () -> new JsonPrimitive(pair.order()));
    // Cycles and periods need all that the order needs, so they are out of reach if it is.
    boolean known = !report.get("order").isJsonNull();
    attempt("cycles", () -> known ? Json.counts(pair.cycles()) : JsonNull.INSTANCE);
    BigInteger start = state;
    if (start != null) {
      attempt("period", () -> known ? new JsonPrimitive(pair.period(start)) : JsonNull.INSTANCE);
    }
  }

  /**
   * Whether one cycle holds every state, which is one more than a maximal pair's long cycle has. No
   * linear pair has such a cycle, and no pair over F2.
   */
  private static boolean hasOneCycle(Pair pair) {
    try {
      return !(pair instanceof LinearPair)
          && pair.isOrthogonal()
          && pair.cycles().containsKey(pair.states());
    } catch (OutOfReachException e) {
      return false;
    }
  }

  private void attempt(String name, Supplier<JsonElement> value) {
    try {
      report.add(name, value.get());
    } catch (OutOfReachException e) {
      report.add(name, JsonNull.INSTANCE);
      notes.add(String.valueOf(e.getMessage()));
    }
  }

  private void addTables(Pair pair) {
    if (matrix) {
      if (!(pair instanceof LinearPair linear)) {
        throw new IllegalArgumentException("only a linear pair has a Sylvester matrix");
      }
      report.add("sylvesterMatrix", new Gson().toJsonTree(linear.sylvesterMatrix()));
    }
    if (squares) {
      if (pair.states().sqrt().compareTo(BigInteger.valueOf(MAX_PRINTED_ORDER)) > 0) {
        throw new IllegalArgumentException(
            "--squares prints squares up to order 64, not " + pair.states().sqrt());
      }
      report.add("squareOfF", rows(LatinSquare.of(pair.f())));
      report.add("squareOfG", rows(LatinSquare.of(pair.g())));
    }
  }

  private static JsonElement rows(LatinSquare square) {
    int[][] rows = new int[square.order()][];
    Arrays.setAll(
        rows,
        row ->
            IntStream.range(0, square.order()).map(column -> square.entry(row, column)).toArray());
    return new Gson().toJsonTree(rows);
  }
}
