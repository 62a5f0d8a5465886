package dev.oca.cli;

import com.google.gson.JsonObject;
import dev.oca.algebra.FiniteField;
import dev.oca.search.CensusResult;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The results of censuses as a table, as JSON, and as the shard files that a merge reads. */
final class CensusFormat {
  static final int SHARD_FILE_BYTES = 1 << 20;
  private static final int SHARD_VERSION = 1;
  private static final String ROW = "%3s %18s %16s %16s %16s";

  private CensusFormat() {}

  static String heading(boolean allRules) {
    return String.format(ROW, "d", "pairs", "orthogonal", "maximal", "maximal, f < g")
        + (allRules ? "  maximal, nonlinear" : "");
  }

  static String row(CensusResult result) {
    return String.format(
            ROW,
            result.diameter(),
            pairs(result),
            result.orthogonal(),
            result.maximal(),
            result.maximalAscending())
        + (result.allRules() ? String.format("%20s", result.maximalNonlinear()) : "");
  }

  /** The number of ordered pairs of bipermutive rules that the census covers. */
  private static BigInteger pairs(CensusResult result) {
    BigInteger q = BigInteger.valueOf(result.field());
    BigInteger middles = q.pow(result.diameter() - 2);
    return (result.allRules()
            ? q.pow(middles.intValueExact())
            : middles.multiply(q.subtract(BigInteger.ONE).pow(2)))
        .pow(2);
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

  static JsonObject toJson(CensusResult result) {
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
    return json;
  }

  static JsonObject toShard(CensusResult result) {
    JsonObject json = toJson(result);
    json.addProperty("shard", result.shard());
    json.addProperty("shards", result.shards());
    // The version covers how the work is divided too: shards of two divisions must never be added.
    json.addProperty("formatVersion", SHARD_VERSION);
    return json;
  }

  static CensusResult parseShard(byte[] bytes) throws IOException {
    Json json = Json.parse(bytes);
    if (!json.has("shard")) {
      throw new IOException("not a shard file; oca census --shard I/N writes those");
    }
    json.requireVersion(SHARD_VERSION);
    boolean allRules = json.flag("allRules");
    try {
      int field = json.integer("field", 256);
      int diameter = json.integer("diameter", 257);
      CensusCommand.census(FiniteField.of(field), diameter, allRules);
      // No census has more pairs than this.
      long most = 1L << 44;
      SortedMap<Integer, Long> cycles = new TreeMap<>();
      if (allRules) {
        Json counts = json.object("longestCycles");
        for (String length : counts.names()) {
          cycles.put(Integer.valueOf(length), counts.number(length, most));
        }
      }
      return new CensusResult(
          field,
          diameter,
          allRules,
          json.integer("shard", Integer.MAX_VALUE),
          json.integer("shards", Integer.MAX_VALUE),
          json.number("orthogonal", most),
          json.number("maximal", most),
          json.number("maximalAscending", most),
          allRules ? json.number("maximalNonlinear", most) : 0,
          cycles);
    } catch (IllegalArgumentException e) {
      throw new IOException("not a valid shard: " + e.getMessage(), e);
    }
  }
}
