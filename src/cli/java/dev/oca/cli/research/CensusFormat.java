package dev.oca.cli.research;

import com.google.gson.JsonObject;
import dev.oca.cli.console.Json;
import dev.oca.search.CensusResult;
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
    StringBuilder text =
        new StringBuilder("\nLongest cycle at d = " + result.diameter() + ", as length: pairs");
    int column = 0;
    for (Map.Entry<Integer, Long> entry : result.longestCycles().entrySet()) {
      text.append(column++ % 6 == 0 ? "\n" : "")
          .append(String.format("%6s: %-5s", entry.getKey(), entry.getValue()));
    }
    return text.toString().replaceAll("(?m) +$", "");
  }

  static JsonObject toJson(CensusResult result, CensusKind kind) {
    JsonObject json = new JsonObject();
    json.addProperty("field", result.field());
    json.addProperty("diameter", result.diameter());
    json.addProperty("allRules", result.allRules());
    json.addProperty("orthogonal", result.orthogonal());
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
