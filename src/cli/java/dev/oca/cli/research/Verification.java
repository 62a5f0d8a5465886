package dev.oca.cli.research;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.oca.algebra.OutOfReachException;
import dev.oca.automata.Pair;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.Json;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tests pairs for maximality, and reports each one that fails or is out of reach. */
final class Verification {
  private record Verdict(Pair pair, int line, boolean maximal, @Nullable String outOfReach) {}

  private final List<Verdict> verdicts;

  /** Takes each pair with its line in a file. The catalogue's own pairs are all within reach. */
  Verification(Map<Pair, Integer> lines) {
    verdicts =
        lines.entrySet().parallelStream().map(at -> test(at.getKey(), at.getValue())).toList();
  }

  private static Verdict test(Pair pair, int line) {
    try {
      // A copy, so that the table of a nonlinear pair is freed after its test.
      return new Verdict(pair, line, Pair.of(pair.f(), pair.g()).isMaximal(), null);
    } catch (OutOfReachException e) {
      return new Verdict(pair, line, false, String.valueOf(e.getMessage()));
    }
  }

  boolean passed() {
    return verdicts.stream().allMatch(Verdict::maximal);
  }

  void print(Io io) throws IOException {
    for (Verdict verdict : verdicts) {
      if (verdict.outOfReach() != null) {
        io.println("NOT CHECKED line " + verdict.line() + ": " + verdict.outOfReach());
      } else if (!verdict.maximal()) {
        io.println("NOT MAXIMAL " + verdict.pair());
      }
    }
    long proved = verdicts.stream().filter(Verdict::maximal).count();
    io.println(proved + " of " + verdicts.size() + " pairs proved maximal");
  }

  void printJson(Io io) throws IOException {
    JsonArray notMaximal = new JsonArray();
    JsonArray outOfReach = new JsonArray();
    for (Verdict verdict : verdicts) {
      if (verdict.outOfReach() != null) {
        JsonObject item = new JsonObject();
        item.addProperty("line", verdict.line());
        item.addProperty("note", verdict.outOfReach());
        outOfReach.add(item);
      } else if (!verdict.maximal()) {
        notMaximal.add(verdict.pair().toString());
      }
    }
    JsonObject report = new JsonObject();
    report.addProperty("checked", verdicts.size() - outOfReach.size());
    report.add("notMaximal", notMaximal);
    if (!outOfReach.isEmpty()) {
      report.add("outOfReach", outOfReach);
    }
    io.println(Json.format(report));
  }
}
