package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.faults.FirstUse;
import dev.oca.faults.Harness;
import dev.oca.faults.StarvedWorker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the harness for errors, in JVMs that interpret the product and in JVMs that compile it. */
class FailClosedIT {
  /** With these the heap is full to the word when an allocation fails. */
  private static final List<String> EXACT_HEAP =
      List.of(
          "-Xmx80m",
          "-Xmn1m",
          "-XX:+UseSerialGC",
          "-XX:-UseTLAB",
          "-XX:MarkSweepAlwaysCompactCount=1");

  /** Under -Xint a run takes many minutes. These are the harness, and loops over single bytes. */
  private static final List<String> ALWAYS_COMPILED =
      List.of(
          "dev.oca.faults.*::*",
          "dev.oca.reference.*::*",
          "java.math.*::*",
          "org.bouncycastle.crypto.engines.*::*",
          "java.util.Arrays::fill",
          "*AESCrypt::*",
          "*GHASH::*",
          "*::implDecrypt",
          "*::recur",
          "*.Xor::*",
          "*.Longs::*",
          "*VarHandle*::*",
          "*Unsafe::*");

  @TempDir Path folder;

  static Stream<Arguments> everyWay() {
    return Harness.GROUPS.stream()
        .flatMap(
            group ->
                Stream.of("stack", "heap")
                    .flatMap(
                        kind ->
                            Stream.of(
                                Arguments.of(group, kind, false),
                                Arguments.of(group, kind, true))));
  }

  /** Every group, both shortages and both modes, on some of the calls. */
  @ParameterizedTest(name = "{0}, {1}, compiled: {2}")
  @CsvSource({
    "generators, stack, true",
    "ciphers, stack, false",
    "streams, heap, false",
    "one-call, stack, false",
    "random, heap, false"
  })
  void aSampleOfErrorsGivesRightBytesOrRefusals(String group, String kind, boolean compiled)
      throws Exception {
    assertCutShort(10, sweep(group, kind, compiled, 5));
  }

  @Tag("exhaustive")
  @ParameterizedTest(name = "{0}, {1}, compiled: {2}")
  @MethodSource("everyWay")
  void afterAnErrorEveryObjectGivesRightBytesOrRefuses(String group, String kind, boolean compiled)
      throws Exception {
    assertCutShort(50, sweep(group, kind, compiled, 1));
  }

  private String sweep(String group, String kind, boolean compiled, int stride) throws Exception {
    List<String> options = new ArrayList<>(kind.equals("heap") ? EXACT_HEAP : List.of());
    options.addAll(List.of("-Dstride=" + stride, "-XX:-OmitStackTraceInFastThrow"));
    if (compiled) {
      options.addAll(List.of("-Xbatch", "-XX:-TieredCompilation", "-XX:CompileThreshold=20"));
    } else {
      options.add("-XX:CompileCommand=quiet");
      ALWAYS_COMPILED.forEach(methods -> options.add("-XX:CompileCommand=compileonly," + methods));
    }
    return run(options, Harness.class, kind, compiled ? "30" : "0", group);
  }

  @ParameterizedTest
  @ValueSource(strings = {"SecureRandom", "key"})
  void aShortageAtFirstUseDoesNotCondemnAService(String service) throws Exception {
    assertCutShort(10, run(List.of(), FirstUse.class, "stack", service));
    assertCutShort(10, run(EXACT_HEAP, FirstUse.class, "heap", service));
    assertEquals("worked", run(List.of(), FirstUse.class, "smallest", service));
  }

  @Tag("exhaustive")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "seeded",
        "OcaRandom",
        "OcaSecureRandom",
        "pair",
        "OCA",
        "OCA-GMAC",
        "OcaCipher",
        "OcaGmac",
        "OcaMessages",
        "passphrase"
      })
  void eachServiceSurvivesAShortageAtFirstUse(String service) throws Exception {
    aShortageAtFirstUseDoesNotCondemnAService(service);
  }

  @Test
  void aWorkerThatRunsOutOfHeapNeitherHangsItsCallerNorRunsTwice() throws Exception {
    assertTrue(
        run(List.of("-Xmx8m", "-XX:+UseSerialGC"), StarvedWorker.class)
            .endsWith("failed after 1 run"));
  }

  private String run(List<String> options, Class<?> main, String... args) throws Exception {
    List<String> command = new ArrayList<>(List.of(Child.JAVA, "-XX:MaxJavaStackTraceDepth=8"));
    command.addAll(options);
    command.addAll(List.of("-cp", Child.path(Child.TEST_CLASSES), main.getName()));
    command.addAll(List.of(args));
    return Child.run(folder, command.toArray(String[]::new)).ok();
  }

  /** A run that met no error would pass too. */
  private static void assertCutShort(int atLeast, String output) {
    Matcher count = Pattern.compile("(\\d+) calls cut short, 0 faults").matcher(output);
    assertTrue(count.find() && Integer.parseInt(count.group(1)) >= atLeast, output);
  }
}
