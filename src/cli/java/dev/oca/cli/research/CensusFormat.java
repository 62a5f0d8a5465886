package dev.oca.cli.research;

import com.google.gson.JsonObject;
import dev.oca.cli.console.Json;
import dev.oca.search.CensusResult;
import java.math.BigInteger;
import java.util.Map;

/** The results of censuses as a table and as JSON. */
final class CensusFormat {
  private CensusFormat() {}

  static String heading(boolean allRules) {
    return line(
        allRules, "d", "pairs", "orthogonal", "maximal", "maximal, f < g", "maximal, nonlinear");
  }

  static String row(CensusResult result, CensusKind kind) {
    return line(
        result.allRules(),
        result.diameter(),
        kind.pairs(result),
        result.orthogonal(),
        result.maximal(),
        result.maximalAscending(),
        result.maximalNonlinear());
  }

  /** A linear census has longer numbers, and no use for the last column. */
  private static String line(boolean allRules, Object... cells) {
    return String.format(
        allRules ? "%3s %12s %12s %9s %16s %20s" : "%3s %18s %16s %16s %16s%.0s", cells);
  }

  static String distribution(CensusResult result) {
    return counts(
        "\nLongest cycle at d = " + result.diameter() + ", as length: pairs",
        result.longestCycles(),
        "%6s: %-5s");
  }

  static String orders(int diameter, Map<Long, Long> orders) {
    return counts("\nOrders at d = " + diameter + ", as order: pairs", orders, "%8s: %-4s ");
  }

  private static String counts(String title, Map<?, Long> counts, String cell) {
    StringBuilder text = new StringBuilder(title);
    int column = 0;
    for (Map.Entry<?, Long> entry : counts.entrySet()) {
      text.append(column++ % 6 == 0 ? "\n" : "")
          .append(String.format(cell, entry.getKey(), entry.getValue()));
    }
    return text.toString().replaceAll("(?m) +$", "");
  }

  /** The table of a census of all rules that has counted only the orthogonal pairs. */
  static String orthogonalOnly(int diameter, long orthogonal) {
    String line = "%3s %22s %14s";
    return String.format(line, "d", "pairs", "orthogonal")
        + "\n"
        + String.format(line, diameter, BigInteger.TWO.pow(1 << (diameter - 1)), orthogonal);
  }

  static JsonObject toJson(int field, int diameter, boolean allRules, long orthogonal) {
    JsonObject json = new JsonObject();
    json.addProperty("field", field);
    json.addProperty("diameter", diameter);
    json.addProperty("allRules", allRules);
    json.addProperty("orthogonal", orthogonal);
    return json;
  }

  static JsonObject toJson(CensusResult result, CensusKind kind) {
    JsonObject json =
        toJson(result.field(), result.diameter(), result.allRules(), result.orthogonal());
    json.addProperty("maximal", result.maximal());
    json.addProperty("maximalAscending", result.maximalAscending());
    if (result.allRules()) {
      json.addProperty("maximalNonlinear", result.maximalNonlinear());
      json.add("longestCycles", Json.counts(result.longestCycles()));
    }
    if (kind == CensusKind.ONE_CELL) {
      json.addProperty("oneCell", true);
    }
    return json;
  }
}
