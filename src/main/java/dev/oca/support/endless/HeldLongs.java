package dev.oca.support.endless;

import java.util.LongSummaryStatistics;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Passes each call on to the JDK's stream, as the {@link Plan} allows. */
final class HeldLongs extends Held<Long, LongStream> implements LongStream {
  HeldLongs(LongStream stream, Plan plan) {
    super(stream, plan);
  }

  @Override
  LongStream self() {
    return this;
  }

  @Override
  LongStream keep(LongStream next) {
    return plan.keep(next);
  }

  @Override
  public LongStream limit(long size) {
    LongStream limited = stream.limit(size);
    if (plan.staysSequential() || size <= Plan.MOST_NUMBERS) {
      return afterBoundedStep(limited);
    }
    if (!plan.parallel) {
      // A spliterator would change the order in which a flatMap draws.
      return afterUnboundedStep(limited);
    }
    return keep(
        StreamSupport.longStream(plan.drainAtEnd(limited.spliterator(), size), false)
            .onClose(closer()));
  }

  @Override
  public LongStream skip(long count) {
    return count == 0 ? keep(stream.skip(0)) : afterUnboundedStep(stream.skip(count));
  }

  @Override
  public LongStream takeWhile(LongPredicate test) {
    return afterBoundedStep(stream.takeWhile(test));
  }

  @Override
  public LongStream dropWhile(LongPredicate test) {
    return afterUnboundedStep(stream.dropWhile(test));
  }

  @Override
  public LongStream distinct() {
    return afterUnboundedStep(stream.distinct());
  }

  @Override
  public LongStream sorted() {
    return afterUnboundedStep(stream.sorted());
  }

  @Override
  public LongStream filter(LongPredicate test) {
    return plan.keep(stream.filter(test));
  }

  @Override
  public LongStream peek(LongConsumer action) {
    return plan.keep(stream.peek(action));
  }

  @Override
  public LongStream map(LongUnaryOperator mapper) {
    return plan.keep(stream.map(mapper));
  }

  @Override
  public <U> Stream<U> mapToObj(LongFunction<? extends U> mapper) {
    return plan.keep(stream.mapToObj(mapper));
  }

  @Override
  public LongStream flatMap(LongFunction<? extends LongStream> mapper) {
    return plan.keep(stream.flatMap(mapper));
  }

  @Override
  public Stream<Long> boxed() {
    return plan.keep(stream.boxed());
  }

  @Override
  public IntStream mapToInt(LongToIntFunction mapper) {
    return plan.keep(stream.mapToInt(mapper));
  }

  @Override
  public DoubleStream mapToDouble(LongToDoubleFunction mapper) {
    return plan.keep(stream.mapToDouble(mapper));
  }

  @Override
  public DoubleStream asDoubleStream() {
    return plan.keep(stream.asDoubleStream());
  }

  @Override
  public LongStream mapMulti(LongMapMultiConsumer mapper) {
    return plan.keep(stream.mapMulti(mapper));
  }

  @Override
  public long[] toArray() {
    return plan.finish(stream.toArray());
  }

  @Override
  public long reduce(long identity, LongBinaryOperator step) {
    return plan.finish(stream.reduce(identity, step));
  }

  @Override
  public OptionalLong reduce(LongBinaryOperator step) {
    return plan.finish(stream.reduce(step));
  }

  @Override
  public <R> R collect(Supplier<R> maker, ObjLongConsumer<R> step, BiConsumer<R, R> join) {
    return plan.finish(stream.collect(maker, step, join));
  }

  @Override
  public long sum() {
    return plan.finish(stream.sum());
  }

  @Override
  public OptionalLong min() {
    return plan.finish(stream.min());
  }

  @Override
  public OptionalLong max() {
    return plan.finish(stream.max());
  }

  @Override
  public OptionalDouble average() {
    return plan.finish(stream.average());
  }

  @Override
  public LongSummaryStatistics summaryStatistics() {
    return plan.finish(stream.summaryStatistics());
  }

  @Override
  public void forEach(LongConsumer action) {
    stream.forEach(action);
    plan.finish();
  }

  @Override
  public void forEachOrdered(LongConsumer action) {
    stream.forEachOrdered(action);
    plan.finish();
  }

  @Override
  public long count() {
    return plan.finish(stream.count());
  }

  @Override
  public OptionalLong findFirst() {
    return plan.finish(stream.findFirst());
  }

  @Override
  public OptionalLong findAny() {
    return plan.finish(stream.findAny());
  }

  @Override
  public boolean anyMatch(LongPredicate test) {
    return plan.finish(stream.anyMatch(test));
  }

  @Override
  public boolean allMatch(LongPredicate test) {
    return plan.finish(stream.allMatch(test));
  }

  @Override
  public boolean noneMatch(LongPredicate test) {
    return plan.finish(stream.noneMatch(test));
  }

  @Override
  public PrimitiveIterator.OfLong iterator() {
    return stream.iterator();
  }

  @Override
  public Spliterator.OfLong spliterator() {
    return stream.spliterator();
  }
}
