package dev.oca.cli.research;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.oca.algebra.OutOfReachException;
import dev.oca.automata.Pair;
import dev.oca.catalogue.Catalogue;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tests pairs for maximality, and reports each one that fails or is out of reach. */
final class Verification {
  /** Has the pair as text if it is not maximal, or the reason if it is out of reach. */
  private record Verdict(int line, @Nullable String notMaximal, @Nullable String outOfReach) {
    boolean maximal() {
      return notMaximal == null && outOfReach == null;
    }
  }

  private final List<Verdict> verdicts;

  private Verification(List<Verdict> verdicts) {
    this.verdicts = verdicts;
  }

  /** The catalogue's own pairs are all within reach, so none needs a line. */
  static Verification ofCatalogue(List<Catalogue.Entry> entries) {
    // A copy, so that what the test computes is freed after it.
    return new Verification(
        entries.parallelStream()
            .map(entry -> test(Pair.of(entry.pair().f(), entry.pair().g()), 0))
            .toList());
  }

  /** Linear pairs share the cores. Any other may need large tables, and so has the heap alone. */
  static Verification ofLines(List<PairFile.Line> lines) {
    List<Verdict> verdicts =
        new ArrayList<>(
            lines.parallelStream()
                .filter(PairFile.Line::linear)
                .map(line -> test(line.pair(), line.number()))
                .toList());
    for (PairFile.Line line : lines) {
      if (!line.linear()) {
        verdicts.add(test(line.pair(), line.number()));
      }
    }
    verdicts.sort(Comparator.comparingInt(Verdict::line));
    return new Verification(verdicts);
  }

  private static Verdict test(Pair pair, int line) {
    try {
      return new Verdict(line, pair.isMaximal() ? null : pair.toString(), null);
    } catch (OutOfReachException e) {
      return new Verdict(line, null, String.valueOf(e.getMessage()));
    }
  }

  Set<Integer> linesNotMaximal() {
    return verdicts.stream()
        .filter(verdict -> verdict.notMaximal() != null)
        .map(Verdict::line)
        .collect(Collectors.toSet());
  }

  boolean passed() {
    return verdicts.stream().allMatch(Verdict::maximal);
  }

  void print(Io io) throws IOException {
    for (Verdict verdict : verdicts) {
      if (verdict.outOfReach() != null) {
        io.println("NOT CHECKED line " + verdict.line() + ": " + verdict.outOfReach());
      } else if (!verdict.maximal()) {
        io.println("NOT MAXIMAL " + verdict.notMaximal());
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
        notMaximal.add(verdict.notMaximal());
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
