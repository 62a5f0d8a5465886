package dev.oca.random;

import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The source of a stream: the values of one kind, drawn from a generator. */
final class ValueSpliterator implements Spliterator.OfLong {
  /** A shorter part would not repay the key derivation that it starts with. */
  private static final long LEAST_TO_SPLIT = 2048;

  private static final int BATCH_LONGS = 1024;

  private final OcaRandom source;
  private final ValueKind kind;

  /** The position after the last value. The source itself never moves. */
  private final long end;

  private long left;

  /** Takes a generator that is this stream's alone. */
  ValueSpliterator(OcaRandom source, ValueKind kind, long start, long size) {
    this.source = source;
    this.kind = kind;
    this.end = start + size * kind.longs;
    this.left = size;
  }

  /** Draws from a generator that others may use, and so never splits to draw from two threads. */
  static LongStream endless(LongSupplier shared) {
    return StreamSupport.longStream(
        new Spliterators.AbstractLongSpliterator(Long.MAX_VALUE, ORDERED | NONNULL) {
          @Override
          public boolean tryAdvance(LongConsumer action) {
            Objects.requireNonNull(action).accept(shared.getAsLong());
            return true;
          }

          @Override
          public Spliterator.@Nullable OfLong trySplit() {
            return null;
          }
        },
        false);
  }

  @Override
  public boolean tryAdvance(LongConsumer action) {
    Objects.requireNonNull(action);
    if (left == 0) {
      return false;
    }
    action.accept(take());
    return true;
  }

  @Override
  public void forEachRemaining(LongConsumer action) {
    Objects.requireNonNull(action);
    Batches batches = new Batches();
    for (int count = batches.next(); count > 0; count = batches.next()) {
      pass(batches.values, count, action);
    }
  }

  /**
   * Stops early if the action has drawn from this spliterator, which makes the batch out of date.
   */
  private void pass(long[] batch, int count, LongConsumer action) {
    long expected = left;
    for (int i = 0; i < count && left == expected; i++) {
      left = --expected;
      action.accept(batch[i]);
    }
  }

  /** The values that are left, some at a time. Making a batch does not take them. */
  private final class Batches {
    final long[] values = new long[(int) Math.min(left * kind.longs, BATCH_LONGS)];
    private Tiles tiles = source.tiles(position(), left * kind.longs);
    private long leftAfterBatch = left;

    /** Returns how many values the batch has. */
    int next() {
      if (left != leftAfterBatch) {
        tiles = source.tiles(position(), left * kind.longs);
      }
      int count = (int) Math.min(left, values.length / kind.longs);
      kind.fill(tiles, values, count);
      leftAfterBatch = left - count;
      return count;
    }
  }

  /** Reads the values as the bits of doubles. A stream's own step for that costs two calls each. */
  Spliterator.OfDouble asDoubles() {
    return new Spliterators.AbstractDoubleSpliterator(left, characteristics()) {
      @Override
      public boolean tryAdvance(DoubleConsumer action) {
        Objects.requireNonNull(action);
        if (left == 0) {
          return false;
        }
        action.accept(Double.longBitsToDouble(take()));
        return true;
      }

      @Override
      public void forEachRemaining(DoubleConsumer action) {
        Objects.requireNonNull(action);
        Batches batches = new Batches();
        for (int count = batches.next(); count > 0; count = batches.next()) {
          passAsDoubles(batches.values, count, action);
        }
      }

      @Override
      public Spliterator.@Nullable OfDouble trySplit() {
        ValueSpliterator front = ValueSpliterator.this.trySplit();
        return front == null ? null : front.asDoubles();
      }

      @Override
      public long estimateSize() {
        return left;
      }
    };
  }

  private void passAsDoubles(long[] batch, int count, DoubleConsumer action) {
    long expected = left;
    for (int i = 0; i < count && left == expected; i++) {
      left = --expected;
      action.accept(Double.longBitsToDouble(batch[i]));
    }
  }

  private long take() {
    long value = kind.at(source, position());
    left--;
    return value;
  }

  private long position() {
    return end - left * kind.longs;
  }

  @Override
  public @Nullable ValueSpliterator trySplit() {
    if (left < LEAST_TO_SPLIT) {
      return null;
    }
    long half = left / 2;
    ValueSpliterator front = new ValueSpliterator(source.copy(), kind, position(), half);
    left -= half;
    return front;
  }

  @Override
  public long estimateSize() {
    return left;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL | IMMUTABLE | SIZED | SUBSIZED;
  }
}
