package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oca.it.apps.Checkpointed;
import dev.oca.it.apps.Nonces;
import dev.oca.it.apps.Resumed;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What two copies of a process would give, with and without a notice. */
class ClonesIT {
  private static final String LAMBDA = "com.amazonaws.services.lambda.crac";

  @TempDir Path folder;

  private String run(String option, String path, Class<?> main, String... args) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "--add-opens=java.base/java.security=ALL-UNNAMED",
                option,
                "-cp",
                Child.path(Child.TEST_CLASSES, path),
                main.getName()));
    command.addAll(List.of(args));
    return Child.java(folder, command.toArray(String[]::new)).ok().replace("\n", "; ");
  }

  @Test
  void noncesAndKeysDifferUnlessTheCallerChoseTheirGenerator() throws Exception {
    assertEquals(
        "default DRBG 0; DRBG 0; nativeprng 0; NativePRNGNonBlocking 0; SHA1PRNG 3; OCA 0;"
            + " class differs; foreign default 0; foreign, given 3;"
            + " after a change of providers differs",
        run("-Djava.security.egd=file:/dev/./urandom", ".", Nonces.class));
  }

  @ParameterizedTest
  @CsvSource({
    "install, -ea, at once it differs; early differs",
    "first, -ea, early differs",
    "agent, -javaagent:, early shares and differs",
    "file, -Djava.security.properties=providers, early shares and differs"
  })
  void asTheDefaultByAnyMeansCopiesDifferWithNoHook(String means, String option, String early)
      throws Exception {
    Files.writeString(
        folder.resolve("providers"), "security.provider.1=OCA\nsecurity.provider.2=SUN");
    assertEquals(
        early
            + "; plain shares and differs; no-input shares and differs; setSeed differs;"
            + " reseed differs; input differs; resistant differs; pair differs;"
            + " deserialized differs; class repeats; control repeats; UUID differs;"
            + " after reseedAll, class differs",
        run(option.replace("agent:", "agent:" + Child.LIBRARY), ".", Resumed.class, means));
  }

  @Test
  void besideAnotherDefaultNothingIsSharedAndNoClockIsRead() throws Exception {
    assertEquals(
        "early repeats; plain repeats; no-input repeats; setSeed repeats; reseed repeats;"
            + " input repeats; resistant repeats; pair repeats; deserialized repeats;"
            + " class repeats; after reseedAll, class differs",
        run("-ea", ".", Resumed.class, "last"));
  }

  private void compileStandIn(String api, UnaryOperator<String> edit) throws Exception {
    List<String> javac = new ArrayList<>(List.of("-d", folder.resolve("api").toString()));
    for (File source : new File("src/test/java/dev/oca/it/crac").listFiles()) {
      String text = edit.apply(Files.readString(source.toPath()).replace("dev.oca.it.crac", api));
      javac.add(Files.writeString(folder.resolve(source.getName()), text).toString());
    }
    ToolProvider.findFirst("javac")
        .orElseThrow()
        .run(System.out, System.err, javac.toArray(String[]::new));
  }

  @Test
  void theGlobalContextMayHaveMovedFromCoreToContext() throws Exception {
    compileStandIn(
        "jdk.crac",
        text ->
            text.replace("getGlobalContext", "global")
                .replace(
                    "public void register",
                    "public static Context<Resource> getGlobalContext() { return Core.global(); }"
                        + " public void register"));
    assertEquals(
        "afterRestore differs; control repeats",
        run("-ea", "api", Checkpointed.class, "jdk.crac", "jdk.crac", "early"));
  }

  /** The JDK's API is there in every case, as a stand-in; org.crac is routed to the context. */
  @ParameterizedTest
  @CsvSource({
    "jdk.crac, jdk.crac, early",
    "javax.crac, javax.crac, early",
    "jdk.crac, org.crac, early",
    "jdk.crac, jdk.crac, late",
    LAMBDA + ", org.crac, early",
    LAMBDA + ", org.crac, late"
  })
  void afterACheckpointCopiesDifferFromTheFirstNoticeOn(String context, String api, String when)
      throws Exception {
    compileStandIn(context.equals(LAMBDA) ? "jdk.crac" : context, UnaryOperator.identity());
    String path =
        !api.equals("org.crac")
            ? "api"
            : String.join(
                File.pathSeparator,
                "api",
                Child.peer("crac"),
                Child.peer("aws-lambda-java-runtime-interface-client"));
    assertEquals(
        "afterRestore differs; control repeats",
        run("-Dorg.crac.Core.Compat=" + context, path, Checkpointed.class, context, api, when));
  }
}
