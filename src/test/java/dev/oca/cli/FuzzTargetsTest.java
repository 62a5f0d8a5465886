package dev.oca.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.reference.Reference;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the fuzz targets working, with a few seeded mutations of each seed. */
class FuzzTargetsTest {
  static List<String> targets() {
    return FuzzTargets.NAMES;
  }

  @ParameterizedTest
  @MethodSource("targets")
  void seedsAreAcceptedAndMutantsRaiseOnlyDocumentedExceptions(String target) throws Exception {
    Random random = new Random(1);
    List<byte[]> seeds = FuzzTargets.seeds(target);
    for (byte[] seed : seeds) {
      assertTrue(FuzzTargets.accepts(target, seed));
    }
    int refused = 0;
    for (int i = 0; i < 300; i++) {
      byte[] seed = seeds.get(i % seeds.size());
      refused +=
          FuzzTargets.accepts(target, Reference.flip(seed, random.nextInt(8 * seed.length)))
              ? 0
              : 1;
    }
    assertTrue(refused > 0);
  }
}
