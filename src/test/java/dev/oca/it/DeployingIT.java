package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oca.stream.CostLimitException;
import dev.oca.stream.OcaStreams;
import java.io.File;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.loader.tools.Library;
import org.springframework.boot.loader.tools.LibraryScope;
import org.springframework.boot.loader.tools.Repackager;

/** The recipes of docs/deploying.md, each with the real thing in a JVM of its own. */
class DeployingIT {
  private static final String APPS = "dev.oca.it.apps.";
  private static final String AGENT = "-javaagent:" + Child.LIBRARY;
  private static final String OPEN_UTIL = "--add-opens=java.base/java.util=ALL-UNNAMED";
  private static final String OPEN_SECURITY = "--add-opens=java.base/java.security=ALL-UNNAMED";

  /** The last is the first long of the seed "seed", from known-answers.json. */
  private static final String ALL_WORK = "OCA 42 1968981993430519178";

  @TempDir Path folder;

  private static String join(String... entries) {
    return String.join(File.pathSeparator, entries);
  }

  private Child java(String... arguments) throws Exception {
    return Child.java(folder, arguments);
  }

  private static String lastLine(Child child) {
    return child.ok().lines().reduce("", (earlier, later) -> later);
  }

  private static String classFile(String app) {
    return (APPS + app).replace('.', '/') + ".class";
  }

  /** Builds an executable jar with the code that Spring Boot's Maven plugin uses. */
  private void bootJar(String... more) throws IOException {
    Path jar = folder.resolve("app.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry(classFile("BootApplication")));
      Files.copy(Path.of(Child.TEST_CLASSES, classFile("BootApplication")), out);
    }
    List<String> libraries = new ArrayList<>(Child.jars("spring-(?!boot-loader).*|micrometer-.*"));
    libraries.addAll(List.of(more));
    new Repackager(jar.toFile())
        .repackage(
            callback -> {
              for (String library : libraries) {
                callback.library(new Library(new File(library), LibraryScope.COMPILE));
              }
            });
  }

  @Test
  void theAgentAloneSwitchesASpringBootJarOver() throws Exception {
    bootJar();
    assertEquals("NativePRNG", lastLine(java("-jar", "app.jar")));
    assertEquals("OCA", lastLine(java(AGENT, "-jar", "app.jar")));
    java(AGENT + "=fast", "-jar", "app.jar").fails("takes no options");
    Files.writeString(folder.resolve("override"), "security.provider.1=OCA");
    java("-Djava.security.properties=override", AGENT, "-jar", "app.jar")
        .fails("provider SUN, which is not installed");
  }

  @Test
  void theAgentsJarMayBeOnTheModulePath() throws Exception {
    assertTrue(
        java(
                AGENT,
                "-p",
                Child.path(),
                "--add-modules=dev.oca",
                "-cp",
                Child.TEST_CLASSES,
                APPS + "Everything")
            .ok()
            .startsWith(ALL_WORK));
  }

  @Test
  @Tag("exhaustive")
  void aSpringBootJarThatHoldsOcaCallsInstall() throws Exception {
    String bouncyCastle = Child.jars("bcprov.*").get(0);
    bootJar(Child.LIBRARY, bouncyCastle);
    assertEquals("OCA", lastLine(java("-jar", "app.jar", "install")));
    assertEquals("OCA", lastLine(java(AGENT, "-jar", "app.jar", "install")));
    assertTrue(
        java(AGENT, "-jar", "app.jar", "passphrase")
            .output()
            .contains("passphrases need Bouncy Castle"));
    assertEquals(
        "OCA",
        lastLine(
            java(
                AGENT,
                "-cp",
                join("app.jar", bouncyCastle),
                "org.springframework.boot.loader.launch.JarLauncher",
                "passphrase")));
  }

  @Test
  void underASecurityManagerTheAgentNamesTheRemedyAndThatWorks() throws Exception {
    assumeTrue(Runtime.version().feature() < 24);
    String client = DefaultClient.class.getName();
    Child refused = java("-Djava.security.manager", AGENT, "-cp", Child.TEST_CLASSES, client);
    assertEquals(1, refused.status());
    new Child(1, refused.output().replaceAll("WARNING.*\n", "")).fails("grant java.security.AllP");
    Files.writeString(
        folder.resolve("policy"),
        "grant codeBase \"file:"
            + Child.LIBRARY
            + "\" { permission java.security.AllPermission; };");
    assertEquals(
        "OCA",
        lastLine(
            java(
                "-Djava.security.manager",
                "-Djava.security.policy=policy",
                AGENT,
                "-cp",
                Child.TEST_CLASSES,
                client)));
  }

