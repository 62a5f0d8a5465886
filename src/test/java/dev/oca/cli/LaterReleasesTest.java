package dev.oca.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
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
import java.util.Random;
import java.util.random.RandomGenerator;
import javax.crypto.Cipher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that the releases after the first wrote. Never regenerate them. */
@ParameterizedClass
@ValueSource(strings = {"1.1.0", "1.2.0"})
class LaterReleasesTest {
  private final String release;
  private final Path files;

  LaterReleasesTest(String release) {
    this.release = release;
    files = FixturesTest.V1.resolve("written-by-" + release);
  }

  private Object deserialize(String name) throws Exception {
    try (ObjectInputStream in =
        new ObjectInputStream(Files.newInputStream(files.resolve(name + ".ser")))) {
      return in.readObject();
    }
  }

  private static void assertGoesOn(RandomGenerator random) {
    byte[] next = new byte[16];
    random.nextBytes(next);
    assertArrayEquals(Reference.substream(new byte[] {1}, 3, 1L << 40, 16), next);
  }

  @Test
  void aReleasesStreamVectorsAndShardOpen(@TempDir Path folder) {
    assertArrayEquals(
        Reference.message(100),
        Run.of("decrypt", "-k", files.resolve("key.txt"), files.resolve("key.oca")).bytes);
    assertTrue(Run.of("vectors", files.resolve("vectors")).ok().endsWith(" passed, 0 failed"));
    Path fresh = folder.resolve("fresh.json");
    Run.of("census", "-d", 7, "--field", 3, "--shard", "2/2", "-o", fresh).ok();
    assertEquals(
        Run.line("census -d 7 --field 3").ok(),
        Run.of("merge", files.resolve("ternary-shard-1.json"), fresh).ok());
  }

  @ParameterizedTest
  @CsvSource({"OCA, pair", "OCA-GMAC, aead"})
  void aReleasesMessagesOpenWithTheirParameters(String algorithm, String name) throws Exception {
    AlgorithmParameters parameters = AlgorithmParameters.getInstance(algorithm, new OcaProvider());
    parameters.init(Files.readAllBytes(files.resolve(name + ".der")));
    Cipher cipher = Cipher.getInstance(algorithm, new OcaProvider());
    cipher.init(Cipher.DECRYPT_MODE, KeyFile.read(files.resolve("key.txt")), parameters);
    assertArrayEquals(
        Reference.message(100), cipher.doFinal(Files.readAllBytes(files.resolve(name + ".bin"))));
  }

  @Test
  void aReleasesSavedPlaceGoesOn() throws Exception {
    assertGoesOn(OcaRandom.restore(Files.readAllBytes(files.resolve("place.bin"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "pair", "class"})
  void aReleasesSerializedGeneratorsOpen(String name) throws Exception {
    SecureRandom random = (SecureRandom) deserialize(name);
    assertNotEquals(random.nextLong(), random.nextLong());
    assertEquals(
        name.equals("pair"),
        random.getParameters() instanceof OcaRandomParameters on && on.getPair().equals("d33-1"));
  }

  @Test
  void aReleasesPassphraseStreamOpens() {
    assumeFalse(release.equals("1.1.0"), "no such file of 1.1.0 was kept");
    Path passphrase = FixturesTest.V1.resolve("passphrase.txt");
    assertArrayEquals(
        Reference.message(100),
        Run.of("decrypt", "--passphrase-file", passphrase, files.resolve("passphrase.oca")).bytes);
  }

  @Test
  void aReleasesSeededGeneratorGoesOnFromEachSerialForm() throws Exception {
    assumeFalse(release.equals("1.1.0"), "1.1.0 has no such forms");
    assertGoesOn((OcaRandom) deserialize("random"));
    assertGoesOn((Random) deserialize("random-view"));
    Kryo kryo = new Kryo();
    kryo.register(OcaRandom.class);
    assertGoesOn(
        kryo.readObject(
            new Input(Files.readAllBytes(files.resolve("random-kryo.bin"))), OcaRandom.class));
  }
}
