package dev.oca.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oca.random.OcaRandom;
import dev.oca.stream.OcaStreams;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import javax.crypto.spec.SecretKeySpec;

/**
 * Times a row in a JVM that has run everything else, in turns with a JVM that has run nothing else.
 * Each is a child that waits for the name of a row, and answers with the time of one turn.
 */
public final class Mixed implements AutoCloseable {
  private static final int ORDERS = 4;
  private static final long HISTORY_NANOS = 500_000_000;

  private final Process child;
  private final PrintStream questions;
  private final BufferedReader answers;

  private Mixed(String history) throws IOException, InterruptedException {
    child =
        Jvm.command(Jvm.STEADY, Mixed.class, history)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    questions = new PrintStream(child.getOutputStream(), true, UTF_8);
    answers = child.inputReader(UTF_8);
    answers.readLine();
    pinToOneProcessor();
  }

  /** A virtual machine's processors differ in speed for seconds at a time. */
  private void pinToOneProcessor() throws InterruptedException {
    try {
      new ProcessBuilder("taskset", "-apc", "0", Long.toString(child.pid()))
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start()
          .waitFor();
    } catch (IOException e) {
      System.err.println("without taskset, the two JVMs may run on processors of unlike speed");
    }
  }

  private static Map<String, Callable<Work>> rows() {
    Map<String, Callable<Work>> rows = new LinkedHashMap<>();
    rows.put("`nextBytes`, 1 MiB", () -> Generators.bytes("OCA", 1 << 20));
    rows.put("`nextBytes` on d33-1, 32 KiB", () -> Generators.bytes("d33-1", 32 << 10));
    rows.put("`nextLong` of `OcaRandom`", () -> Generators.longs("OcaRandom"));
    for (String kind :
        List.of("longs", "doubles", "normals", "ints", "bytes", "secure", "stream")) {
      rows.put("an array, " + kind, () -> NumberArrays.ours(kind, NumberArrays.LENGTH));
    }
    rows.put("Cipher OCA, 64 KiB", () -> Ciphers.bulk("OCA", 64 << 10));
    rows.put("Cipher OCA, 64 KiB shifted", () -> Ciphers.moved(64 << 10, 256, false));
    rows.put("Cipher OCA, 64 KiB in place", () -> Ciphers.moved(64 << 10, 0, true));
    rows.put("OCA-GMAC, `init` and 1 MiB", () -> Ciphers.messages("OCA-GMAC", 1 << 20));
    rows.put("stream, encrypt", () -> Streams.work("OCA", true));
    rows.put("stream, decrypt", () -> Streams.work("OCA", false));
    return rows;
  }

  private static List<Callable<Work>> shortCalls() {
    return List.of(
        () -> Generators.bytes("OCA", 4),
        () -> Generators.bytes("d3-1", 100),
        () -> NumberArrays.ours("longs", 40),
        () -> NumberArrays.ours("doubles", 5),
        () -> NumberArrays.ours("normals", 40),
        () -> NumberArrays.ours("ints", 40),
        Simulations::normals,
        () -> NumberArrays.ours("bytes", 3),
        () -> NumberArrays.ours("secure", 40),
        () -> NumberArrays.otherStreams(OcaRandom.seeded(1)),
        () -> Ciphers.bulk("OCA", 256),
        () -> Ciphers.moved(100, 3, false),
        () -> Ciphers.moved(5, 0, true),
        () -> Ciphers.messages("OCA-GMAC", 100),
        () -> writes(256),
        () -> writes(1 << 20));
  }

  private static Work writes(int length) throws IOException {
    OutputStream out =
        OcaStreams.withKey(new SecretKeySpec(new byte[32], "OCA"))
            .newOutputStream(OutputStream.nullOutputStream());
    byte[] bytes = new byte[length];
    return times -> {
      for (int i = 0; i < times; i++) {
        out.write(bytes);
      }
      return times;
    };
  }

  /** Returns, for each row, the order of history that did it most harm. */
  static Map<String, Turns> worst() throws Exception {
    List<Mixed> mixed = new ArrayList<>();
    Map<String, Turns> worst = new LinkedHashMap<>();
    try {
      for (int order = 0; order < ORDERS; order++) {
        mixed.add(new Mixed(Integer.toString(order)));
      }
      for (String row : rows().keySet()) {
        try (Mixed fresh = new Mixed(row)) {
          for (Mixed used : mixed) {
            Turns turns = Turns.of(31, () -> used.turn(row), () -> fresh.turn(row));
            worst.merge(row, turns, (a, b) -> a.ratio() < b.ratio() ? a : b);
          }
        }
      }
    } finally {
      mixed.forEach(Mixed::close);
    }
    return worst;
  }

  private double turn(String row) throws IOException {
    questions.println(List.copyOf(rows().keySet()).indexOf(row));
    return Double.parseDouble(answers.readLine());
  }

  @Override
  public void close() {
    child.destroy();
  }

  /** The argument is the one row to run, or the seed of an order for them all. */
  public static void main(String[] args) throws Exception {
    Map<String, Callable<Work>> rows = rows();
    List<String> names = List.copyOf(rows.keySet());
    Map<String, Work> works = new HashMap<>();
    List<Callable<Work>> history = new ArrayList<>();
    boolean fresh = rows.containsKey(args[0]);
    if (!fresh) {
      history.addAll(shortCalls());
    }
    for (String name : fresh ? List.of(args[0]) : names) {
      history.add(
          () -> {
            works.put(name, rows.get(name).call());
            return works.get(name);
          });
    }
    // Order 0 has all the short calls first.
    if (!fresh && !args[0].equals("0")) {
      Collections.shuffle(history, new Random(Long.parseLong(args[0])));
    }
    for (Callable<Work> step : history) {
      Turns.warmed(step.call(), HISTORY_NANOS);
    }
    Map<String, Callable<Double>> turns = new HashMap<>();
    System.out.println("ready");
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String name = names.get(Integer.parseInt(line));
      if (!turns.containsKey(name)) {
        // Both JVMs get this, so that only lasting harm is seen.
        turns.put(name, Turns.warmed(works.get(name), 2 * HISTORY_NANOS));
      }
      System.out.println(turns.get(name).call());
    }
  }
}
