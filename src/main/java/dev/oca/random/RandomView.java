package dev.oca.random;

import java.io.InvalidObjectException;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * An {@link OcaRandom} as a Random. Every method is passed on, since Random has formulas of its
 * own. Its name and field are a stored format.
 */
@SuppressWarnings("UnsynchronizedOverridesSynchronized") // The generator has no lock either.
sealed class RandomView extends Random permits PortableView {
  private static final long serialVersionUID = 1;

  final OcaRandom generator;

  RandomView(OcaRandom generator) {
    super(0);
    this.generator = generator;
  }

  final Object readResolve() throws InvalidObjectException {
    if (generator == null) {
      throw new InvalidObjectException("the view of an OcaRandom is damaged");
    }
    return this;
  }

  @Override
  public void setSeed(long seed) {
    // Random's constructor calls this, before the field is set.
    if (generator != null) {
      throw new UnsupportedOperationException(
          "a view of an OcaRandom cannot be seeded; make a view of OcaRandom.seeded(seed)");
    }
  }

  @Override
  public void nextBytes(byte[] bytes) {
    generator.nextBytes(bytes);
  }

  @Override
  public boolean nextBoolean() {
    return generator.nextBoolean();
  }

  @Override
  public int nextInt() {
    return generator.nextInt();
  }

  @Override
  public int nextInt(int bound) {
    return generator.nextInt(bound);
  }

  @Override
  public int nextInt(int origin, int bound) {
    return generator.nextInt(origin, bound);
  }

  @Override
  public long nextLong() {
    return generator.nextLong();
  }

  @Override
  public long nextLong(long bound) {
    return generator.nextLong(bound);
  }

  @Override
  public long nextLong(long origin, long bound) {
    return generator.nextLong(origin, bound);
  }

  @Override
  public float nextFloat() {
    return generator.nextFloat();
  }

  @Override
  public float nextFloat(float bound) {
    return generator.nextFloat(bound);
  }

  @Override
  public float nextFloat(float origin, float bound) {
    return generator.nextFloat(origin, bound);
  }

  @Override
  public double nextDouble() {
    return generator.nextDouble();
  }

  @Override
  public double nextDouble(double bound) {
    return generator.nextDouble(bound);
  }

  @Override
  public double nextDouble(double origin, double bound) {
    return generator.nextDouble(origin, bound);
  }

  @Override
  public double nextGaussian() {
    return generator.nextGaussian();
  }

  @Override
  public double nextGaussian(double mean, double deviation) {
    return generator.nextGaussian(mean, deviation);
  }

  @Override
  public double nextExponential() {
    return generator.nextExponential();
  }

  @Override
  public IntStream ints() {
    return generator.ints();
  }

  @Override
  public IntStream ints(long size) {
    return generator.ints(size);
  }

  @Override
  public IntStream ints(int origin, int bound) {
    return generator.ints(origin, bound);
  }

  @Override
  public IntStream ints(long size, int origin, int bound) {
    return generator.ints(size, origin, bound);
  }

  @Override
  public LongStream longs() {
    return generator.longs();
  }

  @Override
  public LongStream longs(long size) {
    return generator.longs(size);
  }

  @Override
  public LongStream longs(long origin, long bound) {
    return generator.longs(origin, bound);
  }

  @Override
  public LongStream longs(long size, long origin, long bound) {
    return generator.longs(size, origin, bound);
  }

  @Override
  public DoubleStream doubles() {
    return generator.doubles();
  }

  @Override
  public DoubleStream doubles(long size) {
    return generator.doubles(size);
  }

  @Override
  public DoubleStream doubles(double origin, double bound) {
    return generator.doubles(origin, bound);
  }

  @Override
  public DoubleStream doubles(long size, double origin, double bound) {
    return generator.doubles(size, origin, bound);
  }
}
