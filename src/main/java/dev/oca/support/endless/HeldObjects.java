package dev.oca.support.endless;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collector;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Passes each call on to the JDK's stream, as the {@link Plan} allows. */
final class HeldObjects<T> extends Held<T, Stream<T>> implements Stream<T> {
  HeldObjects(Stream<T> stream, Plan plan) {
    super(stream, plan);
  }

  @Override
  Stream<T> self() {
    return this;
  }

  @Override
  Stream<T> keep(Stream<T> next) {
    return plan.keep(next);
  }

  @Override
  public Stream<T> limit(long size) {
    Stream<T> limited = stream.limit(size);
    if (plan.staysSequential() || size <= plan.mostObjects) {
      return afterBoundedStep(limited);
    }
    if (!plan.parallel) {
      // A spliterator would change the order in which a flatMap draws.
      return afterUnboundedStep(limited);
    }
    return keep(
        StreamSupport.stream(plan.drainAtEnd(limited.spliterator(), size), false)
            .onClose(closer()));
  }

  @Override
  public Stream<T> skip(long count) {
    return count == 0 ? keep(stream.skip(0)) : afterUnboundedStep(stream.skip(count));
  }

  @Override
  public Stream<T> takeWhile(Predicate<? super T> test) {
    return afterBoundedStep(stream.takeWhile(test));
  }

  @Override
  public Stream<T> dropWhile(Predicate<? super T> test) {
    return afterUnboundedStep(stream.dropWhile(test));
  }

  @Override
  public Stream<T> distinct() {
    return afterUnboundedStep(stream.distinct());
  }

  @Override
  public Stream<T> sorted() {
    return afterUnboundedStep(stream.sorted());
  }

  @Override
  public Stream<T> sorted(Comparator<? super T> order) {
    return afterUnboundedStep(stream.sorted(order));
  }

  @Override
  public Stream<T> filter(Predicate<? super T> test) {
    return plan.keep(stream.filter(test));
  }

  @Override
  public Stream<T> peek(Consumer<? super T> action) {
    return plan.keep(stream.peek(action));
  }

  @Override
  public <R> Stream<R> map(Function<? super T, ? extends R> mapper) {
    return plan.keep(stream.map(mapper));
  }

  @Override
  public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper) {
    return plan.keep(stream.flatMap(mapper));
  }

  @Override
  public IntStream mapToInt(ToIntFunction<? super T> mapper) {
    return plan.keep(stream.mapToInt(mapper));
  }

  @Override
  public IntStream flatMapToInt(Function<? super T, ? extends IntStream> mapper) {
    return plan.keep(stream.flatMapToInt(mapper));
  }

  @Override
  public LongStream mapToLong(ToLongFunction<? super T> mapper) {
    return plan.keep(stream.mapToLong(mapper));
  }

  @Override
  public LongStream flatMapToLong(Function<? super T, ? extends LongStream> mapper) {
    return plan.keep(stream.flatMapToLong(mapper));
  }

  @Override
  public DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper) {
    return plan.keep(stream.mapToDouble(mapper));
  }

  @Override
  public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> mapper) {
    return plan.keep(stream.flatMapToDouble(mapper));
  }

  @Override
  public <R> Stream<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> mapper) {
    return plan.keep(stream.mapMulti(mapper));
  }

  @Override
  public IntStream mapMultiToInt(BiConsumer<? super T, ? super IntConsumer> mapper) {
    return plan.keep(stream.mapMultiToInt(mapper));
  }

  @Override
  public LongStream mapMultiToLong(BiConsumer<? super T, ? super LongConsumer> mapper) {
    return plan.keep(stream.mapMultiToLong(mapper));
  }

  @Override
  public DoubleStream mapMultiToDouble(BiConsumer<? super T, ? super DoubleConsumer> mapper) {
    return plan.keep(stream.mapMultiToDouble(mapper));
  }

  @Override
  public List<T> toList() {
    return plan.finish(stream.toList());
  }

  @Override
  public Object[] toArray() {
    return plan.finish(stream.toArray());
  }

  @Override
  public <A> A[] toArray(IntFunction<A[]> maker) {
    return plan.finish(stream.toArray(maker));
  }

  @Override
  public T reduce(T identity, BinaryOperator<T> step) {
    return plan.finish(stream.reduce(identity, step));
  }

  @Override
  public Optional<T> reduce(BinaryOperator<T> step) {
    return plan.finish(stream.reduce(step));
  }

  @Override
  public <U> U reduce(U identity, BiFunction<U, ? super T, U> step, BinaryOperator<U> join) {
    return plan.finish(stream.reduce(identity, step, join));
  }

  @Override
  public <R> R collect(Supplier<R> maker, BiConsumer<R, ? super T> step, BiConsumer<R, R> join) {
    return plan.finish(stream.collect(maker, step, join));
  }

  @Override
  public <R, A> R collect(Collector<? super T, A, R> collector) {
    return plan.finish(stream.collect(collector));
  }

  @Override
  public Optional<T> min(Comparator<? super T> order) {
    return plan.finish(stream.min(order));
  }

  @Override
  public Optional<T> max(Comparator<? super T> order) {
    return plan.finish(stream.max(order));
  }

  @Override
  public void forEach(Consumer<? super T> action) {
    stream.forEach(action);
    plan.finish();
  }

  @Override
  public void forEachOrdered(Consumer<? super T> action) {
    stream.forEachOrdered(action);
    plan.finish();
  }

  @Override
  public long count() {
    return plan.finish(stream.count());
  }

  @Override
  public Optional<T> findFirst() {
    return plan.finish(stream.findFirst());
  }

  @Override
  public Optional<T> findAny() {
    return plan.finish(stream.findAny());
  }

  @Override
  public boolean anyMatch(Predicate<? super T> test) {
    return plan.finish(stream.anyMatch(test));
  }

  @Override
  public boolean allMatch(Predicate<? super T> test) {
    return plan.finish(stream.allMatch(test));
  }

  @Override
  public boolean noneMatch(Predicate<? super T> test) {
    return plan.finish(stream.noneMatch(test));
  }

  @Override
  public Iterator<T> iterator() {
    return stream.iterator();
  }

  @Override
  public Spliterator<T> spliterator() {
    return stream.spliterator();
  }
}
