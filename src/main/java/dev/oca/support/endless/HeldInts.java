package dev.oca.support.endless;

import java.util.IntSummaryStatistics;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Passes each call on to the JDK's stream, as the {@link Plan} allows. */
final class HeldInts extends Held<Integer, IntStream> implements IntStream {
  HeldInts(IntStream stream, Plan plan) {
    super(stream, plan);
  }

  @Override
  IntStream self() {
    return this;
  }

  @Override
  IntStream keep(IntStream next) {
    return plan.keep(next);
  }

  @Override
  public IntStream limit(long size) {
    IntStream limited = stream.limit(size);
    if (plan.staysSequential() || size <= Plan.MOST_NUMBERS) {
      return afterBoundedStep(limited);
    }
    if (!plan.parallel) {
      // A spliterator would change the order in which a flatMap draws.
      return afterUnboundedStep(limited);
    }
    return keep(
        StreamSupport.intStream(plan.drainAtEnd(limited.spliterator(), size), false)
            .onClose(closer()));
  }

  @Override
  public IntStream skip(long count) {
    return count == 0 ? keep(stream.skip(0)) : afterUnboundedStep(stream.skip(count));
  }

  @Override
  public IntStream takeWhile(IntPredicate test) {
    return afterBoundedStep(stream.takeWhile(test));
  }

  @Override
  public IntStream dropWhile(IntPredicate test) {
    return afterUnboundedStep(stream.dropWhile(test));
  }

  @Override
  public IntStream distinct() {
    return afterUnboundedStep(stream.distinct());
  }

  @Override
  public IntStream sorted() {
    return afterUnboundedStep(stream.sorted());
  }

  @Override
  public IntStream filter(IntPredicate test) {
    return plan.keep(stream.filter(test));
  }

  @Override
  public IntStream peek(IntConsumer action) {
    return plan.keep(stream.peek(action));
  }

  @Override
  public IntStream map(IntUnaryOperator mapper) {
    return plan.keep(stream.map(mapper));
  }

  @Override
  public <U> Stream<U> mapToObj(IntFunction<? extends U> mapper) {
    return plan.keep(stream.mapToObj(mapper));
  }

  @Override
  public IntStream flatMap(IntFunction<? extends IntStream> mapper) {
    return plan.keep(stream.flatMap(mapper));
  }

  @Override
  public Stream<Integer> boxed() {
    return plan.keep(stream.boxed());
  }

  @Override
  public LongStream mapToLong(IntToLongFunction mapper) {
    return plan.keep(stream.mapToLong(mapper));
  }

  @Override
  public DoubleStream mapToDouble(IntToDoubleFunction mapper) {
    return plan.keep(stream.mapToDouble(mapper));
  }

  @Override
  public LongStream asLongStream() {
    return plan.keep(stream.asLongStream());
  }

  @Override
  public DoubleStream asDoubleStream() {
    return plan.keep(stream.asDoubleStream());
  }

  @Override
  public IntStream mapMulti(IntMapMultiConsumer mapper) {
    return plan.keep(stream.mapMulti(mapper));
  }

  @Override
  public int[] toArray() {
    return plan.finish(stream.toArray());
  }

  @Override
  public int reduce(int identity, IntBinaryOperator step) {
    return plan.finish(stream.reduce(identity, step));
  }

  @Override
  public OptionalInt reduce(IntBinaryOperator step) {
    return plan.finish(stream.reduce(step));
  }

  @Override
  public <R> R collect(Supplier<R> maker, ObjIntConsumer<R> step, BiConsumer<R, R> join) {
    return plan.finish(stream.collect(maker, step, join));
  }

  @Override
  public int sum() {
    return plan.finish(stream.sum());
  }

  @Override
  public OptionalInt min() {
    return plan.finish(stream.min());
  }

  @Override
  public OptionalInt max() {
    return plan.finish(stream.max());
  }

  @Override
  public OptionalDouble average() {
    return plan.finish(stream.average());
  }

  @Override
  public IntSummaryStatistics summaryStatistics() {
    return plan.finish(stream.summaryStatistics());
  }

  @Override
  public void forEach(IntConsumer action) {
    stream.forEach(action);
    plan.finish();
  }

  @Override
  public void forEachOrdered(IntConsumer action) {
    stream.forEachOrdered(action);
    plan.finish();
  }

  @Override
  public long count() {
    return plan.finish(stream.count());
  }

  @Override
  public OptionalInt findFirst() {
    return plan.finish(stream.findFirst());
  }

  @Override
  public OptionalInt findAny() {
    return plan.finish(stream.findAny());
  }

  @Override
  public boolean anyMatch(IntPredicate test) {
    return plan.finish(stream.anyMatch(test));
  }

  @Override
  public boolean allMatch(IntPredicate test) {
    return plan.finish(stream.allMatch(test));
  }

  @Override
  public boolean noneMatch(IntPredicate test) {
    return plan.finish(stream.noneMatch(test));
  }

  @Override
  public PrimitiveIterator.OfInt iterator() {
    return stream.iterator();
  }

  @Override
  public Spliterator.OfInt spliterator() {
    return stream.spliterator();
  }
}
