package dev.oca.engine.generator;

import dev.oca.engine.keystream.DrivingPair;
import dev.oca.engine.safety.SelfTest;
import java.security.DrbgParameters;
import org.jspecify.annotations.Nullable;

/** The known-answer test for the secure generator. It touches nothing outside {@code java.base}. */
public final class GeneratorSelfTest extends SelfTest {
  /** Not made by a static initialiser, which could fail for good. A race only repeats the test. */
  private static volatile @Nullable SelfTest shared;

  private GeneratorSelfTest() {
    super("SecureRandom OCA", "197ac9ad5d59a5c23c26226b5fa4c336ac7b7e6a1183e66aeac75628bad13923");
  }

  public static SelfTest shared() {
    SelfTest test = shared;
    if (test == null) {
      test = new GeneratorSelfTest();
      shared = test;
    }
    return test;
  }

  @Override
  protected byte[] compute() {
    Checkpoints.register();
    loadClasses();
    GeneratorCore core = new GeneratorCore(DrivingPair.standard());
    core.start(ascending(0, GeneratorCore.SEED_BYTES));
    byte[] out = new byte[32];
    core.batch(out, 0, 16);
    core.batch(out, 16, 16);
    return out;
  }

  /**
   * Loads every class that a generator can need. The JDK keeps generators for good, and a container
   * stops the loader of an undeployed application from loading more, even the JDK's own.
   */
  private static void loadClasses() {
    DefaultGenerator.loadClasses();
    Generator generator = DefaultGenerator.newGenerator(DrivingPair.standard());
    GeneratorParameters.reseed(generator, DrbgParameters.reseed(false, null));
    GeneratorParameters.nextBytes(
        generator, new byte[1], DrbgParameters.nextBytes(-1, false, null));
    GeneratorParameters.checkStrength(
        ((DrbgParameters.Instantiation) GeneratorParameters.describe(false, null)).getStrength());
    for (int length : new int[] {4, 16, 256}) {
      generator.nextBytes(new byte[length]);
    }
  }
}
