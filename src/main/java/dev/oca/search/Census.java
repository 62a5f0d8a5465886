package dev.oca.search;

import dev.oca.algebra.FiniteField;
import dev.oca.automata.Pair;
import dev.oca.automata.Rule;
import dev.oca.support.workers.Workers;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts the orthogonal and the maximal pairs of one diameter, on every core and in bounded memory.
 *
 * <pre>{@code
 * CensusResult result = Census.linear(FiniteField.BINARY, 8).run();
 * assert result.orthogonal() == 2730 && result.maximal() == 372;
 *
 * List<Pair> maximal = new ArrayList<>();
 * Census.allRules(4).list(maximal::add, done -> {});
 * assert maximal.size() == 8;
 * }</pre>
 *
 * <p>Instances are immutable. Interrupting the calling thread ends a run with a {@link
 * CancellationException}, and leaves the flag set.
 */
public final class Census {
  private static final int MAX_BINARY_DIAMETER = 24;
  private static final int MAX_TERNARY_DIAMETER = 13;
  private static final int MAX_ALL_RULES_DIAMETER = 6;
  private static final int MAX_COUNTED_DIAMETER = 7;
  private static final long MAX_RULES_BY_ORDER = 1 << 11;
  private static final long MAX_FIELD_RULES = 1 << 16;
  private static final int MAX_SHARDS = 1_000_000;
  private static final int MAX_THREADS = 1024;

  /** A task covers about this many pairs, and at least one f. */
  private static final long PAIRS_PER_TASK = 1 << 18;

  private enum Kind {
    LINEAR("linear rules"),
    ALL_RULES("all rules"),
    ONE_CELL("one-cell pairs");

    final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  private final FiniteField field;
  private final int diameter;
  private final Kind kind;
  private final int shard;
  private final int shards;
  private final int threads;

  private Census(FiniteField field, int diameter, Kind kind, int shard, int shards, int threads) {
    this.field = field;
    this.diameter = diameter;
    this.kind = kind;
    this.shard = shard;
    this.shards = shards;
    this.threads = threads;
  }

  /**
   * Covers every pair of linear rules with nonzero end coefficients, monic or not.
   *
   * @throws IllegalArgumentException below diameter 2, or past diameter 24 over F2, 13 over F3, or
   *     2^32 pairs over another field
   */
  public static Census linear(FiniteField field, int diameter) {
    return whole(
        field, diameter, Kind.LINEAR, field.size() == 3 ? MAX_TERNARY_DIAMETER : plainLimit(field));
  }

  /**
   * The largest diameter with at most 2^16 rules, or 24 over F2. Version 1.0.0 goes no further, so
   * only up to here must a shard merge with that version's shard files.
   */
  private static int plainLimit(FiniteField field) {
    return field.size() == 2 ? MAX_BINARY_DIAMETER : largestDiameter(field, MAX_FIELD_RULES);
  }

  /** The largest diameter with at most so many linear rules, or 1 if there is none. */
  private static int largestDiameter(FiniteField field, long rules) {
    int diameter = 1;
    while (new LinearRules(field, diameter + 1).count().compareTo(BigInteger.valueOf(rules)) <= 0) {
      diameter++;
    }
    return diameter;
  }

  /**
   * Covers every pair of bipermutive rules over F2.
   *
   * @throws IllegalArgumentException unless the diameter is from 2 to 6
   */
  public static Census allRules(int diameter) {
    return whole(FiniteField.BINARY, diameter, Kind.ALL_RULES, MAX_ALL_RULES_DIAMETER);
  }

  /**
   * Returns the number of orthogonal ordered pairs of bipermutive rules over F2. It finds no
   * cycles, and so reaches one diameter further than {@link #allRules}.
   *
   * @param threads from 1 to 1,024
   * @param progress is told the fraction done, from 0 to 1, in the calling thread
   * @throws IllegalArgumentException unless the diameter is from 2 to 7 and the threads are in
   *     range
   * @throws CancellationException if the calling thread is interrupted
   * @since 1.3.0
   */
  public static long countOrthogonal(int diameter, int threads, DoubleConsumer progress) {
    checkThreads(threads);
    if (diameter < 2 || diameter > MAX_COUNTED_DIAMETER) {
      throw new IllegalArgumentException(
          "a count of the orthogonal pairs of all rules takes a diameter from 2 to 7, not "
              + diameter);
    }
    return new OrthogonalCount(diameter).run(threads, progress);
  }

  /**
   * Covers the {@linkplain Pair#oneCell one-cell pairs} over F2. Its result says {@code allRules},
   * because nonlinear ones are among them. It takes seconds, and has no shards.
   *
   * @throws IllegalArgumentException unless the diameter is from 2 to 6
   * @since 1.1.0
   */
  public static Census oneCell(int diameter) {
    return whole(FiniteField.BINARY, diameter, Kind.ONE_CELL, MAX_ALL_RULES_DIAMETER);
  }

