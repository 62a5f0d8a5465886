package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagingIT {
  @TempDir Path folder;

  @Test
  void theModuleExportsItsApiAndNeedsOnlyBouncyCastle() {
    ModuleDescriptor module =
        ModuleFinder.of(Path.of(Child.LIBRARY)).find("dev.oca").orElseThrow().descriptor();
    assertEquals(
        Set.of(
            "", ".algebra", ".automata", ".catalogue", ".search", ".crypto", ".random", ".stream"),
        module.exports().stream()
            .filter(export -> !export.isQualified())
            .map(export -> export.source().substring("dev.oca".length()))
            .collect(Collectors.toSet()));
    assertEquals(
        Set.of("java.base", "org.bouncycastle.provider", "org.jspecify"),
        module.requires().stream()
            .map(ModuleDescriptor.Requires::name)
            .collect(Collectors.toSet()));
  }

  /** On the class path, Kotlin and other tools do not look at the module. */
  @Test
  void everyPackageDeclaresItsNullness() throws Exception {
    for (String name :
        ModuleFinder.of(Path.of(Child.LIBRARY))
            .find("dev.oca")
            .orElseThrow()
            .descriptor()
            .packages()) {
      assertTrue(Class.forName(name + ".package-info").isAnnotationPresent(NullMarked.class), name);
    }
  }

  @Test
  void theBundleExportsWhatTheModuleDoes() throws Exception {
    try (JarFile jar = new JarFile(Child.LIBRARY)) {
      assertEquals(
          ModuleFinder.of(Path.of(Child.LIBRARY))
              .find("dev.oca")
              .orElseThrow()
              .descriptor()
              .exports()
              .stream()
              .filter(export -> !export.isQualified())
              .map(ModuleDescriptor.Exports::source)
              .collect(Collectors.toSet()),
          Set.of(
              jar.getManifest()
                  .getMainAttributes()
                  .getValue("Export-Package")
                  .replaceAll(";version=.*", "")
                  .split(";", -1)));
    }
  }

  @Test
  void theLibraryHoldsNothingOfTheCommandLine() throws Exception {
    try (JarFile jar = new JarFile(Child.LIBRARY)) {
      assertEquals(
          List.of(),
          jar.stream()
              .map(JarEntry::getName)
              .filter(name -> name.matches("(?i).*(/cli/|picture|vector|\\.json).*"))
              .toList());
    }
  }

  @Test
  void theCommandLineJarIsUnsignedMinimalAndRunsAlone() throws Exception {
    try (JarFile jar = new JarFile(Child.CLI)) {
      assertEquals(
          List.of(),
          jar.stream()
              .map(JarEntry::getName)
              .filter(
                  name -> name.matches("META-INF/.*\\.(SF|RSA|DSA|EC)|.*BouncyCastleProvider.*"))
              .toList());
    }
    String output =
        Child.shell(folder, "cp \"$JAR\" a.jar; JAR=a.jar; oca --version; oca vectors | tail -n 1")
            .ok();
    assertTrue(
        output.matches("oca " + System.getProperty("project.version") + "\n\\d+ passed, 0 failed"),
        output);
  }
}
