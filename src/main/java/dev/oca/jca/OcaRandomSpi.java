package dev.oca.jca;

import dev.oca.engine.generator.DefaultGenerator;
import dev.oca.engine.generator.Generator;
import dev.oca.engine.generator.GeneratorParameters;
import dev.oca.engine.generator.GeneratorSelfTest;
import dev.oca.engine.jdk.Jdk;
import dev.oca.engine.keystream.DrivingPair;
import dev.oca.random.OcaRandomParameters;
import java.security.DrbgParameters;
import java.security.SecureRandomParameters;
import java.security.SecureRandomSpi;
import org.jspecify.annotations.Nullable;

/**
 * SecureRandom "OCA". Serialization writes the parameters and none of the state.
 *
 * <p>Where OCA is the default, an instance with no parameters draws from the shared generator. It
 * takes one of its own before it adds input, so that no caller makes the others drop their buffers.
 */
final class OcaRandomSpi extends SecureRandomSpi {
  private static final long serialVersionUID = 1;

  private final boolean predictionResistant;
  private final byte @Nullable [] personalization;

  /**
   * Null for the default pair. A generator serialized by 1.0.0 lacks this field, and so gets null.
   */
  private final @Nullable String pair;

  /** Null while this instance may share. Once set, it stays. */
  private transient volatile @Nullable Generator own;

  /** Set once the instance has asked whether OCA is the default, and will not share. */
  private transient volatile boolean neverShares;

  /** Creates a plain instance, with no work: much code makes one for every token. */
  private OcaRandomSpi() {
    predictionResistant = false;
    personalization = null;
    pair = null;
  }

  private OcaRandomSpi(
      boolean predictionResistant, byte @Nullable [] personalization, @Nullable String pair) {
    this.predictionResistant = predictionResistant;
    this.personalization = personalization;
    this.pair = pair;
    GeneratorParameters.add(own(), personalization);
  }

  static OcaRandomSpi create(@Nullable Object parameters) {
    if (parameters == null) {
      return new OcaRandomSpi();
    }
    if (parameters instanceof DrbgParameters.Instantiation wanted) {
      GeneratorParameters.checkStrength(wanted.getStrength());
      return new OcaRandomSpi(
          wanted.getCapability().supportsPredictionResistance(),
          wanted.getPersonalizationString(),
          null);
    }
    // Tested last: a class loader that a container has stopped cannot load OcaRandomParameters.
    if (parameters instanceof OcaRandomParameters own) {
      return new OcaRandomSpi(false, null, own.getPair());
    }
    throw GeneratorParameters.unsupported(
        parameters, "OcaRandomParameters or DrbgParameters.instantiation(...)");
  }

  private Generator own() {
    Generator generator = own;
    if (generator != null) {
      return generator;
    }
    generator =
        DefaultGenerator.newGenerator(
            pair == null ? DrivingPair.standard() : DrivingPair.named(pair));
    synchronized (this) {
      if (own == null) {
        own = generator;
      }
      return own;
    }
  }

  /**
   * The generator to draw from. A constructor could not ask whether OCA is the default, since
   * asking makes another instance.
   */
  private Generator source() {
    if (!neverShares) {
      DefaultGenerator.detectDefault();
      Generator shared = DefaultGenerator.shared();
      if (shared != null && own == null) {
        return shared;
      }
      neverShares = true;
    }
    return own();
  }

  @Override
  protected void engineSetSeed(byte[] seed) {
    own().addInput(seed);
  }

  @Override
  protected void engineNextBytes(byte[] bytes) {
    Generator generator = source();
    if (predictionResistant) {
      generator.reseed();
    }
    generator.nextBytes(bytes);
  }

  @Override
  protected void engineNextBytes(byte[] bytes, SecureRandomParameters parameters) {
    if (GeneratorParameters.addsInput(parameters)) {
      own();
    }
    GeneratorParameters.nextBytes(source(), bytes, parameters);
  }

  @Override
  protected byte[] engineGenerateSeed(int length) {
    return Jdk.entropy(length);
  }

  @Override
  protected void engineReseed(@Nullable SecureRandomParameters parameters) {
    GeneratorParameters.reseed(own(), parameters);
  }

  @Override
  protected SecureRandomParameters engineGetParameters() {
    return pair == null
        ? GeneratorParameters.describe(predictionResistant, personalization)
        : new OcaRandomParameters(pair);
  }

  @Override
  public String toString() {
    return "OCA";
  }

  private Object readResolve() {
    GeneratorSelfTest.shared().require();
    return new OcaRandomSpi(predictionResistant, personalization, pair);
  }
}
