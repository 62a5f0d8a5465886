package dev.oca.support.endless;

import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether one pipeline over an endless source may run in parallel.
 *
 * <p>In a parallel, ordered stream of unknown size, the JDK collects all the output of the first
 * stateful step before it goes on. After {@code skip} or {@code distinct} that never ends, and
 * after a large {@code limit} it does not fit. Sequential evaluation gives the same values with no
 * buffer. So {@code parallel()} is held back until that first step is known. If the step's buffer
 * is small enough, the caller gets the JDK's own stream. Otherwise the pipeline stays sequential.
 *
 * <p>The source must not declare a size: {@code limit(n).count()} would then draw nothing, and
 * leave the generator in another place. The wrappers are written out because a reflective proxy
 * would wrap Kotlin's checked exceptions.
 */
public final class Plan {
  // The most that the JDK may buffer. They are fixed, so that no result depends on the heap.
  static final long MOST_NUMBERS = 1 << 22;
  private static final long MOST_OBJECTS = 1 << 20;
  private static final long MOST_GENERATORS = 1 << 14;

  final long mostObjects;
  boolean parallel;
  private boolean staysSequential;
  private @Nullable Spliterator<?> toDrain;

  private Plan(long mostObjects) {
    this.mostObjects = mostObjects;
  }

  /** Takes a sequential stream whose source never splits. */
  public static LongStream hold(LongStream endless) {
    return new Plan(MOST_OBJECTS).keep(endless);
  }

  /** The same for generators, each of which grows to kilobytes once it is used. */
  public static <T> Stream<T> holdGenerators(Stream<T> endless) {
    return new Plan(MOST_GENERATORS).keep(endless);
  }

  IntStream keep(IntStream next) {
    return new HeldInts(next, this);
  }

  LongStream keep(LongStream next) {
    return new HeldLongs(next, this);
  }

  DoubleStream keep(DoubleStream next) {
    return new HeldDoubles(next, this);
  }

  <T> Stream<T> keep(Stream<T> next) {
    return new HeldObjects<>(next, this);
  }

  /** Notes a step that the JDK would buffer without bound. */
  void staySequential() {
    staysSequential = true;
  }

  boolean staysSequential() {
    return staysSequential;
  }

  <S extends BaseStream<?, S>> S release(S next) {
    return parallel ? next.parallel() : next;
  }

  /**
   * Notes a limit too large to buffer. In parallel the JDK draws all of a limit, however little the
   * rest of the pipeline reads, and that decides where the generator is left. So what goes unread
   * is drawn at the end, if any buffer could have held it.
   */
  <S extends Spliterator<?>> S drainAtEnd(S limited, long limit) {
    staysSequential = true;
    toDrain = limit <= Integer.MAX_VALUE ? limited : null;
    return limited;
  }

  /** Called after every terminal step. */
  <R extends @Nullable Object> R finish(R result) {
    finish();
    return result;
  }

  void finish() {
    if (parallel && toDrain != null) {
      toDrain.forEachRemaining(
          new Consumer<Object>() {
            @Override
            public void accept(@Nullable Object unread) {}
          });
    }
  }
}
