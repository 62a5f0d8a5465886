package dev.oca.cli.research;

import com.google.gson.JsonArray;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.Json;
import dev.oca.search.CensusResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Prints census results as they arrive. */
final class CensusReport {
  private final Io io;
  private final boolean json;
  private final boolean range;
  private final CensusKind kind;
  private final List<CensusResult> results = new ArrayList<>();

  CensusReport(Io io, boolean json, boolean range, CensusKind kind) {
    this.kind = kind;
    this.io = io;
    this.json = json;
    this.range = range;
  }

  void add(CensusResult result) throws IOException {
    if (!json) {
      if (results.isEmpty()) {
        io.println(CensusFormat.heading(result.allRules()));
      }
      io.println(CensusFormat.row(result, kind));
      io.flush();
    }
    results.add(result);
  }

  void end() throws IOException {
    if (json) {
      JsonArray all = new JsonArray();
      for (CensusResult result : results) {
        all.add(CensusFormat.toJson(result, kind));
      }
      io.println(Json.format(range ? all : all.get(0)));
      return;
    }
    for (CensusResult result : results) {
      if (!result.longestCycles().isEmpty()) {
        io.println(CensusFormat.distribution(result));
      }
    }
  }
}
