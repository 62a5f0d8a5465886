package dev.oca.search;

import dev.oca.algebra.FiniteField;
import dev.oca.automata.Pair;
import dev.oca.io.Workers;
import java.math.BigInteger;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts the orthogonal and the maximal pairs of one diameter, on every core and in bounded memory.
 * Immutable. Interrupting the calling thread ends a run with a CancellationException.
 */
public final class Census {
  private static final int MAX_BINARY_DIAMETER = 24;
  private static final int MAX_ALL_RULES_DIAMETER = 6;
  private static final long MAX_FIELD_RULES = 1 << 16;
  private static final int MAX_SHARDS = 1_000_000;
  private static final int MAX_THREADS = 1024;

  /** A task covers about this many pairs, and at least one f. */
  private static final long PAIRS_PER_TASK = 1 << 18;

  private final FiniteField field;
  private final int diameter;
  private final boolean allRules;
  private final int shard;
  private final int shards;
  private final int threads;

  private Census(
      FiniteField field, int diameter, boolean allRules, int shard, int shards, int threads) {
    this.field = field;
    this.diameter = diameter;
    this.allRules = allRules;
    this.shard = shard;
    this.shards = shards;
    this.threads = threads;
  }

  /**
   * Covers every pair of linear rules with nonzero end coefficients, monic or not.
   *
   * @throws IllegalArgumentException past diameter 24 over F2, or 2^32 pairs over another field
   */
  public static Census linear(FiniteField field, int diameter) {
    int limit = MAX_BINARY_DIAMETER;
    while (field.size() > 2
        && new LinearRules(field, limit).count().compareTo(BigInteger.valueOf(MAX_FIELD_RULES))
            > 0) {
      limit--;
    }
    return whole(field, diameter, false, limit);
  }

  /**
   * Covers every pair of bipermutive rules over F2.
   *
   * @throws IllegalArgumentException past diameter 6
   */
  public static Census allRules(int diameter) {
    return whole(FiniteField.BINARY, diameter, true, MAX_ALL_RULES_DIAMETER);
  }

  private static Census whole(FiniteField field, int diameter, boolean allRules, int limit) {
    if (diameter < 2 || diameter > limit) {
      throw new IllegalArgumentException(
          "a census of "
              + (allRules ? "all" : "linear")
              + " rules over "
              + field
              + " takes a diameter from 2 to "
              + limit
              + ", not "
              + diameter);
    }
    return new Census(
        field,
        diameter,
        allRules,
        1,
        1,
        Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
  }

  /**
   * Returns one of {@code count} shares of the work, numbered from 1, for {@link
   * CensusResult#merge} to add up. There may be up to a million.
   */
  public Census shard(int number, int count) {
    checkShard(number, count);
    return new Census(field, diameter, allRules, number, count, threads);
  }

  static void checkShard(int number, int count) {
    if (number < 1 || number > count || count > MAX_SHARDS) {
      throw new IllegalArgumentException(
          "a shard is I/N with I from 1 to N and N up to 1000000, not " + number + "/" + count);
    }
  }

  /** Returns a copy that uses from 1 to 1,024 threads. */
  public Census threads(int count) {
    if (count < 1 || count > MAX_THREADS) {
      throw new IllegalArgumentException("threads must be from 1 to 1024, not " + count);
    }
    return new Census(field, diameter, allRules, shard, shards, count);
  }

  /** Runs the census. */
  public CensusResult run() {
    return run(done -> {});
  }

  /** Runs the census, and tells {@code progress} the fraction done, in the calling thread. */
  public CensusResult run(DoubleConsumer progress) {
    return scan(null, progress);
  }

  /**
   * Gives each maximal pair to {@code sink}, in the calling thread, in order of f and then g. A
   * shard gives the pairs of its share of the rules f. This uses no symmetry, and takes up to twice
   * as long as {@link #run()}.
   */
  public void list(Consumer<Pair> sink, DoubleConsumer progress) {
    scan(Objects.requireNonNull(sink), progress);
  }

  private CensusResult scan(@Nullable Consumer<Pair> sink, DoubleConsumer progress) {
    Enumeration enumeration = enumeration();
    long rules = enumeration.rules();
    // A shard takes every N-th f, which evens out the work.
    long taskSpan = shards * Math.max(1, Math.min(PAIRS_PER_TASK / rules, rules / 64));
    long tasks = Math.max(0, rules - (shard - 1) + taskSpan - 1) / taskSpan;
    Tally total = new Tally();
    total.orthogonal = shard == 1 ? enumeration.orthogonalByFormula() : 0;
    try (Workers<Tally> workers = new Workers<>(threads, 4 * threads)) {
      for (long submitted = 0, done = 0; done < tasks; done++) {
        while (submitted < tasks && !workers.isFull()) {
          long from = shard - 1 + taskSpan * submitted++;
          workers.submit(
              () -> scan(enumeration, from, Math.min(rules, from + taskSpan), sink != null));
        }
        Tally part = workers.take();
        total.add(
            part.orthogonal, part.maximal, part.ascending, part.nonlinear, part.longestCycles);
        if (sink != null) {
          part.pairs.forEach(
              pair -> sink.accept(Pair.of(enumeration.rule(pair[0]), enumeration.rule(pair[1]))));
        }
        progress.accept((done + 1.0) / tasks);
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException("interrupted");
        }
      }
    }
    return total.result(field.size(), diameter, allRules, shard, shards);
  }

  private Tally scan(Enumeration enumeration, long from, long to, boolean listing) {
    Tally tally = new Tally();
    for (long f = from; f < to; f += shards) {
      enumeration.scan(f, listing, tally);
    }
    return tally;
  }

  private Enumeration enumeration() {
    if (allRules) {
      return new AllRulesEnumeration(diameter);
    }
    return field.size() == 2
        ? new BinaryEnumeration(diameter)
        : new LinearEnumeration(field, diameter);
  }
}
