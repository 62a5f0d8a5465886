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
  private long left;

  private ValueSpliterator(OcaRandom source, ValueKind kind, long left) {
    this.source = source;
    this.kind = kind;
    this.left = left;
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
    return StreamSupport.longStream(new ValueSpliterator(own, kind, size), false);
  }

  @Override
  public boolean tryAdvance(LongConsumer action) {
    Objects.requireNonNull(action);
    if (left == 0) {
      return false;
    }
    long value = source.draw(kind);
    left--;
    action.accept(value);
    return true;
  }

  @Override
  public void forEachRemaining(LongConsumer action) {
    Objects.requireNonNull(action);
    long longs = left * kind.longs;
    Tiles tiles = source.tiles(longs);
    long[] batch = new long[(int) Math.min(longs, BATCH_LONGS)];
    // Nothing is left even if the action throws, as with the JDK's own generators.
    left = 0;
    for (; longs > 0; longs -= batch.length) {
      int count = (int) Math.min(longs, batch.length);
      tiles.fill(batch, count);
      pass(batch, count, action);
    }
  }

  private void pass(long[] batch, int count, LongConsumer action) {
    if (kind.longs == 1) {
      for (int i = 0; i < count; i++) {
        action.accept(kind.of(batch[i], 0));
      }
    } else {
      for (int i = 0; i < count; i += 2) {
        action.accept(kind.of(batch[i], batch[i + 1]));
      }
    }
  }

  @Override
  public Spliterator.@Nullable OfLong trySplit() {
    if (left < LEAST_TO_SPLIT) {
      return null;
    }
    long half = left / 2;
    ValueSpliterator front = new ValueSpliterator(source.copy(), kind, half);
    source.skip(half * kind.longs);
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
