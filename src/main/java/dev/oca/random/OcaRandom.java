package dev.oca.random;

import dev.oca.engine.generator.Normal;
import dev.oca.engine.jdk.Jdk;
import dev.oca.engine.jdk.RawKey;
import dev.oca.engine.keystream.KeystreamSelfTest;
import dev.oca.support.endless.Plan;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.random.RandomGenerator.JumpableGenerator;
import java.util.random.RandomGenerator.SplittableGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A reproducible generator for simulations and tests, which can skip any distance and run
 * backwards. Whoever knows the seed knows every value: for secrets use {@link OcaSecureRandom}.
 *
 * <pre>{@code
 * OcaRandom root = OcaRandom.seeded(2026);
 * OcaRandom block = root.substream(7); // one for each block of work; 0 is the root's own
 * double[] normals = new double[10_000];
 * block.fillNormals(normals);
 * block.skip(1_000_000_000L);
 * int die = block.nextInt(1, 7);
 * }</pre>
 *
 * <p>A seed has 2^63 substreams of 2^49 longs each. A generator is a position in one of them, and
 * throws IllegalStateException rather than run off either end. An empty or infinite range, or a
 * negative size, is an IllegalArgumentException. Every int, long, double, float and boolean takes
 * one long, and so does every value of {@link #nextNormal()}; a long in a range takes two. Those
 * values, splits and saved places are the same in every release and on every JDK. The values of
 * {@code nextGaussian} and {@code nextExponential}, and of methods that later JDKs add, are
 * computed by the JDK and may change with it.
 *
 * <p>A stream of a given size takes all its longs when it is made, and gives the same values in
 * parallel as in sequence. Prefer it for parallel work. An endless stream, which is also one of
 * size {@code Long.MAX_VALUE}, draws as it is read, in one thread. If it is parallel, what follows
 * a {@code limit} of up to 2^22 numbers, 2^20 objects or 2^14 jumps runs in parallel. After a
 * larger limit, or a {@code skip}, it all runs in one thread.
 *
 * <p>An ordered, parallel, endless stream whose first stateful step is a {@code limit} below 2^31
 * moves the generator past the whole limit, however little of it is read. After a larger limit than
 * those above, four things differ. A later step that draws from the same generator gets its longs
 * from between those of the stream. The generator moves only as far as is read if an iterator, a
 * spliterator or {@code concat} is used, if a step throws, or if {@code parallel()} or {@code
 * sequential()} follows the limit. A {@code flatMap} before the limit may be buffered one inner
 * stream at a time. And a sum of doubles has the last digits of a sequential sum.
 *
 * <p>Streams are ordered, and the JDK buffers stateful steps of ordered, parallel streams. So
 * {@code parallel().distinct()} cannot end on the endless {@link #splits()} or {@link #rngs()}: add
 * {@code unordered()}. Do the same for any other parallel pipeline that runs out of memory, as
 * {@code dropWhile}, a very long {@code takeWhile} or a {@code limit} of large objects can.
 *
 * <p>Java serialization writes the {@linkplain #save saved place}, and refuses a damaged one. Kryo
 * writes the fields, with no checksum. This is the only class to register, and it needs no {@code
 * --add-opens} on the class path. Kryo cannot write the views as a Random. {@code Kryo.copy} works
 * only where registration is not required, and {@code copyShallow} makes two generators share one
 * cache, so use {@link #copy}.
 *
 * <p>A call that throws, an {@link Error} too, leaves the generator where it was. Not thread-safe,
 * except that threads may call {@link #substream} on one generator at once.
 *
 * @since 1.1.0
 */
public final class OcaRandom implements SplittableGenerator, JumpableGenerator, Serializable {
  private static final long serialVersionUID = 1;
  private static final int SPLIT_LONGS = 4;

  /** The keystream makes this much at a time, and it stays in the first-level cache. */
  private static final int TILE_BYTES = 8192;

  /** A new tile must be cleared and cached, so a short call is faster if it refills a small one. */
  private static final int SMALL_TILE_BYTES = 2048;

  /** The most longs that such a short call takes. */
  private static final int MOST_FOR_A_SMALL_TILE = 2048;

  /** For fewer numbers, single draws are faster than a copy from the cache. */
  private static final int FEWEST_TO_COPY = 12;

  /** Fewer numbers do not repay the making of a tile. */
  private static final int FEWEST_FOR_A_TILE = 256;

  /** A normal value gains more from a tile, so fewer repay it. */
  private static final int FEWEST_NORMALS_FOR_A_TILE = 32;

  /** The size that the JDK takes for that of an endless stream. */
  private static final long ENDLESS = Long.MAX_VALUE;

  // Kryo writes these six by reflection, so their names and types are a stored format. The key is
  // no array, because Kryo would want that class registered too.
  private final long key0;
  private final long key1;
  private final long key2;
  private final long key3;

  // These change only after the last thing in a call that can throw.
  private long index;
  private long position;

  /** A cache, made at the first draw. */
  private transient @Nullable SubstreamCache source;

  private OcaRandom(byte[] key, long index, long position) {
    ByteBuffer words = ByteBuffer.wrap(key);
    key0 = words.getLong();
    key1 = words.getLong();
    key2 = words.getLong();
    key3 = words.getLong();
    this.index = index;
    this.position = position;
  }

  /** For Kryo, which then sets the fields. */
  @SuppressWarnings("UnusedMethod")
  private OcaRandom() {
    this(new byte[RawKey.BYTES], 0, 0);
  }

  byte[] key() {
    ByteBuffer key = ByteBuffer.allocate(RawKey.BYTES);
    return key.putLong(key0).putLong(key1).putLong(key2).putLong(key3).array();
  }

  long index() {
    return index;
  }

  /** Returns a long of this substream, and does not move. */
  long at(long where) {
    return source().at(this, where);
  }

  private SubstreamCache source() {
    if (source == null) {
      source = new SubstreamCache();
    }
    return source;
  }

  /** Returns tiles for one call, which takes {@code longs} from a position on. It does not move. */
  Tiles tiles(long start, long longs) {
    return new Tiles(longs, longs <= MOST_FOR_A_SMALL_TILE ? SMALL_TILE_BYTES : TILE_BYTES) {
      private long next = start;

      @Override
      void draw(byte[] tile, int length) {
        source().read(OcaRandom.this, next, tile, length);
        next += length / Long.BYTES;
      }
    };
  }

  /**
   * Returns the start of substream 0, whose bytes are those of {@code OcaProvider.seededRandom}.
   */
  public static OcaRandom seeded(byte[] seed) {
    KeystreamSelfTest.shared().require();
    return new OcaRandom(Jdk.sha256().digest(seed), 0, 0);
  }

  /** As {@link #seeded(byte[])}, with the seed's 8 bytes in little-endian order. */
  public static OcaRandom seeded(long seed) {
    return seeded(littleEndian(1).putLong(seed).array());
  }

  /**
   * Returns a generator at a place that {@link #save} gave, in this or an earlier release.
   *
   * @throws IllegalArgumentException if the bytes are damaged, or are something else
   */
  public static OcaRandom restore(byte[] saved) {
    KeystreamSelfTest.shared().require();
    SavedPlace place = SavedPlace.decode(saved);
    return new OcaRandom(place.key(), place.index(), place.position());
  }

  /** Returns this place as 57 bytes. They give away every value of the seed, as the seed does. */
  public byte[] save() {
    return new SavedPlace(key(), index, position).encode();
  }

  private Object writeReplace() {
    return new SerializedPlace(save());
  }

  @SuppressWarnings("UnusedVariable") // Serialization fixes the signature.
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("an OcaRandom is serialized as its saved place");
  }

  /**
   * Returns a view for APIs that need a {@link Random}. It draws from this generator's position and
   * gives this generator's values. Its {@code setSeed} throws UnsupportedOperationException. Unlike
   * other Randoms, it is not thread-safe. Its {@code nextGaussian} and {@code nextExponential}
   * depend on the JDK, so prefer {@link #asPortableRandom}.
   *
   * @since 1.2.0
   */
  public Random asRandom() {
    return new RandomView(this);
  }

  /**
   * Returns a view like that of {@link #asRandom}, on which every method that Java 17's Random has
   * gives the same values on every JDK. Its {@code nextGaussian} is {@link #nextNormal()}, with the
   * same checks of a mean and a deviation. Its {@code nextExponential} is {@code
   * -StrictMath.log1p(-nextDouble())}. Each takes one long.
   *
   * @since 1.4.0
   */
  public Random asPortableRandom() {
    return new PortableView(this);
  }

  /**
   * Returns a new generator at the start of a substream of the same seed. Neither what this one has
   * drawn nor its own substream matters; for a tree of generators, use {@link #split()}.
   *
   * @throws IllegalArgumentException if the index is negative
   */
  public OcaRandom substream(long index) {
    if (index < 0) {
      throw new IllegalArgumentException("a substream's index is 0 or more, not " + index);
    }
    return new OcaRandom(key(), index, 0);
  }

  /** Returns how many longs of this substream lie behind the generator. */
  public long position() {
    return position;
  }

  /**
   * Moves by a number of longs of either sign, in time logarithmic in the distance.
   *
   * @throws IllegalArgumentException if that leaves the range 0 to 2^49
   */
  public void skip(long longs) {
    if (longs < -position || longs > SubstreamCache.LENGTH - position) {
      throw new IllegalArgumentException(
          "skipping "
              + longs
              + " longs from position "
              + position
              + " leaves the substream, 0 to 2^49");
    }
    position += longs;
  }

  @Override
  public long nextLong() {
    long value = at(position);
    position++;
    return value;
  }

  /**
   * Steps back over the last long, and returns it.
   *
   * @throws IllegalStateException at position 0
   */
  public long previousLong() {
    long value = at(position - 1);
    position--;
    return value;
  }

  private long draw(ValueKind kind) {
    long value = kind.at(this, position);
    position += kind.longs;
    return value;
  }

  @Override
  public long nextLong(long bound) {
    return nextLong(0, bound);
  }

  @Override
  public long nextLong(long origin, long bound) {
    return draw(ValueKind.longs(origin, bound));
  }

  @Override
  public int nextInt() {
    return (int) (nextLong() >> 32);
  }

  @Override
  public int nextInt(int bound) {
    return nextInt(0, bound);
  }

  @Override
  public int nextInt(int origin, int bound) {
    return (int) draw(ValueKind.ints(origin, bound));
  }

  @Override
  public boolean nextBoolean() {
    return nextLong() < 0;
  }

  @Override
  public float nextFloat() {
    return (float) (nextLong() >>> 40) * 0x1.0p-24f;
  }

  @Override
  public float nextFloat(float bound) {
    return nextFloat(0, bound);
  }

  @Override
  public float nextFloat(float origin, float bound) {
    float value = ValueKind.nextFloat(this, position, origin, bound);
    position++;
    return value;
  }

  @Override
  public double nextDouble() {
    double value = ValueKind.unit(at(position));
    position++;
    return value;
  }

  @Override
  public double nextDouble(double bound) {
    return nextDouble(0, bound);
  }

  @Override
  public double nextDouble(double origin, double bound) {
    double value = Double.longBitsToDouble(ValueKind.doubles(origin, bound).at(this, position));
    position++;
    return value;
  }

  /** Fills the array with longs in little-endian order. The rest of a last, partial one is lost. */
  @Override
  public void nextBytes(byte[] bytes) {
    long longs = (bytes.length + Long.BYTES - 1L) / Long.BYTES;
    checkRemaining(longs, 1);
    source().read(this, position, bytes, bytes.length);
    position += longs;
  }

  /**
   * Fills the array with the next values of {@link #nextLong()}, several times faster than a loop.
   *
   * @throws IllegalStateException if the substream has fewer left
   * @since 1.3.0
   */
  public void fill(long[] values) {
    long start = position;
    if (values.length < FEWEST_TO_COPY) {
      for (int i = 0; i < values.length; i++) {
        values[i] = at(start + i);
      }
    } else if (values.length < FEWEST_FOR_A_TILE) {
      checkRemaining(values.length, 1);
      source().copy(this, start, values);
    } else {
      checkRemaining(values.length, 1);
      tiles(start, values.length).fill(values, values.length);
    }
    position = start + values.length;
  }

  /**
   * Fills the array with the next values of {@link #nextDouble()}, which are from 0 up to 1.
   *
   * @throws IllegalStateException if the substream has fewer left
   * @since 1.3.0
   */
  public void fill(double[] values) {
    long start = position;
    if (values.length < FEWEST_TO_COPY) {
      for (int i = 0; i < values.length; i++) {
        values[i] = ValueKind.unit(at(start + i));
      }
    } else if (values.length < FEWEST_FOR_A_TILE) {
      checkRemaining(values.length, 1);
      source().copy(this, start, values);
    } else {
      checkRemaining(values.length, 1);
      tiles(start, values.length).fill(values);
    }
    position = start + values.length;
  }

  /**
   * Fills the array with the next values of {@link #nextInt(int, int)}, faster than a loop.
   *
   * @throws IllegalArgumentException unless the origin is below the bound
   * @throws IllegalStateException if the substream has fewer left
   * @since 1.4.0
   */
  public void fill(int[] values, int origin, int bound) {
    ValueKind kind = ValueKind.ints(origin, bound);
    checkRemaining(values.length, 1);
    if (values.length < FEWEST_FOR_A_TILE) {
      for (int i = 0; i < values.length; i++) {
        values[i] = (int) kind.at(this, position + i);
      }
    } else {
      tiles(position, values.length).fill(values, origin, bound);
    }
    position += values.length;
  }

  /**
   * Fills the array with the next values of {@link #nextNormal()}, bit for bit, and faster than a
   * loop.
   *
   * @throws IllegalStateException if the substream has fewer left
   * @since 1.4.0
   */
  public void fillNormals(double[] values) {
    checkRemaining(values.length, 1);
    if (values.length < FEWEST_NORMALS_FOR_A_TILE) {
      for (int i = 0; i < values.length; i++) {
        values[i] = Normal.of(at(position + i));
      }
    } else {
      tiles(position, values.length).fillNormals(values);
    }
    position += values.length;
  }

  private void checkRemaining(long values, int longsEach) {
    if (values * longsEach > SubstreamCache.LENGTH - position || values > SubstreamCache.LENGTH) {
      throw new IllegalStateException(
          "substream "
              + index
              + " has "
              + (SubstreamCache.LENGTH - position)
              + " longs left before its end at 2^49, which is too few; go on in another");
    }
  }

  /**
   * Returns a standard normal value. It takes exactly one long, so it can be skipped and stepped
   * back over, and it is the same on every JDK. No value is further than 8.21 from 0.
   *
   * @since 1.2.0
   */
  public double nextNormal() {
    double value = Normal.of(at(position));
    position++;
    return value;
  }

  /**
   * Returns {@code mean + deviation * nextNormal()}.
   *
   * @throws IllegalArgumentException unless both are finite and the deviation is 0 or more
   * @since 1.2.0
   */
  public double nextNormal(double mean, double deviation) {
    if (!(Double.isFinite(mean) && Double.isFinite(deviation) && deviation >= 0)) {
      throw new IllegalArgumentException(
          "the mean "
              + mean
              + " must be finite, and the deviation "
              + deviation
              + " finite and 0 or more");
    }
    return mean + deviation * nextNormal();
  }

  /**
   * Returns the next values of {@link #nextNormal()}, as a stream that may run in parallel.
   *
   * @throws IllegalArgumentException if the size is negative
   * @throws IllegalStateException if the substream has too few longs left
   * @since 1.2.0
   */
  public DoubleStream normals(long size) {
    return doubles(ValueKind.normals(), size);
  }

  /**
   * Returns the JDK's normal value. How many longs that takes varies, and differs between JDKs, so
   * every later value can differ too. Prefer {@link #nextNormal()}.
   */
  @Override
  public double nextGaussian() {
    Draws draws = new Draws();
    return draws.commit(draws.nextGaussian());
  }

  /**
   * Depends on the JDK, as {@link #nextGaussian()} does. Prefer {@link #nextNormal(double,
   * double)}.
   */
  @Override
  public double nextGaussian(double mean, double deviation) {
    Draws draws = new Draws();
    return draws.commit(draws.nextGaussian(mean, deviation));
  }

  @Override
  public double nextExponential() {
    Draws draws = new Draws();
    return draws.commit(draws.nextExponential());
  }

  /**
   * Gives the next longs to one of the JDK's methods. The generator moves only once that method has
   * returned.
   */
  private final class Draws implements RandomGenerator {
    private long next = position;

    @Override
    public long nextLong() {
      return at(next++);
    }

    double commit(double value) {
      position = next;
      return value;
    }
  }

  @Override
  public LongStream longs() {
    return longs(ENDLESS);
  }

  @Override
  public LongStream longs(long size) {
    return longs(ValueKind.topBits(Long.SIZE), size);
  }

  @Override
  public LongStream longs(long origin, long bound) {
    return longs(ENDLESS, origin, bound);
  }

  @Override
  public LongStream longs(long size, long origin, long bound) {
    return longs(ValueKind.longs(origin, bound), size);
  }

  private LongStream longs(ValueKind kind, long size) {
    return movePast(values(kind, size), kind, size);
  }

  @Override
  public IntStream ints() {
    return ints(ENDLESS);
  }

  @Override
  public IntStream ints(long size) {
    return ints(ValueKind.topBits(Integer.SIZE), size);
  }

  @Override
  public IntStream ints(int origin, int bound) {
    return ints(ENDLESS, origin, bound);
  }

  @Override
  public IntStream ints(long size, int origin, int bound) {
    return ints(ValueKind.ints(origin, bound), size);
  }

  private IntStream ints(ValueKind kind, long size) {
    return movePast(values(kind, size).mapToInt(Math::toIntExact), kind, size);
  }

  @Override
  public DoubleStream doubles() {
    return doubles(ENDLESS);
  }

  @Override
  public DoubleStream doubles(long size) {
    return doubles(ValueKind.units(), size);
  }

  @Override
  public DoubleStream doubles(double origin, double bound) {
    return doubles(ENDLESS, origin, bound);
  }

  @Override
  public DoubleStream doubles(long size, double origin, double bound) {
    return doubles(ValueKind.doubles(origin, bound), size);
  }

  private DoubleStream doubles(ValueKind kind, long size) {
    DoubleStream stream =
        size == ENDLESS
            ? values(kind, size).mapToDouble(Double::longBitsToDouble)
            : StreamSupport.doubleStream(sized(kind, size).asDoubles(), false);
    return movePast(stream, kind, size);
  }

  private LongStream values(ValueKind kind, long size) {
    return size == ENDLESS
        ? Plan.hold(ValueSpliterator.endless(() -> draw(kind)))
        : StreamSupport.longStream(sized(kind, size), false);
  }

  private ValueSpliterator sized(ValueKind kind, long size) {
    checkSize(size);
    checkRemaining(size, kind.longs);
    return new ValueSpliterator(copy(), kind, position, size);
  }

  private <S> S movePast(S stream, ValueKind kind, long size) {
    position += size == ENDLESS ? 0 : size * kind.longs;
    return stream;
  }

  private static void checkSize(long size) {
    if (size < 0) {
      throw new IllegalArgumentException("a stream's size is 0 or more, not " + size);
    }
  }

  @Override
  public OcaRandom copy() {
    return new OcaRandom(key(), index, position);
  }

  /**
   * Moves to the same position in the next substream. The generators of {@code jumps()} thus draw
   * from the same substreams as {@link #substream}: use one way or the other.
   *
   * @throws IllegalStateException in the last substream
   */
  @Override
  public void jump() {
    index = later(1);
    source = null;
  }

  /** Gives this place and the same in the next substreams, and moves past them all at once. */
  @Override
  public Stream<RandomGenerator> jumps(long size) {
    checkSize(size);
    if (size == ENDLESS) {
      return jumps();
    }
    OcaRandom first = copy();
    long after = later(size);
    Stream<RandomGenerator> copies =
        LongStream.range(0, size)
            .mapToObj(k -> new OcaRandom(first.key(), first.later(k), first.position));
    index = after;
    source = null;
    return copies;
  }

  @Override
  public Stream<RandomGenerator> jumps() {
    return Plan.holdGenerators(ValueSpliterator.endless(() -> 0).mapToObj(unused -> copyAndJump()));
  }

  private long later(long substreams) {
    if (substreams > Long.MAX_VALUE - index) {
      throw new IllegalStateException("no substream comes after number 2^63 - 1");
    }
    return index + substreams;
  }

  /** Returns 2^49, the length of a substream. */
  @Override
  public double jumpDistance() {
    return (double) SubstreamCache.LENGTH;
  }

  /** Returns a generator whose seed is the next 32 bytes of this one. */
  @Override
  public OcaRandom split() {
    return split(this);
  }

  /** Returns a generator whose seed is the next four longs of {@code from}, each little-endian. */
  @Override
  public OcaRandom split(SplittableGenerator from) {
    OcaRandom child = seeded(seedFrom(from));
    movePastSeed(from);
    return child;
  }

  @Override
  public Stream<SplittableGenerator> splits(long size) {
    return splits(size, this);
  }

  @Override
  public Stream<SplittableGenerator> splits(SplittableGenerator from) {
    return splits(Long.MAX_VALUE, from);
  }

  /**
   * Takes four longs of {@code from}, once. They and then k, all little-endian, are the seed of
   * generator k, so a parallel stream gives the same generators.
   */
  @Override
  public Stream<SplittableGenerator> splits(long size, SplittableGenerator from) {
    checkSize(size);
    byte[] seed = seedFrom(from);
    Stream<SplittableGenerator> children =
        LongStream.range(0, size)
            .mapToObj(k -> seeded(littleEndian(SPLIT_LONGS + 1).put(seed).putLong(k).array()));
    movePastSeed(from);
    return children;
  }

  /** Returns the generators of {@link #splits()}. */
  @Override
  public Stream<RandomGenerator> rngs() {
    return rngs(Long.MAX_VALUE);
  }

  /** Returns the generators of {@link #splits(long)}. */
  @Override
  public Stream<RandomGenerator> rngs(long size) {
    OcaRandom from = copy();
    Stream<RandomGenerator> children = splits(size, from).map(child -> child);
    position = from.position;
    return children;
  }

  /**
   * Reads an OcaRandom without moving it. {@link #movePastSeed} moves it once nothing else can
   * fail.
   */
  private static byte[] seedFrom(SplittableGenerator from) {
    ByteBuffer seed = ByteBuffer.allocate(SPLIT_LONGS * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < SPLIT_LONGS; i++) {
      seed.putLong(from instanceof OcaRandom own ? own.at(own.position + i) : from.nextLong());
    }
    return seed.array();
  }

  private static void movePastSeed(SplittableGenerator from) {
    if (from instanceof OcaRandom own) {
      own.position += SPLIT_LONGS;
    }
  }

  private static ByteBuffer littleEndian(int longs) {
    return ByteBuffer.allocate(longs * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  }
}
