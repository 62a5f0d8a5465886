package dev.oca.support.notation;

import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Rewritten text that knows where each of its characters was typed. Immutable. */
final class Traced {
  final String text;

  /** One for each character, and one for the end. */
  private final int[] origins;

  Traced(String text) {
    this(text, IntStream.rangeClosed(0, text.length()).toArray());
  }

  private Traced(String text, int[] origins) {
    this.text = text;
    this.origins = origins;
  }

  int origin(int index) {
    return origins[index];
  }

  Traced replace(Pattern pattern, String replacement) {
    return replace(pattern, match -> replacement);
  }

  /** Replaces each match with a literal text, which is traced to the start of the match. */
  Traced replace(Pattern pattern, Function<MatchResult, String> replacement) {
    Matcher match = pattern.matcher(text);
    if (!match.find()) {
      return this;
    }
    StringBuilder result = new StringBuilder();
    IntStream.Builder places = IntStream.builder();
    int done = 0;
    do {
      String put = replacement.apply(match);
      result.append(text, done, match.start()).append(put);
      for (int i = done; i < match.start() + put.length(); i++) {
        places.add(origins[Math.min(i, match.start())]);
      }
      done = match.end();
    } while (match.find());
    result.append(text, done, text.length());
    for (int i = done; i < origins.length; i++) {
      places.add(origins[i]);
    }
    return new Traced(result.toString(), places.build().toArray());
  }
}
