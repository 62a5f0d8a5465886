package dev.oca.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Collects times in rounds. Each round gives every contender a new JVM, one after another, so that
 * a slow spell of the machine does not fall on one of them alone.
 */
final class Measurements {
  private final Map<String, List<Double>> nanos = new HashMap<>();
  private final Map<String, List<Double>> allocated = new HashMap<>();

  void runJmh(String pattern) throws RunnerException {
    Runner runner =
        new Runner(
            new OptionsBuilder()
                .include(pattern)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(250))
                // Touching new pages is slow on virtual machines, and would punish whoever
                // allocates.
                .jvmArgs("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch")
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
    for (RunResult run : runner.run()) {
      String key =
          run.getParams().getBenchmark().replaceAll(".*\\.", "")
              + " "
              + run.getParams().getParam("name");
      // JMH reports each thread's time for a call; the table wants the time for a call of any.
      run.getAggregatedResult()
          .getIterationResults()
          .forEach(
              iteration ->
                  add(
                      nanos,
                      key,
                      iteration.getPrimaryResult().getScore() / run.getParams().getThreads()));
      add(allocated, key, run.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
    }
  }

  void runColdStarts() throws IOException {
    for (int i = 0; i < 5; i++) {
      add(nanos, "cold OCA", coldStart("OCA", "before"));
      add(nanos, "cold DRBG", coldStart("DRBG", "before"));
      add(nanos, "coldWhole OCA", coldStart("OCA", "timed"));
      add(nanos, "coldWhole DRBG", coldStart("DRBG", "never"));
    }
  }

  private static double coldStart(String algorithm, String registration) throws IOException {
    // The peers' jars stay off the class path, where the JDK would search and verify them.
    String classPath = "target/classes" + File.pathSeparator + "target/test-classes";
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath,
                ColdStart.class.getName(),
                algorithm,
                registration)
            .start();
    return Double.parseDouble(new String(process.getInputStream().readAllBytes(), UTF_8));
  }

  private static void add(Map<String, List<Double>> samples, String key, double value) {
    samples.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
  }

  /** The median, or NaN for what was not run. */
  double nanos(String key) {
    return median(nanos.get(key));
  }

  double allocatedBytes(String key) {
    return median(allocated.get(key));
  }

  private static double median(List<Double> samples) {
    return samples == null
        ? Double.NaN
        : samples.stream().sorted().toList().get(samples.size() / 2);
  }
}
