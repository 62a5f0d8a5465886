package dev.oca.cli.research;

import com.google.gson.JsonObject;
import dev.oca.automata.Pair;
import dev.oca.automata.Rule;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.JsonList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prints pairs one to a line, as text or as a JSON array. Its I/O failures are unchecked. */
final class PairList {
  private final Io io;
  private final @Nullable JsonList json;

  PairList(Io io, boolean json) throws IOException {
    this.io = io;
    this.json = json ? new JsonList(io, "") : null;
  }

  void add(@Nullable String name, Pair pair, boolean asWolframCodes) {
    add(name, pair, rule -> asWolframCodes ? rule.wolframCode().orElseThrow() : rule);
  }

  void add(@Nullable String name, Pair pair, Function<Rule, Object> notation) {
    String f = notation.apply(pair.f()).toString();
    String g = notation.apply(pair.g()).toString();
    try {
      if (json == null) {
        io.println((name == null ? "" : name + " ") + f + " " + g);
        return;
      }
      JsonObject item = new JsonObject();
      if (name != null) {
        item.addProperty("name", name);
      }
      item.addProperty("diameter", pair.diameter());
      item.addProperty("f", f);
      item.addProperty("g", g);
      json.add(item);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void end() throws IOException {
    if (json != null) {
      json.end("");
    }
  }
}
