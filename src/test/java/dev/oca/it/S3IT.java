package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oca.tools.DocExamples;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The manual's examples for S3. The exhaustive profile gives it the AWS SDK, and scripts/check-s3 a
 * MinIO on loopback. Without that it only compiles them.
 */
class S3IT {
  private static final String PATH = System.getProperty("java.class.path");

  @TempDir static Path program;

  @BeforeAll
  static void compile() throws Exception {
    List<String> examples = DocExamples.eachBlock(Path.of("docs/uploads.md"), "java s3");
    String[] around =
        Files.readString(Path.of("src/test/resources/S3Job.txt")).split("// EXAMPLE", -1);
    assertEquals(around.length - 1, examples.size());
    StringBuilder source = new StringBuilder(around[0]);
    for (int i = 0; i < examples.size(); i++) {
      source.append(examples.get(i)).append(around[i + 1]);
    }
    Files.writeString(program.resolve("S3Job.java"), source);
    Child.run(program, Child.tool("javac"), "-proc:none", "-cp", PATH, "S3Job.java").ok();
  }

  @Test
  void theExamplesCompile() {
    assertTrue(Files.exists(program.resolve("S3Job.class")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aPutIsRetried",
        "oneOfTheParallelPartsIsRetried",
        "aFileThatChangesBetweenTriesFailsThePut",
        "aFileThatChangesBetweenTriesAbortsTheParts",
        "aProducerIsStoredWholeThoughAPartIsRetried",
        "aShortProducerIsRetried",
        "aFailingProducerLeavesYesterdaysObject",
        "aRefusedPartFailsTheProducersUpload",
        "aRangeTakesTwoRequests",
        "onlyAWholeDownloadLeavesAFile",
        "aFailureDoesNotDownloadTheRest",
        "timeARange"
      })
  void onMinio(String check, @TempDir Path folder) throws Exception {
    String port = System.getProperty("minio.port");
    assumeTrue(port != null, "scripts/check-s3 runs this");
    // With no environment and an empty home, the SDK finds no profile and no proxy.
    Child job =
        Child.run(
            folder,
            "env",
            "-i",
            Child.JAVA,
            "-Duser.home=" + folder,
            "-Daws.disableEc2Metadata=true",
            "-Djdk.httpclient.allowRestrictedHeaders=host",
            "-Djava.util.concurrent.ForkJoinPool.common.parallelism=3",
            "-cp",
            PATH + File.pathSeparator + program,
            "S3Job",
            port,
            check);
    job.ok().lines().filter(line -> line.startsWith("a range of")).forEach(System.out::println);
  }
}
