package dev.oca.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.OcaProvider;
import dev.oca.random.OcaRandom;
import dev.oca.random.OcaRandomParameters;
import dev.oca.reference.Reference;
import dev.oca.stream.KeyFile;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.AlgorithmParameters;
import java.security.SecureRandom;
import javax.crypto.Cipher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that 1.1.0 wrote. They must open in every later release, so never regenerate them. */
class SecondReleaseTest {
  private static final Path FILES = FixturesTest.V1.resolve("written-by-1.1.0");

  @Test
  void itsStreamVectorsAndShardOpen(@TempDir Path folder) {
    assertArrayEquals(
        Reference.message(100),
        Run.of("decrypt", "-k", FILES.resolve("key.txt"), FILES.resolve("key.oca")).bytes);
    assertTrue(Run.of("vectors", FILES.resolve("vectors")).ok().endsWith(" passed, 0 failed"));
    Path fresh = folder.resolve("fresh.json");
    Run.of("census", "-d", 7, "--field", 3, "--shard", "2/2", "-o", fresh).ok();
    assertEquals(
        Run.line("census -d 7 --field 3").ok(),
        Run.of("merge", FILES.resolve("ternary-shard-1.json"), fresh).ok());
  }

  @ParameterizedTest
  @CsvSource({"OCA, pair", "OCA-GMAC, aead"})
  void itsMessagesOpenWithTheirParameters(String algorithm, String name) throws Exception {
    AlgorithmParameters parameters = AlgorithmParameters.getInstance(algorithm, new OcaProvider());
    parameters.init(Files.readAllBytes(FILES.resolve(name + ".der")));
    Cipher cipher = Cipher.getInstance(algorithm, new OcaProvider());
    cipher.init(Cipher.DECRYPT_MODE, KeyFile.read(FILES.resolve("key.txt")), parameters);
    assertArrayEquals(
        Reference.message(100), cipher.doFinal(Files.readAllBytes(FILES.resolve(name + ".bin"))));
  }

  @Test
  void itsSavedPlaceGoesOn() throws Exception {
    byte[] next = new byte[16];
    OcaRandom.restore(Files.readAllBytes(FILES.resolve("place.bin"))).nextBytes(next);
    assertArrayEquals(Reference.substream(new byte[] {1}, 3, 1L << 40, 16), next);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "pair", "class"})
  void itsSerializedGeneratorsOpen(String name) throws Exception {
    try (ObjectInputStream in =
        new ObjectInputStream(Files.newInputStream(FILES.resolve(name + ".ser")))) {
      SecureRandom random = (SecureRandom) in.readObject();
      assertNotEquals(random.nextLong(), random.nextLong());
      assertEquals(
          name.equals("pair"),
          random.getParameters() instanceof OcaRandomParameters on && on.getPair().equals("d33-1"));
    }
  }
}
