package dev.oca.jca;

import dev.oca.engine.generator.Ranges;
import dev.oca.engine.keystream.KeystreamSelfTest;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.security.SecureRandom;
import java.security.SecureRandomSpi;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** The reproducible generator as a SecureRandom. */
public final class SeededRandom extends SecureRandom {
  private static final long serialVersionUID = 1;
  private static final String NAME = "OCA-Seeded";

  /** Creates the generator. It names no provider, so SecureRandom locks around each call. */
  public SeededRandom(byte[] seed) {
    super(new Spi(seed), null);
  }

  @Override
  public String getAlgorithm() {
    return NAME;
  }

  /** Random's formula, in one draw: an error between two would shift every later value. */
  @Override
  public long nextLong() {
    long words = nextWords();
    return (words & 0xffff_ffff_0000_0000L) + (int) words;
  }

  /**
   * In one draw, as {@link #nextLong} is. For each of its parts, SecureRandom takes the top bits of
   * four bytes.
   */
  @Override
  public double nextDouble() {
    long words = nextWords();
    return (double) (((words >>> 38) << 27) + ((int) words >>> 5)) * 0x1.0p-53;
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

  /** Calls nothing after the draw, so that nothing can fail after it. */
  private long nextWords() {
    byte[] bytes = new byte[Long.BYTES];
    nextBytes(bytes);
    long words = 0;
    for (byte next : bytes) {
      words = words << 8 | (next & 0xff);
    }
    return words;
  }

  private static final class Spi extends SecureRandomSpi {
    private static final long serialVersionUID = 1;

    private final transient SeededKeystream keystream;

    Spi(byte[] seed) {
      KeystreamSelfTest.shared().require();
      keystream = new SeededKeystream(Objects.requireNonNull(seed));
    }

    @Override
    protected void engineSetSeed(byte[] seed) {
      keystream.mix(Objects.requireNonNull(seed));
    }

    @Override
    protected void engineNextBytes(byte[] bytes) {
      keystream.next(bytes);
    }

    @Override
    protected byte[] engineGenerateSeed(int length) {
      byte[] bytes = new byte[length];
      engineNextBytes(bytes);
      return bytes;
    }

    @Override
    public String toString() {
      return NAME;
    }

    @SuppressWarnings("UnusedVariable") // Serialization fixes the signature.
    private void writeObject(ObjectOutputStream out) throws NotSerializableException {
      throw new NotSerializableException(
          "a seeded OCA generator is not serializable; store its seed");
    }
  }
}
