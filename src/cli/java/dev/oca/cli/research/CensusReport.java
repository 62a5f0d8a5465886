package dev.oca.cli.research;

import com.google.gson.JsonArray;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.Json;
import dev.oca.search.CensusResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Prints census results as they arrive. */
final class CensusReport {
  private final Io io;
  private final boolean json;
  private final boolean range;
  private final CensusKind kind;
  private final JsonArray objects = new JsonArray();

  /** What follows the table. */
  private final List<String> details = new ArrayList<>();

  CensusReport(Io io, boolean json, boolean range, CensusKind kind) {
    this.kind = kind;
    this.io = io;
    this.json = json;
    this.range = range;
  }

  void add(CensusResult result) throws IOException {
    if (!json) {
      if (objects.isEmpty()) {
        io.println(CensusFormat.heading(result.allRules()));
      }
      io.println(CensusFormat.row(result, kind));
      io.flush();
    }
    objects.add(CensusFormat.toJson(result, kind));
    if (!result.longestCycles().isEmpty()) {
      details.add(CensusFormat.distribution(result));
    }
  }

  void add(CensusResult result, Map<Long, Long> orders) throws IOException {
    add(result);
    objects.get(objects.size() - 1).getAsJsonObject().add("orders", Json.counts(orders));
    if (!orders.isEmpty()) {
      details.add(CensusFormat.orders(result.diameter(), orders));
    }
  }

  /** Adds a census of all rules over F2 that knows no cycles. */
  void addOrthogonal(int diameter, long orthogonal) {
    details.add(
        (objects.isEmpty() ? "" : "\n") + CensusFormat.orthogonalOnly(diameter, orthogonal));
    objects.add(CensusFormat.toJson(2, diameter, true, orthogonal));
  }

  void end() throws IOException {
    for (String text : json ? List.of(Json.format(range ? objects : objects.get(0))) : details) {
      io.println(text);
    }
  }
}
