package dev.oca.cli.research;

import dev.oca.automata.Pair;
import dev.oca.cli.console.Io;
import dev.oca.notation.Formula;
import java.util.List;

/** A pair, with the words that the user gave for it: a catalogue name, or two rules. */
public record TypedPair(Pair pair, List<String> words) {
  boolean countsFromZero() {
    return words.stream().anyMatch(word -> new Formula(word).countsFromZero());
  }

  static void warnOfCellZero(Io io) {
    io.warn(
        "a rule names x0, so its pair counts cells from 0, as Sage does; OCA's own count is from x1");
  }
}
