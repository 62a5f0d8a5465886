package dev.oca.support.endless;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Passes each call on to the JDK's stream, as the {@link Plan} allows. */
final class HeldDoubles extends Held<Double, DoubleStream> implements DoubleStream {
  HeldDoubles(DoubleStream stream, Plan plan) {
    super(stream, plan);
  }

  @Override
  DoubleStream self() {
    return this;
  }

  @Override
  DoubleStream keep(DoubleStream next) {
    return plan.keep(next);
  }

  @Override
  public DoubleStream limit(long size) {
    DoubleStream limited = stream.limit(size);
    if (plan.staysSequential() || size <= Plan.MOST_NUMBERS) {
      return afterBoundedStep(limited);
    }
    if (!plan.parallel) {
      // A spliterator would change the order in which a flatMap draws.
      return afterUnboundedStep(limited);
    }
    return keep(
        StreamSupport.doubleStream(plan.drainAtEnd(limited.spliterator(), size), false)
            .onClose(closer()));
  }

  @Override
  public DoubleStream skip(long count) {
    return count == 0 ? keep(stream.skip(0)) : afterUnboundedStep(stream.skip(count));
  }

  @Override
  public DoubleStream takeWhile(DoublePredicate test) {
    return afterBoundedStep(stream.takeWhile(test));
  }

  @Override
  public DoubleStream dropWhile(DoublePredicate test) {
    return afterUnboundedStep(stream.dropWhile(test));
  }

  @Override
  public DoubleStream distinct() {
    return afterUnboundedStep(stream.distinct());
  }

  @Override
  public DoubleStream sorted() {
    return afterUnboundedStep(stream.sorted());
  }

  @Override
  public DoubleStream filter(DoublePredicate test) {
    return plan.keep(stream.filter(test));
  }

  @Override
  public DoubleStream peek(DoubleConsumer action) {
    return plan.keep(stream.peek(action));
  }

  @Override
  public DoubleStream map(DoubleUnaryOperator mapper) {
    return plan.keep(stream.map(mapper));
  }

  @Override
  public <U> Stream<U> mapToObj(DoubleFunction<? extends U> mapper) {
    return plan.keep(stream.mapToObj(mapper));
  }

  @Override
  public DoubleStream flatMap(DoubleFunction<? extends DoubleStream> mapper) {
    return plan.keep(stream.flatMap(mapper));
  }

  @Override
  public Stream<Double> boxed() {
    return plan.keep(stream.boxed());
  }

  @Override
  public IntStream mapToInt(DoubleToIntFunction mapper) {
    return plan.keep(stream.mapToInt(mapper));
  }

  @Override
  public LongStream mapToLong(DoubleToLongFunction mapper) {
    return plan.keep(stream.mapToLong(mapper));
  }

  @Override
  public DoubleStream mapMulti(DoubleMapMultiConsumer mapper) {
    return plan.keep(stream.mapMulti(mapper));
  }

  @Override
  public double[] toArray() {
    return plan.finish(stream.toArray());
  }

  @Override
  public double reduce(double identity, DoubleBinaryOperator step) {
    return plan.finish(stream.reduce(identity, step));
  }

  @Override
  public OptionalDouble reduce(DoubleBinaryOperator step) {
    return plan.finish(stream.reduce(step));
  }

  @Override
  public <R> R collect(Supplier<R> maker, ObjDoubleConsumer<R> step, BiConsumer<R, R> join) {
    return plan.finish(stream.collect(maker, step, join));
  }

  @Override
  public double sum() {
    return plan.finish(stream.sum());
  }

  @Override
  public OptionalDouble min() {
    return plan.finish(stream.min());
  }

  @Override
  public OptionalDouble max() {
    return plan.finish(stream.max());
  }

  @Override
  public OptionalDouble average() {
    return plan.finish(stream.average());
  }

  @Override
  public DoubleSummaryStatistics summaryStatistics() {
    return plan.finish(stream.summaryStatistics());
  }

  @Override
  public void forEach(DoubleConsumer action) {
    stream.forEach(action);
    plan.finish();
  }

  @Override
  public void forEachOrdered(DoubleConsumer action) {
    stream.forEachOrdered(action);
    plan.finish();
  }

  @Override
  public long count() {
    return plan.finish(stream.count());
  }

  @Override
  public OptionalDouble findFirst() {
    return plan.finish(stream.findFirst());
  }

  @Override
  public OptionalDouble findAny() {
    return plan.finish(stream.findAny());
  }

  @Override
  public boolean anyMatch(DoublePredicate test) {
    return plan.finish(stream.anyMatch(test));
  }

  @Override
  public boolean allMatch(DoublePredicate test) {
    return plan.finish(stream.allMatch(test));
  }

  @Override
  public boolean noneMatch(DoublePredicate test) {
    return plan.finish(stream.noneMatch(test));
  }

  @Override
  public PrimitiveIterator.OfDouble iterator() {
    return stream.iterator();
  }

  @Override
  public Spliterator.OfDouble spliterator() {
    return stream.spliterator();
  }
}
