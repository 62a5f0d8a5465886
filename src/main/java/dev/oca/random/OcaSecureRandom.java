package dev.oca.random;

import dev.oca.engine.generator.Generator;
import dev.oca.engine.generator.GeneratorParameters;
import dev.oca.engine.generator.GeneratorSelfTest;
import dev.oca.engine.generator.Ranges;
import dev.oca.engine.jdk.Jdk;
import dev.oca.engine.keystream.DrivingPair;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.security.SecureRandomParameters;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/**
 * The generator of SecureRandom "OCA" as a class, with the same guarantees and much faster numbers.
 *
 * <pre>{@code
 * OcaSecureRandom random = new OcaSecureRandom();
 * long id = random.nextLong();
 * double[] values = new double[100_000];
 * random.fill(values);
 * }</pre>
 *
 * <p>A provider's generator makes every number from a new array, in a method that is final. This
 * one takes numbers straight from its buffer, and allocates only when it fills that again. It needs
 * no registered provider, and {@code getProvider} returns null. It is thread-safe: share one.
 * Serialization writes no state, and the copy seeds itself afresh.
 *
 * <p>It never watches the clock for a restored snapshot: see {@code OcaProvider.reseedAll}. It
 * takes {@link java.security.DrbgParameters} with a strength of up to 256 bits, and throws
 * IllegalArgumentException for other parameters, an empty range or a negative length.
 *
 * @since 1.1.0
 */
public final class OcaSecureRandom extends SecureRandom {
  private static final long serialVersionUID = 1;

  /** A request this long bypasses the generator's buffer. */
  private static final int TILE_BYTES = 32_768;

  /** For fewer numbers, a loop is faster. */
  private static final int FEWEST_FOR_A_TILE = 32;

  private final transient Generator generator;

  /**
   * Reaches RandomGenerator's default methods. Random overrides them with ones that allocate or
   * keep state.
   */
  private final transient RandomGenerator numbers;

  /**
   * Creates a generator that seeds itself from the operating system on first use.
   *
   * @throws java.security.ProviderException if the generator's self-test fails
   */
  public OcaSecureRandom() {
    super(null, null);
    GeneratorSelfTest.shared().require();
    generator = new Generator(DrivingPair.standard());
    numbers =
        new RandomGenerator() {
          @Override
          public long nextLong() {
            return generator.nextLong();
          }

          @Override
          public int nextInt() {
            return generator.nextInt();
          }
        };
  }

  @Override
  public long nextLong() {
    return generator.nextLong();
  }

  @Override
  public int nextInt() {
    return generator.nextInt();
  }

  @Override
  public int nextInt(int bound) {
    return numbers.nextInt(bound);
  }

  @Override
  public boolean nextBoolean() {
    return numbers.nextBoolean();
  }

  @Override
  public float nextFloat() {
    return numbers.nextFloat();
  }

  @Override
  public double nextDouble() {
    return numbers.nextDouble();
  }

  /**
   * Fills the array with values of {@link #nextLong()}, several times faster than a loop.
   *
   * @since 1.3.0
   */
  public void fill(long[] values) {
    if (values.length < FEWEST_FOR_A_TILE) {
      for (int i = 0; i < values.length; i++) {
        values[i] = nextLong();
      }
      return;
    }
    Tiles tiles = tiles(values.length);
    try {
      tiles.fill(values, values.length);
    } finally {
      tiles.wipe();
    }
  }

  /**
   * Fills the array with values of {@link #nextDouble()}, which are from 0 up to 1.
   *
   * @since 1.3.0
   */
  public void fill(double[] values) {
    if (values.length < FEWEST_FOR_A_TILE) {
      for (int i = 0; i < values.length; i++) {
        values[i] = nextDouble();
      }
      return;
    }
    Tiles tiles = tiles(values.length);
    try {
      tiles.fill(values);
    } finally {
      tiles.wipe();
    }
  }

  /** The last tile may be longer than needed. Its spare bytes are wiped, and never served. */
  private Tiles tiles(int longs) {
    return new Tiles(longs, TILE_BYTES) {
      @Override
      void draw(byte[] tile, int length) {
        generator.nextBytes(tile);
      }
    };
  }

  @Override
  public float nextFloat(float origin, float bound) {
    Ranges.check(origin, bound);
    return Ranges.scale(nextFloat(), origin, bound);
  }

  @Override
  public double nextDouble(double origin, double bound) {
    Ranges.check(origin, bound);
    return Ranges.scale(nextDouble(), origin, bound);
  }

  @Override
  public DoubleStream doubles(double origin, double bound) {
    return doubles().map(Ranges.scaling(origin, bound));
  }

  @Override
  public DoubleStream doubles(long size, double origin, double bound) {
    return doubles(size).map(Ranges.scaling(origin, bound));
  }

  /** Unlike Random's, this keeps no second value for the next call, which a reseed would miss. */
  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized") // There is no state to lock.
  public double nextGaussian() {
    return numbers.nextGaussian();
  }

  @Override
  public void nextBytes(byte[] bytes) {
    generator.nextBytes(bytes);
  }

  @Override
  public void nextBytes(byte[] bytes, SecureRandomParameters parameters) {
    GeneratorParameters.nextBytes(generator, bytes, GeneratorParameters.required(parameters));
  }

  @Override
  public void setSeed(byte[] seed) {
    generator.addInput(seed);
  }

  /** Ignores 0, as SecureRandom does: Random's constructor calls this. */
  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized") // The generator locks.
  public void setSeed(long seed) {
    if (seed != 0) {
      setSeed(ByteBuffer.allocate(Long.BYTES).putLong(seed).array());
    }
  }

  @Override
  public byte[] generateSeed(int length) {
    if (length < 0) {
      throw new IllegalArgumentException("the length " + length + " is negative");
    }
    return Jdk.entropy(length);
  }

  @Override
  public void reseed() {
    generator.reseed();
  }

  @Override
  public void reseed(SecureRandomParameters parameters) {
    GeneratorParameters.reseed(generator, GeneratorParameters.required(parameters));
  }

  @Override
  public SecureRandomParameters getParameters() {
    return GeneratorParameters.describe(false, null);
  }

  @Override
  public String getAlgorithm() {
    return "OCA";
  }

  @Override
  public String toString() {
    return getAlgorithm();
  }

  private Object readResolve() {
    return new OcaSecureRandom();
  }
}