  /** scripts/check-release tries the real releases. Here this one stands before a later one. */
  @Test
  void anOlderCopyOnTheClassPathDoesNotRunInTheAgentsPlace() throws Exception {
    Path jar = Files.copy(Path.of(Child.LIBRARY), folder.resolve("later.jar"));
    try (FileSystem entries = FileSystems.newFileSystem(jar)) {
      Files.writeString(entries.getPath("dev/oca/premain/version.txt"), "1.100.0");
    }
    java(
            "-javaagent:later.jar",
            "-cp",
            Child.path(Child.TEST_CLASSES),
            DefaultClient.class.getName())
        .fails("an older OCA comes before the agent");
  }

  @Test
  void theAgentWorksUnderAPolicyThatDisablesEcb() throws Exception {
    assumeTrue(Runtime.version().feature() >= 25, "earlier JDKs ignore the property");
    Files.writeString(
        folder.resolve("policy"), "jdk.crypto.disabledAlgorithms=Cipher.AES/ECB/NoPadding");
    String policy = "-Djava.security.properties=policy";
    assertEquals(
        "OCA", java(policy, AGENT, "-cp", Child.TEST_CLASSES, DefaultClient.class.getName()).ok());
  }

  static final class BusyHeap {
    private BusyHeap() {}

    public static void main(String[] args) throws IOException {
      System.out.println(refusal());
    }

    private static String refusal() throws IOException {
      byte[] others = new byte[100 << 20];
      try {
        OcaStreams.withPassphrase(new char[] {'x'}).newOutputStream(System.out);
      } catch (CostLimitException e) {
        return e.getMessage();
      } finally {
        Reference.reachabilityFence(others);
      }
      return "it worked";
    }
  }

  @Test
  void aHeapThatIsLargeEnoughForAPassphraseButInUseIsCalledBusy() throws Exception {
    String said =
        java(
                "-XX:+UseG1GC",
                "-Xmx128m",
                "-cp",
                Child.path(Child.TEST_CLASSES),
                BusyHeap.class.getName())
            .ok();
    assertTrue(said.contains("needs 75 MiB of free heap, and the heap of 128 MiB is busy"), said);
  }

  @Test
  void aDamagedAgentJarGivesOneLineWithTheRemedy() throws Exception {
    Path jar = Files.copy(Path.of(Child.LIBRARY), folder.resolve("damaged.jar"));
    try (FileSystem entries = FileSystems.newFileSystem(jar)) {
      Files.delete(entries.getPath("dev/oca/engine/generator/Lane.class"));
    }
    java("-javaagent:damaged.jar", "-cp", Child.TEST_CLASSES, DefaultClient.class.getName())
        .fails("start without -javaagent");
  }

  @ParameterizedTest
  @CsvSource({"nothing, BlockingOperationError", "generateSeed, drew"})
  @Tag("exhaustive")
  void blockHoundMustAllowTheReadOfTheOperatingSystem(String allowed, String outcome)
      throws Exception {
    Files.writeString(
        folder.resolve("Hounded.java"),
        """
        class Hounded {
          public static void main(String[] args) throws Exception {
            reactor.blockhound.BlockHound.builder()
                .nonBlockingThreadPredicate(others -> thread -> thread.getName().equals("loop"))
                .allowBlockingCallsInside("java.security.SecureRandom", args[0])
                .install();
            var task = new java.util.concurrent.FutureTask<>(java.util.UUID::randomUUID);
            new Thread(task, "loop").start();
            System.out.println(task.get() + " drew");
          }
        }
        """);
    String output =
        java(
                AGENT,
                "-XX:+AllowRedefinitionToAddDeleteMethods",
                "-cp",
                Child.peer("blockhound"),
                "Hounded.java",
                allowed)
            .output();
    assertTrue(output.contains(outcome), output);
  }

  static final class DefaultClient {
    private DefaultClient() {}

