package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oca.OcaProvider;
import dev.oca.engine.auth.GmacTest;
import dev.oca.tools.Soak;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.Security;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real users of the provider, each in a JVM of its own. */
class ClientsIT {
  @TempDir Path folder;

  private Child keytool(String arguments, String... more) throws Exception {
    return Child.run(
        folder,
        Stream.of(
                new String[] {Child.tool("keytool"), "-storepass", "password"},
                arguments.split(" ", -1),
                more)
            .flatMap(Stream::of)
            .toArray(String[]::new));
  }

  /** Puts OCA first, and the JDK's providers after it. */
  private String securityProperties() throws IOException {
    List<String> names =
        Stream.concat(Stream.of("OCA"), Stream.of(Security.getProviders()).map(Provider::getName))
            .toList();
    Files.write(
        folder.resolve("java.security"),
        IntStream.range(0, names.size())
            .mapToObj(i -> "security.provider." + (i + 1) + "=" + names.get(i))
            .toList());
    return "-Djava.security.properties=java.security";
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void asTheFirstProviderItServesTheWholeJdk(boolean modules) throws Exception {
    keytool("-genkeypair -keyalg EC -dname CN=test -keystore tls.p12").ok();
    List<String> command = new ArrayList<>(List.of(Child.JAVA, securityProperties()));
    command.addAll(
        modules
            ? List.of("-p", Child.path(), "--add-modules=dev.oca", "-cp", Child.TEST_CLASSES)
            : List.of("-cp", Child.path(Child.TEST_CLASSES)));
    command.add(DefaultProviderClient.class.getName());
    assertEquals(
        "4 OCA OCA\nTLSv1.3 hello", Child.run(folder, command.toArray(String[]::new)).ok());
    command.add("count");
    assertEquals(
        "4 OCA OCA, UUID drew, RSA keys drew, RSA signature drew, EC keys drew, EC signature drew, TLS drew, TLSv1.3 hello",
        Child.run(folder, command.toArray(String[]::new)).ok().replace("\n", ", "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"PKCS12", "JCEKS"})
  void keytoolStoresAKeyThatLoadsAgainAndDecrypts(String type) throws Exception {
    keytool(
            "-genseckey -keyalg OCA -keysize 256 -alias key -keypass password -keystore keys -providerclass dev.oca.OcaProvider -storetype "
                + type,
            "-providerpath",
            Child.path())
        .ok();
    assertEquals("", client("seal", type));
    assertEquals("a message", client("unseal", type));
  }

  @Test
  void cipherStreamsOfTheJdkAndOfBouncyCastleWork() throws Exception {
    assertEquals("OCA true\nOCA-GMAC true\nBouncy Castle true", client("streams"));
  }

  @Test
  void theGeneratorNeedsOnlyJavaBaseAndNoBouncyCastle() throws Exception {
    assertEquals(
        "OCA",
        Child.run(
                folder,
                Child.JAVA,
                "--limit-modules=java.base",
                "-cp",
                Child.LIBRARY + File.pathSeparator + Child.TEST_CLASSES,
                RandomClient.class.getName())
            .ok());
  }

  @Test
  void theDefaultGeneratorLoadsNeitherTheCatalogueNorBouncyCastle() throws Exception {
    String loaded =
        Child.run(
                folder,
                Child.JAVA,
                "-Xlog:class+load",
                "-cp",
                Child.path(Child.TEST_CLASSES),
                RandomClient.class.getName())
            .ok();
    assertTrue(loaded.contains("dev.oca.engine.generator.Lane"));
    assertFalse(
        loaded.contains("dev.oca.catalogue")
            || loaded.contains("dev.oca.algebra")
            || loaded.contains("org.bouncycastle"));
  }

  @Test
  void theAeadEncryptsAGibibyteInASmallHeap() throws Exception {
    assertEquals(
        "the tags agree",
        Child.run(
                folder,
                Child.JAVA,
                "-Xmx32m",
                "-cp",
                Child.path(Child.TEST_CLASSES),
                LongMessageClient.class.getName())
            .ok());
  }

  /** Interpreted, then in the first tier with short tiles, and then on the JDK's fused code. */
  @ParameterizedTest
  @CsvSource({"-Xint, 0, 1", "-XX:TieredStopAtLevel=1, 20, 2", "-Xbatch, 2000, 6"})
  void theTagIsTheJdksHoweverTheJvmRunsIt(String mode, String before, String segments)
      throws Exception {
    assertEquals(
        "the tags agree",
        Child.java(
                folder,
                mode,
                "-cp",
                System.getProperty("java.class.path"),
                GmacTest.class.getName(),
                before,
                segments)
            .ok());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "OCA Neighbour SUN SunJCE",
        "OCA SUN Neighbour SunJCE",
        "Neighbour OCA SUN SunJCE"
      })
  void aProviderMayDrawRandomBytesWhileItLoads(String order) throws Exception {
    assertEquals("OCA " + order, withProviders(order));
  }

  @ParameterizedTest
  @ValueSource(strings = {"SUN", "SunJCE"})
  void aMissingJdkProviderIsNamedAndMayBeAddedLater(String name) throws Exception {
    String output =
        Child.run(
                folder,
                Child.JAVA,
                "-cp",
                Child.path(Child.TEST_CLASSES),
                Neighbour.class.getName(),
                name)
            .ok();
    assertTrue(
        output.matches("(.*provider " + name + ", which is not installed; keep it .*\n){3}OCA"),
        output);
  }

  private String withProviders(String order) throws Exception {
    String[] names = order.replace("Neighbour", Neighbour.class.getName()).split(" ", -1);
    Files.write(
        folder.resolve("java.security"),
        IntStream.rangeClosed(0, names.length)
            .mapToObj(
                i -> "security.provider." + (i + 1) + "=" + (i < names.length ? names[i] : ""))
            .toList());
    List<String> lines =
        Child.run(
                folder,
                Child.JAVA,
                "-Djava.security.properties=java.security",
                "-cp",
                Child.path(Child.TEST_CLASSES),
                Neighbour.class.getName())
            .ok()
            .lines()
            .toList();
    // The JDK remarks on the empty entry that ends the list.
    return lines.get(lines.size() - 1);
  }

  @Test
  void virtualThreadsShareOneGenerator() throws Exception {
    assumeTrue(Runtime.version().feature() >= 21);
    assertEquals(
        0,
        Soak.repeats(
            Soak.virtualThreads(
                SecureRandom.getInstance("OCA", new OcaProvider()), 20_000, 200_000)));
  }

  private String client(String... args) throws Exception {
    return Child.run(
            folder,
            Stream.concat(
                    Stream.of(
                        Child.JAVA,
                        "-cp",
                        Child.path(Child.TEST_CLASSES),
                        CipherClient.class.getName()),
                    Stream.of(args))
                .toArray(String[]::new))
        .ok();
  }
}
