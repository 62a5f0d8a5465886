package dev.oca.bench;

import dev.oca.OcaProvider;
import dev.oca.tools.Allocation;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.security.Security;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Runs the benchmarks and prints their ratios as Markdown. A ratio above 1 means OCA is faster. */
public final class Report {
  private static final List<String> PURE_JAVA = List.of("DRBG", "SHA1PRNG", "NativePRNG", "BC");
  private static final List<String> ALL =
      List.of("DRBG", "SHA1PRNG", "NativePRNG", "BC", "Corretto");

  private final Measurements measured = new Measurements();

  private Report() {}

  /** The arguments are the number of rounds, and a pattern for the benchmarks' names. */
  public static void main(String[] args) throws Exception {
    Report report = new Report();
    int rounds = Integer.parseInt(args[0]);
    for (int round = 1; round <= rounds; round++) {
      System.err.println("round " + round + " of " + rounds);
      report.measured.runJmh(args[1]);
      report.measured.runColdStarts();
    }
    System.out.printf(
        "JDK %s, %d processors, %d rounds%n%n",
        Runtime.version(), Runtime.getRuntime().availableProcessors(), rounds);
    report.ratios();
    report.generators();
    memory();
  }

  private void ratios() {
    System.out.println(
        "| work | OCA | allocates | peer | peer's figure | ratio | target |\n|---|---|---|---|---|---|---|");
    row("`nextBytes`, 32 KiB", "bytes32KiB", 32 << 10, PURE_JAVA, 10);
    row("`nextBytes`, 1 MiB", "bytes1MiB", 1 << 20, PURE_JAVA, 10);
    row("`nextBytes`, 32 KiB", "bytes32KiB", 32 << 10, List.of("Corretto"), 1);
    row("`nextBytes`, 1 MiB", "bytes1MiB", 1 << 20, List.of("Corretto"), 1);
    row("`nextBytes`, 16 bytes", "bytes16", 0, ALL, 4);
    row("`nextLong`", "nextLong", 0, ALL, 4);
    row("`nextInt(1000)`", "nextIntBounded", 0, ALL, 4);
    row("16 bytes, shared by 2 threads", "shared16", 0, ALL, 6);
    print("16 bytes, shared by 2 threads", "shared16 OCA", "bytes16 OCA", "OCA, 1 thread", 0, 1.6);
    row("`getInstance` and 16 bytes, warm JVM", "first16", 0, List.of("DRBG"), 1 / 1.5);
    row("the same, new JVM", "cold", 0, List.of("DRBG"), 1 / 1.5);
    row("the same, counting `addProvider` for OCA", "coldWhole", 0, List.of("DRBG"), Double.NaN);
    row("Cipher OCA, 64 KiB", "update64KiB", 64 << 10, List.of("AES-CTR"), 0.75);
    row("Cipher OCA, 64 KiB", "update64KiB", 64 << 10, List.of("ChaCha20"), 2);
    print(
        "Cipher OCA, 64 KiB",
        "update64KiB OCA",
        "update64KiB AES-CBC",
        "its limit: AES-CBC decryption",
        64 << 10,
        Double.NaN);
    double shortTarget = Runtime.version().feature() == 17 ? 0.5 : Double.NaN;
    row("Cipher OCA, init and 1 KiB", "initAnd1KiB", 0, List.of("ChaCha20"), shortTarget);
    print(
        "Cipher OCA-GMAC, init and 1 KiB",
        "initAnd1KiB OCA-GMAC",
        "initAnd1KiB ChaCha20-Poly1305",
        "ChaCha20-Poly1305",
        0,
        shortTarget);
    print("a random seek and 16 bytes", "seekAnd16 OCA", "straight32KiB OCA", "OCA, 32 KiB", 0, 1);
    for (String direction : List.of("encrypt", "decrypt")) {
      row(
          "stream, " + direction + " 16 MiB",
          direction,
          StreamBench.MESSAGE_BYTES,
          List.of("Tink"),
          0.85);
      row(
          "stream, " + direction + " 16 MiB",
          direction,
          StreamBench.MESSAGE_BYTES,
          List.of("ChaCha20-Poly1305"),
          3);
    }
  }

  private void row(String work, String benchmark, int bytes, List<String> peers, double target) {
    String fastest =
        Collections.min(
            peers, Comparator.comparingDouble(peer -> measured.nanos(benchmark + " " + peer)));
    print(work, benchmark + " OCA", benchmark + " " + fastest, fastest, bytes, target);
  }

  private void print(
      String work, String ours, String theirs, String peer, int bytes, double target) {
    double ratio = measured.nanos(theirs) / measured.nanos(ours);
    if (!Double.isNaN(ratio)) {
      String verdict =
          Double.isNaN(target)
              ? ""
              : String.format(
                  Locale.ROOT, ratio >= target ? "%.2f, met" : "%.2f, **missed**", target);
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %s | %s | %s | %.2f | %s |%n",
          work,
          figure(ours, bytes),
          size(measured.allocatedBytes(ours)),
          peer,
          figure(theirs, bytes),
          ratio,
          verdict);
    }
  }

  private void generators() {
    System.out.println("\n| other generators | 1 MiB | 16 bytes | `nextLong` |\n|---|---|---|---|");
    for (String name : ALL) {
      System.out.printf(
          "| %s | %s | %s | %s |%n",
          name,
          figure("bytes1MiB " + name, 1 << 20),
          figure("bytes16 " + name, 0),
          figure("nextLong " + name, 0));
    }
  }

  private static void memory() throws GeneralSecurityException {
    Security.addProvider(new OcaProvider());
    System.out.println(
        "\n| memory of one generator | after 16 bytes | after 64 KiB in short requests |\n|---|---|---|");
    for (String name : List.of("OCA", "DRBG")) {
      System.out.printf(
          "| %s | %s | %s |%n", name, size(retained(name, 1)), size(retained(name, 4096)));
    }
  }

  private static double retained(String name, int requests) throws GeneralSecurityException {
    SecureRandom[] instances = new SecureRandom[requests == 1 ? 10_000 : 500];
    SecureRandom.getInstance(name).nextInt();
    long before = Allocation.live();
    for (int i = 0; i < instances.length; i++) {
      instances[i] = SecureRandom.getInstance(name);
      for (int j = 0; j < requests; j++) {
        instances[i].nextBytes(new byte[16]);
      }
    }
    try {
      return (double) (Allocation.live() - before) / instances.length;
    } finally {
      java.lang.ref.Reference.reachabilityFence(instances);
    }
  }

  private String figure(String key, int bytes) {
    double nanos = measured.nanos(key);
    if (bytes > 0) {
      return String.format(Locale.ROOT, "%.2f GB/s", bytes / nanos);
    }
    return nanos < 1e3
        ? String.format(Locale.ROOT, "%.0f ns", nanos)
        : String.format(
            Locale.ROOT, nanos < 1e6 ? "%.1f µs" : "%.1f ms", nanos / (nanos < 1e6 ? 1e3 : 1e6));
  }

  private static String size(double bytes) {
    if (Double.isNaN(bytes)) {
      return "";
    }
    return bytes < 1024
        ? Math.round(bytes) + " B"
        : String.format(
            Locale.ROOT,
            bytes < 1 << 20 ? "%.1f KiB" : "%.1f MiB",
            bytes / (bytes < 1 << 20 ? 1 << 10 : 1 << 20));
  }
}
