package dev.oca.random;

import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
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

  private ValueSpliterator(OcaRandom source, ValueKind kind, long start, long size) {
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

  /** Draws from a generator that is this stream's alone. */
  static LongStream sized(OcaRandom own, ValueKind kind, long size) {
    return StreamSupport.longStream(new ValueSpliterator(own, kind, own.position(), size), false);
  }

  @Override
  public boolean tryAdvance(LongConsumer action) {
    Objects.requireNonNull(action);
    if (left == 0) {
      return false;
    }
    long value = kind.at(source, position());
    left--;
    action.accept(value);
    return true;
  }

  @Override
  public void forEachRemaining(LongConsumer action) {
    Objects.requireNonNull(action);
    Tiles tiles = source.tiles(position(), left * kind.longs);
    long[] batch = new long[(int) Math.min(left * kind.longs, BATCH_LONGS)];
    for (boolean inStep = true; left > 0 && inStep; ) {
      int count = (int) Math.min(left, batch.length / kind.longs);
      tiles.fill(batch, count * kind.longs);
      inStep = pass(batch, count, action);
    }
    Spliterator.OfLong.super.forEachRemaining(action);
  }

  /** Returns false if the action has taken values itself, which leaves the batch behind. */
  private boolean pass(long[] batch, int count, LongConsumer action) {
    kind.convert(batch, count);
    long expected = left;
    for (int i = 0; i < count; i++) {
      left = --expected;
      action.accept(batch[i]);
      if (left != expected) {
        return false;
      }
    }
    return true;
  }

  private long position() {
    return end - left * kind.longs;
  }

  @Override
  public Spliterator.@Nullable OfLong trySplit() {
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
