package dev.oca.faults;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps new state from escaping the harness. */
class CoverageTest {
  private static final Path CLASSES = Path.of("target/classes");

  private static List<String> classesIn(String... packages) throws Exception {
    List<String> names = new ArrayList<>();
    for (String name : packages) {
      try (Stream<Path> tree = Files.walk(CLASSES.resolve("dev/oca/" + name))) {
        tree.map(file -> CLASSES.relativize(file).toString())
            .filter(file -> file.endsWith(".class"))
            .forEach(
                file ->
                    names.add(file.replace(".class", "").replace(java.io.File.separatorChar, '.')));
      }
    }
    return names;
  }

  @Test
  void everyPublicMethodOfTheApiHasAStepOrChangesNothing() throws Exception {
    Set<String> missing = new TreeSet<>();
    for (String name : classesIn("crypto", "random", "stream")) {
      Class<?> type = Class.forName(name);
      if (Modifier.isPublic(type.getModifiers())
          && !Throwable.class.isAssignableFrom(type)
          && !type.isInterface()
          && !type.isRecord()) {
        for (Method method : type.getDeclaredMethods()) {
          if (Modifier.isPublic(method.getModifiers())
              && !method.getName().matches("get.*|toString")) {
            missing.add(type.getSimpleName() + "." + method.getName());
          }
        }
      }
    }
    for (String group : Harness.GROUPS) {
      for (Callable<Script> script : Harness.scripts(group).values()) {
        script.call().steps.forEach(step -> missing.remove(step.method()));
      }
    }
    assertEquals(
        Set.of(
            "EncryptedBody.size",
            "KeyFile.parse",
            "KeyFile.read",
            "OcaGmac.outputSize",
            "OcaMessages.isCurrent",
            "OcaMessages.withKeys",
            "OcaRandom.asRandom",
            "OcaRandom.copy",
            "OcaRandom.jumpDistance",
            "OcaRandom.position",
            "OcaRandom.restore",
            "OcaRandom.save",
            "OcaRandom.seeded",
            "OcaRandom.substream",
            "OcaStreams.ciphertextSize",
            "OcaStreams.context",
            "OcaStreams.plaintextSize",
            "OcaStreams.threads",
            "OcaStreams.withKey",
            "OcaStreams.withKeys",
            "OcaStreams.withPassphrase",
            "StreamHeader.passphraseCost",
            "StreamHeader.plaintextSize",
            "StreamHeader.read",
            "StreamHeader.version"),
        missing);
  }

  /** One that runs out of stack or heap condemns its class, and so can a call site's linking. */
  @Test
  void onlyWhatASelfTestRunsHasAStaticInitialiserAndNothingLinksLate() throws Exception {
    Set<String> found = new TreeSet<>();
    for (String name :
        classesIn(
            "support/io",
            "support/workers",
            "support/endless",
            "engine",
            "crypto",
            "random",
            "stream",
            "jca")) {
      String bytes =
          Files.readString(CLASSES.resolve(name.replace('.', '/') + ".class"), ISO_8859_1);
      if (bytes.contains("<clinit>")
          || bytes.contains("LambdaMetafactory")
          || bytes.contains("StringConcatFactory")) {
        found.add(name.substring(name.lastIndexOf('.') + 1));
      }
    }
    // Argon2Cost.DEFAULT is API, and OcaRandom has lambdas only for the JDK's streams.
    assertEquals(
        Set.of(
            "AeadCipher$Phase",
            "Argon2Cost",
            "Entropy",
            "Generator",
            "OcaRandom",
            "Resource",
            "Words",
            "Longs"),
        found);
  }
}
