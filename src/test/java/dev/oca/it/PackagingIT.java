package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.tools.DocExamples;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackagingIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/api.md", "docs/simulations.md"})
  void theJavaExamplesCompileAndRunOnTheModulePath(String page) throws Exception {
    Files.writeString(folder.resolve("Examples.java"), DocExamples.program(Path.of(page)));
    assertTrue(
        Child.run(
                folder,
                Child.JAVA,
                "-ea",
                "-p",
                Child.path(),
                "--add-modules=dev.oca",
                "Examples.java")
            .ok()
            .endsWith("the examples ran"));
  }

  @Test
  void theReadmeGivesThisVersion() throws Exception {
    assertTrue(
        Files.readString(Path.of("README.md"))
            .contains("<version>" + System.getProperty("project.version") + "</version>"));
  }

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

  /** A checkout that needs no build, with a key. */
  private String inCheckout(String script) throws Exception {
    Files.copy(Path.of("oca"), folder.resolve("oca"), StandardCopyOption.COPY_ATTRIBUTES);
    return Child.shell(
            folder,
            "mkdir -p src/main src/cli test-vectors target; touch pom.xml; cp \"$JAR\" target; oca keygen -o key\n"
                + script)
        .ok();
  }

  @Test
  void noStateOfTheClassArchiveBreaksARunOrPrints() throws Exception {
    String script =
        """
        trip() { echo "$1" | ./oca encrypt -k key | ./oca decrypt -k key; }
        trip made; archive=$(echo target/*.jsa); test -s $archive; chmod u+w $archive; cp $archive good
        head -c 3000000 good >$archive; trip cut
        head -c 100000 /dev/zero >$archive; trip zeros
        cp good $archive; dd if=/dev/zero of=$archive bs=4096 seek=500 count=500 conv=notrunc status=none
        trip holed
        touch -d '1 hour' target/*.jar; JAVA_TOOL_OPTIONS=-Xbogus ./oca --version >/dev/null 2>&1 || true
        archive=$(echo target/*.jsa); test -s $archive; chmod u+w $archive
        cp good $archive; trip stale; cmp good $archive
        echo small | OCA_JAVA_OPTS=-Xms4m ./oca encrypt -k key 2>&1 | ./oca decrypt -k key
        rm $archive; mkdir $archive; trip blocked
        ls target | wc -l
        """;
    assertEquals("made\ncut\nzeros\nholed\nstale\nsmall\nblocked\n2", inCheckout(script));
  }

  @Test
  void theLauncherWorksThroughLinksAndBuildsOnlyWhenStale() throws Exception {
    Files.copy(
        Path.of("oca"),
        Files.createDirectory(folder.resolve("a checkout")).resolve("oca"),
        StandardCopyOption.COPY_ATTRIBUTES);
    // A stand-in for Maven, which counts its runs, talks on stdout, and would eat the input.
    String script =
        """
        mkdir -p bin 'a checkout/src/main' 'a checkout/src/cli' 'a checkout/test-vectors'; touch 'a checkout/pom.xml'
        printf '#!/bin/sh\\nprintf "\\033[0m" >&2; echo noise; cat >/dev/null; echo run >>../builds; sleep 1; cp "$JAR" target/\\n' >bin/mvn
        chmod +x bin/mvn; PATH=$PWD/bin:$PATH; ln -s '../a checkout/oca' bin/link; ln -s bin/link launcher
        oca keygen -o key
        echo hello | ./launcher encrypt -k key 2>/dev/null | ./launcher decrypt -k key 2>/dev/null
        e=$(printf '\\303\\251'); LC_ALL=C ./launcher keygen -o "$e"; test -s "$e"
        ./launcher random --bytes 0; wc -l <builds
        sleep 1; touch 'a checkout/src/cli/New.java'; ./launcher random --bytes 0 2>said; wc -l <builds
        sed 's/building .*/building/' said
        """;
    assertEquals(
        "hello 1 2 oca: building", Child.shell(folder, script).ok().replaceAll("\\s+", " "));
  }
}
