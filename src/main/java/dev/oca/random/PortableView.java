package dev.oca.random;

/**
 * A view with normal and exponential values of its own, in place of the JDK's. Its name is a stored
 * format.
 */
@SuppressWarnings("UnsynchronizedOverridesSynchronized") // The generator has no lock either.
final class PortableView extends RandomView {
  private static final long serialVersionUID = 1;

  PortableView(OcaRandom generator) {
    super(generator);
  }

  @Override
  public double nextGaussian() {
    return generator.nextNormal();
  }

  @Override
  public double nextGaussian(double mean, double deviation) {
    return generator.nextNormal(mean, deviation);
  }

  @Override
  public double nextExponential() {
    double value = -StrictMath.log1p(-ValueKind.unit(generator.at(generator.position())));
    // Moves only after the last thing that can fail.
    generator.skip(1);
    return value;
  }
}
