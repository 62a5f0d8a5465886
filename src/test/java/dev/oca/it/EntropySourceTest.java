package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oca.random.OcaSecureRandom;
import java.io.File;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.Security;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Which source OCA reads where there is no NativePRNG. Each child JVM has a file of zeros as its
 * {@code java.security.egd}, so a seed of zeros shows that the JDK's seed generator was used.
 *
 * <p>It needs no jar, and is a unit test so that scripts/check-windows runs it.
 */
class EntropySourceTest {
  /** A JDK for Windows has a module of this name, which hides this one. */
  private static final String MODULE =
      "module jdk.crypto.mscapi { exports standin; provides java.security.Provider with standin.Mscapi; }";

  private static final String PROVIDER =
      """
      package standin;

      public class Mscapi extends java.security.Provider {
        public Mscapi() {
          super("SunMSCAPI", "1", "");
          put("SecureRandom.Windows-PRNG", Prng.class.getName());
        }

        public static class Prng extends java.security.SecureRandomSpi {
          protected void engineSetSeed(byte[] seed) {}

          protected void engineNextBytes(byte[] bytes) {
            new java.util.Random().nextBytes(bytes);
          }

          protected byte[] engineGenerateSeed(int length) {
            if (length == 0) {
              throw new AssertionError("the real one crashes the JVM");
            }
            byte[] seed = new byte[length];
            engineNextBytes(seed);
            return seed;
          }
        }
      }
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void writeFiles() throws Exception {
    Files.write(folder.resolve("zeros"), new byte[1 << 16]);
    Files.writeString(
        folder.resolve("java.security"), "security.provider.6=" + Bystander.class.getName());
    assertEquals(
        0,
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(
                System.out,
                System.err,
                "-d",
                folder.resolve("mscapi").toString(),
                Files.writeString(folder.resolve("module-info.java"), MODULE).toString(),
                Files.writeString(folder.resolve("Mscapi.java"), PROVIDER).toString()));
  }

  @Test
  void windowsPrngIsUsedWhateverTheEgdAndNoOtherProviderIsLoaded() throws Exception {
    assertEquals("not from the egd", run("-p", "mscapi"));
  }

  @Test
  void windowsPrngIsUsedWithOcaOnTheModulePath() throws Exception {
    String modules =
        String.join(
            File.pathSeparator,
            "mscapi",
            home(OcaSecureRandom.class),
            home(org.bouncycastle.crypto.Digest.class));
    assertEquals("not from the egd", run("-p", modules, "--add-modules", "dev.oca"));
  }

  @Test
  void aRuntimeWithoutSunMscapiUsesTheJdksSeedGenerator() throws Exception {
    assertEquals("from the egd", run("--limit-modules", "java.base"));
  }

  private static String home(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  private static String run(String... options) throws Exception {
    List<String> command = new ArrayList<>(List.of(options));
    command.addAll(
        List.of(
            "--add-opens=java.base/java.security=ALL-UNNAMED",
            "-Djava.security.properties=java.security",
            "-Djava.security.egd=" + folder.resolve("zeros").toUri(),
            "-cp",
            home(OcaSecureRandom.class) + File.pathSeparator + home(Client.class),
            Client.class.getName()));
    return Child.java(folder, command.toArray(String[]::new)).ok();
  }

  /** Listed after SunJCE and before SunMSCAPI. */
  public static final class Bystander extends Provider {
    private static final long serialVersionUID = 1;

    public Bystander() {
      super("Bystander", "1", "");
      System.out.println("another provider was loaded");
    }
  }

  /** Takes NativePRNG from SUN, as on Windows, and then says where OCA's seeds come from. */
  static final class Client {
    private Client() {}

    public static void main(String[] args) throws Exception {
      Provider sun = Security.getProvider("SUN");
      Method remove = Provider.class.getDeclaredMethod("removeService", Provider.Service.class);
      remove.setAccessible(true);
      for (Provider.Service service : List.copyOf(sun.getServices())) {
        if (service.getAlgorithm().startsWith("NativePRNG")) {
          remove.invoke(sun, service);
        }
      }
      SecureRandom random = new OcaSecureRandom();
      random.nextLong();
      random.generateSeed(0);
      boolean zeros = Arrays.equals(new byte[32], random.generateSeed(32));
      System.out.println(zeros ? "from the egd" : "not from the egd");
    }
  }
}
