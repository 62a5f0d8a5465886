package dev.oca.bench;

import static dev.oca.bench.NumberArrays.LENGTH;

import dev.oca.random.OcaRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;

/** Runs each row in a JVM of its own, and prints the ratios as Markdown. Above 1, OCA is faster. */
public final class Report {
  private static final String JDK = "DRBG SHA1PRNG NativePRNG";
  private static final String FASTEST = "SplittableRandom Xoshiro256PlusPlus";

  private interface Duel {
    Turns against(String peer) throws Exception;
  }

  /** Of several peers, the row shows the fastest. With 0 bytes, it shows times and not speeds. */
  private record Row(String work, long bytes, String peers, Duel duel) {}

  private Report() {}

  private static List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    rows.add(bytes("16 bytes", 16, JDK));
    rows.add(bytes("1 MiB", 1 << 20, JDK));
    rows.add(bytes("16 bytes", 16, "Corretto"));
    rows.add(bytes("256 bytes", 256, "Corretto"));
    rows.add(bytes("4 KiB", 4 << 10, "Corretto"));
    rows.add(bytes("32 KiB", 32 << 10, "Corretto"));
    rows.add(bytes("1 MiB", 1 << 20, "Corretto"));
    rows.add(
        new Row(
            "`nextBytes` on d33-1, 32 KiB",
            32 << 10,
            "DRBG",
            peer ->
                Turns.of(Generators.bytes("d33-1", 32 << 10), Generators.bytes(peer, 32 << 10))));
    rows.add(longs("OCA", JDK));
    for (String peers : List.of(JDK, "ThreadLocalRandom", "L64X128MixRandom")) {
      rows.add(longs("OcaSecureRandom", peers));
    }
    rows.add(longs("OcaRandom", "ThreadLocalRandom"));
    rows.add(longs("OcaRandom", "L64X128MixRandom"));
    rows.add(
        new Row(
            "`nextNormal` of `OcaRandom`, beside `nextGaussian`",
            0,
            "L64X128MixRandom",
            peer -> Turns.of(Simulations.normals(), Simulations.gaussians(peer))));
    rows.add(
        new Row(
            "a new substream of `OcaRandom` and one long, beside `split`",
            0,
            "L64X128MixRandom",
            peer -> Turns.of(Simulations.substreams(), Simulations.splits(peer))));
    rows.add(
        new Row(
            "a far `skip` of `OcaRandom` and one long, beside `jump`",
            0,
            "Xoshiro256PlusPlus",
            peer -> Turns.of(Simulations.skips(), Simulations.jumps(peer))));
    rows.add(array("`fill(long[])` of `OcaRandom`", "longs", LENGTH, FASTEST));
    rows.add(array("`fill(double[])` of `OcaRandom`", "doubles", LENGTH, FASTEST));
    rows.add(array("`fillNormals`", "normals", LENGTH, "L64X128MixRandom"));
    rows.add(array("`fillNormals`", "normals", LENGTH, "Ziggurat"));
    rows.add(array("`fill(int[])` below 1,000", "ints", LENGTH, "SplittableRandom"));
    rows.add(job("option", "L64X128MixRandom"));
    rows.add(job("bootstrap", "SplittableRandom"));
    rows.add(job("agents", "L64X128MixRandom"));
    rows.add(array("`nextBytes` of `OcaRandom`", "bytes", LENGTH, FASTEST));
    rows.add(array("`fill(long[])` of `OcaSecureRandom`", "secure", LENGTH, FASTEST));
    rows.add(array("`doubles(n).toArray()` of `OcaRandom`", "stream", LENGTH, "L64X128MixRandom"));
    rows.add(
        new Row(
            "the same after other streams, an array of " + LENGTH,
            0,
            "L64X128MixRandom",
            peer -> {
              for (RandomGenerator used : List.of(OcaRandom.seeded(1), RandomGenerator.of(peer))) {
                Turns.sink = NumberArrays.otherStreams(used).repeat(Work.WARMING_CALLS);
              }
              return Turns.of(
                  NumberArrays.ours("stream", LENGTH), NumberArrays.theirs("stream", peer, LENGTH));
            }));
    for (int length : new int[] {1, 4, 12, 128}) {
      rows.add(array("short `fill(long[])`", "longs", length, "OcaRandom"));
      rows.add(array("short `fill(double[])`", "doubles", length, "OcaRandom"));
      rows.add(array("short `fill(long[])`", "secure", length, "OcaSecureRandom"));
    }
    rows.add(array("short normals", "normals", 32, "OcaRandom"));
    rows.add(array("short ints", "ints", 256, "OcaRandom"));
    rows.add(asTheDefault("`new SecureRandom()` and 16 bytes", "tokens"));
    rows.add(asTheDefault("`UUID.randomUUID()`", "uuids"));
    rows.add(asTheDefault("UUIDs from two threads", "two threads"));
    rows.add(asTheDefault("a UUID every 200 ms", "rare"));
    rows.add(
        new Row(
            "a new generator and 16 bytes",
            0,
            "DRBG",
            peer -> Turns.of(Generators.firstBytes("OCA"), Generators.firstBytes(peer))));
    rows.add(fresh("the same in a fresh JVM, with `addProvider`", "start", 0, "DRBG", 11));
    for (String ours : List.of("OCA", "d33-1")) {
      rows.add(
          new Row(
              "Cipher OCA" + (ours.equals("OCA") ? "" : " on " + ours) + ", 64 KiB",
              64 << 10,
              "AES-CTR",
              peer -> Turns.of(Ciphers.bulk(ours, 64 << 10), Ciphers.bulk(peer, 64 << 10))));
    }
    rows.add(
        new Row(
            "OCA-GMAC, `init` and 1 KiB",
            0,
            "AES-GCM",
            peer -> Turns.of(Ciphers.messages("OCA-GMAC", 1024), Ciphers.messages(peer, 1024))));
    rows.add(
        new Row(
            "`seal`, 100 bytes",
            0,
            "XAES-256-GCM",
            peer -> Turns.of(Messages.ours(100), Messages.tinks(100))));
    for (String ours : List.of("OCA", "OCA 2")) {
      for (boolean encrypting : List.of(true, false)) {
        rows.add(
            new Row(
                "stream, "
                    + (encrypting ? "encrypt" : "decrypt")
                    + (ours.equals("OCA") ? "" : ", `threads(2)`"),
                Streams.MESSAGE_BYTES,
                "Tink",
                peer -> Turns.of(Streams.work(ours, encrypting), Streams.work(peer, encrypting))));
      }
    }
    rows.add(fresh("stream, the first GiB in a fresh JVM", "gibibyte", 1 << 30, "Tink", 5));
    rows.add(
        new Row(
            "a new file of 1 KB",
            0,
            "unsynced",
            peer -> Turns.of(SmallFiles.work(true), SmallFiles.work(false))));
    return rows;
  }

  private static Row bytes(String size, int length, String peers) {
    return new Row(
        "`nextBytes`, " + size,
        length > 256 ? length : 0,
        peers,
        peer -> Turns.of(Generators.bytes("OCA", length), Generators.bytes(peer, length)));
  }

  private static Row longs(String ours, String peers) {
    return new Row(
        "`nextLong`" + (ours.equals("OCA") ? "" : " of `" + ours + "`"),
        0,
        peers,
        peer -> Turns.of(Generators.longs(ours), Generators.longs(peer)));
  }

  private static Row array(String title, String kind, int length, String peers) {
    return new Row(
        title + ", an array of " + length,
        0,
        peers,
        peer -> Turns.of(NumberArrays.ours(kind, length), NumberArrays.theirs(kind, peer, length)));
  }

  private static Row job(String name, String peers) {
    return new Row(
        "a job, the " + name, 0, peers, peer -> Turns.of(Jobs.ours(name), Jobs.theirs(name, peer)));
  }

  private static Row asTheDefault(String title, String work) {
    return apart(Jvm.STEADY, "as the default, " + title, work, 0, "NativePRNG", 5);
  }

  /** With the default heap. */
  private static Row fresh(String title, String work, long bytes, String peers, int turns) {
    return apart(List.of(), title, work, bytes, peers, turns);
  }

  /** Here a turn is a whole JVM. */
  private static Row apart(
      List<String> options, String title, String work, long bytes, String peers, int turns) {
    return new Row(
        title,
        bytes,
        peers,
        peer ->
            Turns.of(
                turns,
                () -> Double.valueOf(Jvm.run(options, FreshJvm.class, work, "OCA")),
                () -> Double.valueOf(Jvm.run(options, FreshJvm.class, work, peer))));
  }

  /** The argument is a pattern for the rows' titles and peers. Two are a child's row and peer. */
  public static void main(String[] args) throws Exception {
    List<Row> rows = rows();
    if (args.length == 2) {
      System.out.println(rows.get(Integer.parseInt(args[0])).duel().against(args[1]).encode());
      return;
    }
    System.out.printf(
        "JDK %s, %d processors%n%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    System.out.println(
        "| work | OCA | peer | peer's figure | ratio | middle half |\n|---|---|---|---|---|---|");
    for (int i = 0; i < rows.size(); i++) {
      if (Pattern.compile(args[0]).matcher(rows.get(i).work() + " " + rows.get(i).peers()).find()) {
        print(rows.get(i), i);
      }
    }
    if (Pattern.compile(args[0]).matcher("after mixed use").find()) {
      Mixed.worst()
          .forEach((row, turns) -> print("after mixed use, " + row, 0, "a fresh JVM", turns));
    }
    if (Pattern.compile(args[0]).matcher("memory").find()) {
      System.out.printf(
          Locale.ROOT, "%nA long stream allocates %.4f bytes for each byte.%n", Streams.garbage());
      System.out.println("A used substream holds " + Simulations.substreamBytes() + " bytes.");
    }
  }

  private static void print(Row row, int index) throws Exception {
    String fastest = "";
    Turns worst = null;
    for (String peer : row.peers().split(" ", -1)) {
      Turns turns = Turns.decode(Jvm.run(Jvm.STEADY, Report.class, Integer.toString(index), peer));
      if (worst == null || turns.ratio() < worst.ratio()) {
        fastest = peer;
        worst = turns;
      }
    }
    print(row.work(), row.bytes(), fastest, worst);
  }

  private static void print(String work, long bytes, String peer, Turns turns) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %s | %.3g | %.3g to %.3g |%n",
        work,
        figure(turns.ours(), bytes),
        peer,
        figure(turns.theirs(), bytes),
        turns.ratio(),
        turns.low(),
        turns.high());
  }

  private static String figure(double nanos, long bytes) {
    if (bytes > 0) {
      return String.format(Locale.ROOT, "%.2f GB/s", bytes / nanos);
    }
    return nanos < 1e3
        ? String.format(Locale.ROOT, nanos < 100 ? "%.1f ns" : "%.0f ns", nanos)
        : String.format(
            Locale.ROOT, nanos < 1e6 ? "%.1f µs" : "%.0f ms", nanos / (nanos < 1e6 ? 1e3 : 1e6));
  }
}
