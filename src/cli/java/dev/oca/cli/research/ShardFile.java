package dev.oca.cli.research;

import com.google.gson.JsonObject;
import dev.oca.algebra.FiniteField;
import dev.oca.cli.console.Json;
import dev.oca.search.CensusResult;
import dev.oca.support.io.TextFile;
import java.io.IOException;
import java.util.SortedMap;
import java.util.TreeMap;

/** The file that one shard of a census writes, and a merge reads. */
public final class ShardFile extends TextFile<CensusResult> {
  private static final int VERSION = 1;

  /** Creates the format. */
  public ShardFile() {
    super("shard file", 1024);
  }

  static JsonObject toJson(CensusResult result) {
    JsonObject json = CensusFormat.toJson(result, CensusKind.of(result.allRules()));
    json.addProperty("shard", result.shard());
    json.addProperty("shards", result.shards());
    // The version covers how the work is divided too: shards of two divisions must never be added.
    json.addProperty("formatVersion", VERSION);
    return json;
  }

  @Override
  public CensusResult parse(byte[] bytes) throws IOException {
    Json json = Json.parse(bytes);
    if (!json.has("shard")) {
      throw new IOException("not a shard file; oca census --shard I/N writes those");
    }
    json.requireVersion(VERSION);
    boolean allRules = json.flag("allRules");
    try {
      int field = json.integer("field", 256);
      int diameter = json.integer("diameter", 257);
      CensusKind.of(allRules).census(FiniteField.of(field), diameter);
      // No census has more pairs than this.
      long most = 1L << 44;
      SortedMap<Integer, Long> cycles = new TreeMap<>();
      if (allRules) {
        Json counts = json.object("longestCycles");
        for (String length : counts.names()) {
          if (!length.matches("\\d{1,9}")) {
            throw new IOException("the field \"longestCycles\" must have lengths as its names");
          }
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
