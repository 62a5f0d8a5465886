package dev.oca.jca;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.OcaProvider;
import dev.oca.engine.generator.Epoch;
import dev.oca.engine.safety.SelfTest;
import dev.oca.reference.Reference;
import dev.oca.tools.Allocation;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.security.Security;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.spi.ToolProvider;
import javax.crypto.Cipher;
import org.bouncycastle.crypto.Digest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstallTest {
  @AfterEach
  void uninstall() {
    Security.removeProvider("OCA");
  }

  @Test
  void installPutsOcaFirstFromAnywhereDisplacesNothingAndMayBeRepeated() {
    Provider[] before = Security.getProviders();
    Security.addProvider(new OcaProvider());
    OcaProvider.install();
    Provider installed = Security.getProviders()[0];
    OcaProvider.install();
    assertSame(installed, new SecureRandom().getProvider());
    assertEquals("OCA", installed.getName());
    assertArrayEquals(before, Arrays.copyOfRange(Security.getProviders(), 1, before.length + 1));
    assertEquals(before.length + 1, Security.getProviders().length);
  }

  @Test
  void aCopyInAnotherLoaderIsReseededAndGivesWayToAnInstall() throws Exception {
    try (URLClassLoader other =
        new URLClassLoader(new URL[] {Path.of("target/classes").toUri().toURL()}, null)) {
      other.loadClass(OcaProvider.class.getName()).getMethod("install").invoke(null);
      assertNotSame(OcaProvider.class, new SecureRandom().getProvider().getClass());
      Field epoch = other.loadClass(Epoch.class.getName()).getDeclaredField("current");
      epoch.setAccessible(true);
      long before = epoch.getLong(null);
      OcaProvider.reseedAll();
      assertEquals(before + 2, epoch.getLong(null));
      OcaProvider.install();
      assertSame(OcaProvider.class, new SecureRandom().getProvider().getClass());
      OcaProvider.reseedAll();
      assertEquals(before + 4, epoch.getLong(null));
    }
  }

  private static void call(ClassLoader copy, String method) throws ReflectiveOperationException {
    copy.loadClass(OcaProvider.class.getName()).getMethod(method).invoke(null);
  }

  @Test
  void aReplacedCopyThatIsANamedModuleIsReseeded() throws Exception {
    Path bouncyCastle =
        Path.of(Digest.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ModuleFinder finder = ModuleFinder.of(Path.of("target/classes"), bouncyCastle);
    ModuleLayer.Controller layer =
        ModuleLayer.defineModulesWithOneLoader(
            ModuleLayer.boot()
                .configuration()
                .resolve(finder, ModuleFinder.of(), Set.of("dev.oca")),
            List.of(ModuleLayer.boot()),
            ClassLoader.getPlatformClassLoader());
    Module module = layer.layer().findModule("dev.oca").orElseThrow();
    layer.addOpens(module, Epoch.class.getPackageName(), getClass().getModule());
    Field epoch = Class.forName(module, Epoch.class.getName()).getDeclaredField("current");
    epoch.setAccessible(true);
    call(module.getClassLoader(), "install");
    long before = epoch.getLong(null);
    try (URLClassLoader next =
        new URLClassLoader(new URL[] {Path.of("target/classes").toUri().toURL()}, null)) {
      call(next, "install");
      call(next, "reseedAll");
    }
    assertEquals(before + 2, epoch.getLong(null));
  }

  @Test
  void aReplacedCopyThatCannotBeReseededIsReported(@TempDir Path folder) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("OcaProvider.java"),
            """
            package dev.oca;
            public class OcaProvider extends java.security.Provider {
              public OcaProvider() { super("OCA", "1.0.0", ""); }
            }
            """);
    ToolProvider.findFirst("javac")
        .orElseThrow()
        .run(System.out, System.err, "-d", folder.toString(), source.toString());
    try (URLClassLoader old = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null);
        URLClassLoader next =
            new URLClassLoader(new URL[] {Path.of("target/classes").toUri().toURL()}, null)) {
      Security.addProvider(
          (Provider) old.loadClass(OcaProvider.class.getName()).getConstructor().newInstance());
      call(next, "install");
      Throwable thrown =
          assertThrows(InvocationTargetException.class, () -> call(next, "reseedAll")).getCause();
      assertEquals(ProviderException.class, thrown.getClass());
    }
  }

  @Test
  void theStrongGeneratorFollowsItsOwnProperty() throws Exception {
    OcaProvider.install();
    assertNotEquals("OCA", SecureRandom.getInstanceStrong().getAlgorithm());
    String before = Security.getProperty("securerandom.strongAlgorithms");
    try {
      Security.setProperty("securerandom.strongAlgorithms", "OCA:OCA");
      assertEquals("OCA", SecureRandom.getInstanceStrong().getAlgorithm());
    } finally {
      Security.setProperty("securerandom.strongAlgorithms", before);
    }
  }

  /** A copy that has never been the default asks, which makes one of the default's generators. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anotherDefaultMaySeedItselfFromOcaOrFail(boolean linking) throws Exception {
    try (URLClassLoader copy =
        new URLClassLoader(new URL[] {Path.of("target/classes").toUri().toURL()}, null)) {
      Provider oca =
          (Provider) copy.loadClass(OcaProvider.class.getName()).getConstructor().newInstance();
      AtomicInteger made = new AtomicInteger();
      class Seeding extends Provider {
        Seeding() {
          super("Seeding", "1", "");
          putService(
              new Service(this, "SecureRandom", "Seeding", "", null, null) {
                @Override
                public Object newInstance(Object parameter) throws NoSuchAlgorithmException {
                  made.incrementAndGet();
                  SecureRandom.getInstance("OCA", oca).nextLong();
                  if (linking) {
                    throw new ExceptionInInitializerError();
                  }
                  throw new ProviderException("not ready");
                }
              });
        }
      }
      SecureRandom random = SecureRandom.getInstance("OCA", oca);
      Security.insertProviderAt(new Seeding(), 1);
      assertNotEquals(random.nextLong(), random.nextLong());
      assertEquals(1, made.get());
    } finally {
      Security.removeProvider("Seeding");
    }
  }

  /** That is what makes one for every token cheap: a generator of its own takes kilobytes. */
  @Test
  void asTheDefaultANewInstanceBuildsNoGenerator() {
    OcaProvider.install();
    byte[] token = new byte[16];
    long before = Allocation.soFar();
    for (int i = 0; i < 10_000; i++) {
      new SecureRandom().nextBytes(token);
    }
    assertTrue(Allocation.soFar() - before < 10_000 * 600);
  }

  /** Such a subclass names OCA as its provider, and is still its author's own. */
  @Test
  void aCallersOwnGeneratorStillMakesTheNonce() throws Exception {
    OcaProvider.install();
    SecureRandom sevens =
        new SecureRandom() {
          @Override
          public void nextBytes(byte[] bytes) {
            Arrays.fill(bytes, (byte) 7);
          }
        };
    Cipher cipher = Subject.OCA_GMAC.create();
    cipher.init(Cipher.ENCRYPT_MODE, Subject.KEY, sevens);
    assertArrayEquals(
        "\7".repeat(24).getBytes(java.nio.charset.StandardCharsets.US_ASCII), cipher.getIV());
    cipher.init(Cipher.ENCRYPT_MODE, Subject.KEY, OcaProvider.seededRandom(new byte[1]));
    assertArrayEquals(Reference.seeded(new byte[1], 24), cipher.getIV());
  }

  @Test
  void aSelfTestOnDemandRunsAgainAndItsFailureLasts() {
    OcaProvider.selfTest();
    AtomicInteger runs = new AtomicInteger();
    SelfTest flaky =
        new SelfTest("a flaky AES", "01") {
          @Override
          protected byte[] compute() {
            return new byte[] {(byte) (runs.incrementAndGet() % 2)};
          }
        };
    flaky.require();
    assertThrows(ProviderException.class, flaky::repeat);
    assertThrows(ProviderException.class, flaky::require);
    assertThrows(ProviderException.class, flaky::repeat);
  }
}
