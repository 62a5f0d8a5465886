package dev.oca.engine.generator;

import java.security.DrbgParameters;
import java.security.DrbgParameters.Capability;
import java.security.SecureRandomParameters;
import org.jspecify.annotations.Nullable;

/** What {@link DrbgParameters} mean to a generator, for the service and the class alike. */
public final class GeneratorParameters {
  private static final int STRENGTH_BITS = 256;

  private GeneratorParameters() {}

  public static SecureRandomParameters describe(
      boolean predictionResistant, byte @Nullable [] personalization) {
    return DrbgParameters.instantiation(
        STRENGTH_BITS,
        predictionResistant ? Capability.PR_AND_RESEED : Capability.RESEED_ONLY,
        personalization);
  }

  public static void nextBytes(
      Generator generator, byte[] bytes, SecureRandomParameters parameters) {
    if (!(parameters instanceof DrbgParameters.NextBytes wanted)) {
      throw unsupported(parameters, "DrbgParameters.nextBytes(...)");
    }
    checkStrength(wanted.getStrength());
    if (wanted.getPredictionResistance()) {
      generator.reseed();
    }
    add(generator, wanted.getAdditionalInput());
    generator.nextBytes(bytes);
  }

  /** Whether {@link #nextBytes} would add input or entropy to its generator. */
  public static boolean addsInput(SecureRandomParameters parameters) {
    return parameters instanceof DrbgParameters.NextBytes wanted
        && (wanted.getPredictionResistance() || wanted.getAdditionalInput() != null);
  }

  public static void reseed(Generator generator, @Nullable SecureRandomParameters parameters) {
    if (parameters instanceof DrbgParameters.Reseed wanted) {
      add(generator, wanted.getAdditionalInput());
    } else if (parameters != null) {
      throw unsupported(parameters, "DrbgParameters.reseed(...)");
    }
    generator.reseed();
  }

  public static void add(Generator generator, byte @Nullable [] input) {
    if (input != null) {
      generator.addInput(input);
    }
  }

  /** Refuses null as SecureRandom does. */
  public static SecureRandomParameters required(@Nullable SecureRandomParameters parameters) {
    if (parameters == null) {
      throw new IllegalArgumentException("the parameters are null");
    }
    return parameters;
  }

  public static void checkStrength(int bits) {
    if (bits > STRENGTH_BITS) {
      throw new IllegalArgumentException(
          "OCA has a strength of 256 bits, less than the " + bits + " asked for");
    }
  }

  public static IllegalArgumentException unsupported(Object parameters, String supported) {
    return new IllegalArgumentException(
        "OCA takes " + supported + " here, not " + parameters.getClass().getName());
  }
}