    public static void main(String[] args) {
      SecureRandom random = new SecureRandom();
      random.setSeed(random.nextLong());
      random.nextLong();
      System.out.println(random.getAlgorithm());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "bc-fips", "bc-fips first"})
  void allButTwoThingsWorkWithoutBcprovAndThoseSayWhatTheyNeed(String other) throws Exception {
    String path =
        other.startsWith("none") ? Child.LIBRARY : join(Child.LIBRARY, Child.peer("bc-fips"));
    List<String> command = new ArrayList<>(List.of("-cp", join(path, Child.TEST_CLASSES)));
    command.add(APPS + "Everything");
    if (other.endsWith("first")) {
      command.add("org.bouncycastle.jcajce.provider.BouncyCastleFipsProvider");
    }
    List<String> lines =
        java(command.toArray(String[]::new))
            .ok()
            .lines()
            .filter(line -> !line.isEmpty() && !line.startsWith("WARNING"))
            .toList();
    assertEquals(ALL_WORK, lines.get(0));
    assertTrue(lines.get(1).contains("bcprov-jdk18on"), lines.get(1));
    assertTrue(lines.get(2).matches(".*org.bouncycastle.crypto.*"), lines.get(2));
  }

  @Test
  void onlyPassphrasesAndOcaCipherLoadBouncyCastle() throws Exception {
    String log =
        java("-Xlog:class+load", "-cp", Child.path(Child.TEST_CLASSES), APPS + "Everything").ok();
    assertFalse(log.substring(0, log.indexOf(ALL_WORK)).contains("org.bouncycastle"));
    assertTrue(log.contains("passphrases work") && log.contains("OcaCipher works"));
  }

  @ParameterizedTest
  @CsvSource({"true, true, pinned", "true, false, pinned", "false, true, free"})
  @Tag("exhaustive")
  void uuidsOutliveTheWebApplicationThatInstalledOca(
      boolean inApplication, boolean draws, String loader) throws Exception {
    Path listener = folder.resolve("app/WEB-INF/classes").resolve(classFile("WebApplication"));
    Files.createDirectories(listener.getParent());
    Files.copy(Path.of(Child.TEST_CLASSES, classFile("WebApplication")), listener);
    List<String> path = new ArrayList<>(Child.jars("tomcat-.*"));
    path.add(Child.TEST_CLASSES);
    if (inApplication) {
      Files.copy(
          Path.of(Child.LIBRARY),
          Files.createDirectory(folder.resolve("app/WEB-INF/lib")).resolve("oca.jar"));
    } else {
      path.add(Child.LIBRARY);
    }
    Child child =
        java(
            OPEN_UTIL,
            "-Ddraw=" + draws,
            OPEN_SECURITY,
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "--add-opens=java.base/java.io=ALL-UNNAMED",
            "-cp",
            join(path.toArray(String[]::new)),
            APPS + "Container");
    assertEquals("OCA gave 80000 UUIDs; the first loader is " + loader, lastLine(child));
    assertFalse(child.output().contains("Illegal access"), child.output());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theJarIsABundleThatStartsInFelix(boolean withBouncyCastle) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "-cp",
                join(Child.jars("org.apache.felix.*").get(0), Child.TEST_CLASSES),
                APPS + "Osgi",
                Child.LIBRARY));
    command.addAll(Child.jars(withBouncyCastle ? "bcprov.*" : ""));
    assertEquals(
        "dev.oca " + System.getProperty("project.version") + " OCA 17",
        lastLine(java(command.toArray(String[]::new))));
  }

  @Test
  @Tag("exhaustive")
  void jlinkMakesAnImageOnceBouncyCastlesSignatureIsIgnored() throws Exception {
    Child.run(
            folder,
            Child.tool("jlink"),
            "--module-path",
            Child.path(),
            "--add-modules",
            "dev.oca",
            "--ignore-signing-information",
            "--output",
            "image")
        .ok();
    assertEquals(
        ALL_WORK + "\npassphrases work\nOcaCipher works",
        Child.run(
                folder,
                folder.resolve("image/bin/java").toString(),
                "-cp",
                Child.TEST_CLASSES,
                APPS + "Everything")
            .ok());
    // The image is this test's own, for a failure here appends to the JVM's lib/modules.
    Child.run(
            folder,
            "bash",
            "-c",
            "image/bin/java --limit-modules java.base -jar \"$JAR\" keygen -o /dev/stdout >&-")
        .fails("is closed");
  }
}