  private static Census whole(FiniteField field, int diameter, Kind kind, int limit) {
    if (diameter < 2 || diameter > limit) {
      throw new IllegalArgumentException(
          "a census of "
              + kind.words
              + " over "
              + field
              + " takes a diameter from 2 to "
              + limit
              + ", not "
              + diameter);
    }
    return new Census(
        field,
        diameter,
        kind,
        1,
        1,
        Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
  }

  /**
   * Returns one of {@code count} shares of the whole census, for {@link CensusResult#merge} to add
   * up.
   *
   * @throws IllegalArgumentException unless the number is from 1 to the count and the count is at
   *     most a million, or if this is a census of one-cell pairs
   */
  public Census shard(int number, int count) {
    checkShard(number, count);
    if (kind == Kind.ONE_CELL) {
      // A merge could not tell them from shards of all rules.
      throw new IllegalArgumentException("a census of one-cell pairs has no shards");
    }
    return new Census(field, diameter, kind, number, count, threads);
  }

  static void checkShard(int number, int count) {
    if (number < 1 || number > count || count > MAX_SHARDS) {
      throw new IllegalArgumentException(
          "a shard is I/N with I from 1 to N and N up to 1000000, not " + number + "/" + count);
    }
  }

  /**
   * Returns a copy that uses this many threads. The default is one for each processor.
   *
   * @throws IllegalArgumentException unless the count is from 1 to 1,024
   */
  public Census threads(int count) {
    checkThreads(count);
    return new Census(field, diameter, kind, shard, shards, count);
  }

  static void checkThreads(int count) {
    if (count < 1 || count > MAX_THREADS) {
      throw new IllegalArgumentException("threads must be from 1 to 1024, not " + count);
    }
  }

  /**
   * Runs the census.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  public CensusResult run() {
    return run(done -> {});
  }

  /**
   * Runs the census, and reports its progress.
   *
   * @param progress is told the fraction done, from 0 to 1, in the calling thread
   * @throws CancellationException if the calling thread is interrupted
   */
  public CensusResult run(DoubleConsumer progress) {
    return scan(null, progress);
  }

  /**
   * Gives each maximal pair to {@code sink}, in the calling thread, in order of f and then g. A
   * shard gives the pairs of its share of the rules f. This uses no symmetry, and so takes longer
   * than {@link #run()}.
   *
   * @param progress is told the fraction done, from 0 to 1, in the calling thread
   * @throws CancellationException if the calling thread is interrupted
   */
  public void list(Consumer<Pair> sink, DoubleConsumer progress) {
    scan(Objects.requireNonNull(sink), progress);
  }

  /**
   * Gives each orthogonal pair to {@code sink}, maximal or not, as {@link #list} gives the maximal
   * ones. All of the work is in the calling thread.
   *
   * @param progress is told the fraction done, from 0 to 1, in the calling thread
   * @throws CancellationException if the calling thread is interrupted
   * @since 1.2.0
   */
  public void listOrthogonal(Consumer<Pair> sink, DoubleConsumer progress) {
    Objects.requireNonNull(sink);
    Enumeration enumeration = enumeration();
    long rules = enumeration.rules();
    for (long f = shard - 1L; f < rules; f += shards) {
      Rule first = enumeration.rule(f);
      for (PrimitiveIterator.OfLong gs = enumeration.orthogonalTo(f); gs.hasNext(); ) {
        checkInterrupt();
        sink.accept(Pair.of(first, enumeration.rule(gs.nextLong())));
      }
      progress.accept(Math.min(1, (double) (f + shards) / rules));
    }
  }

  /**
   * Returns how many orthogonal pairs have each {@linkplain Pair#order order}.
   *
   * @param progress is told the fraction done, from 0 to 1, in the calling thread
   * @return an unmodifiable map from each order to its number of pairs
   * @throws IllegalArgumentException unless this is a whole census of linear rules, with at most
   *     2^22 pairs; over F2 that is diameter 13
   * @throws CancellationException if the calling thread is interrupted
   * @since 1.3.0
   */
  public SortedMap<Long, Long> orders(DoubleConsumer progress) {
    if (kind != Kind.LINEAR || shards != 1) {
      throw new IllegalArgumentException("orders are counted for linear rules, and with no shards");
    }
    LinearEnumeration enumeration = new LinearEnumeration(field, diameter);
    long rules = enumeration.rules();
    int limit = largestDiameter(field, MAX_RULES_BY_ORDER);
    if (diameter > limit) {
      throw new IllegalArgumentException(
          "orders are counted for at most 2^22 pairs, and diameter "
              + diameter
              + " has "
              + rules * rules
              + "; over "
              + field
              + (limit < 2 ? " no diameter has so few" : " the largest diameter is " + limit));
    }
    SortedMap<Long, Long> orders = new TreeMap<>();
    try (Workers<Map<Long, Long>> workers = new Workers<>(threads, 4 * threads)) {
      for (long submitted = 0, done = 0; done < rules; done++) {
        while (submitted < rules && !workers.isFull()) {
          long f = submitted++;
          workers.submit(() -> enumeration.orders(f));
        }
        workers.take().forEach((order, pairs) -> orders.merge(order, pairs, Long::sum));
        // The work for a rule f is in proportion to the number of rules after it.
        progress.accept(1 - Math.pow(1 - (done + 1.0) / rules, 2));
      }
    }
    return Collections.unmodifiableSortedMap(orders);
  }

  private static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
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
        checkInterrupt();
      }
    }
    return total.result(field.size(), diameter, kind != Kind.LINEAR, shard, shards);
  }

  private Tally scan(Enumeration enumeration, long from, long to, boolean listing) {
    Tally tally = new Tally();
    for (long f = from; f < to; f += shards) {
      enumeration.scan(f, listing, tally);
    }
    return tally;
  }

  private Enumeration enumeration() {
    if (kind != Kind.LINEAR) {
      return new AllRulesEnumeration(diameter, kind == Kind.ONE_CELL);
    }
    // Over fields other than F2, the shard files of 1.0.0 count each pair with its own f. A shard
    // that may be merged with those must do the same, and so can use no symmetry.
    boolean symmetric = shards == 1 || diameter > plainLimit(field);
    return field.size() == 2
        ? new BinaryEnumeration(diameter)
        : new FieldEnumeration(field, diameter, symmetric);
  }
}
