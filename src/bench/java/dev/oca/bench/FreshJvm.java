package dev.oca.bench;

import dev.oca.OcaProvider;
import java.io.OutputStream;
import java.security.SecureRandom;
import java.security.Security;
import java.util.UUID;

/**
 * Work that needs a JVM for each contender: it happens once, or depends on the JVM's default
 * generator. It prints the nanoseconds of one operation.
 */
public final class FreshJvm {
  private static final int RARE_CALLS = 11;
  private static final int RARE_MILLIS = 200;

  private FreshJvm() {}

  /** The arguments are the work and the contender. */
  public static void main(String[] args) throws Exception {
    boolean ours = args[1].equals("OCA");
    long start = System.nanoTime();
    switch (args[0]) {
      case "gibibyte" ->
          new Streams(args[1]).encrypt(new byte[1 << 20], 1 << 10, OutputStream.nullOutputStream());
      case "start" -> {
        if (ours) {
          Security.addProvider(new OcaProvider());
        }
        SecureRandom.getInstance(args[1]).nextBytes(new byte[16]);
      }
      default -> {
        if (ours) {
          OcaProvider.install();
        }
        System.out.println(asTheDefault(args[0]));
        return;
      }
    }
    System.out.println((double) (System.nanoTime() - start));
  }

  private static double asTheDefault(String work) throws Exception {
    return switch (work) {
      case "tokens" -> Turns.alone(FreshJvm::tokens);
      case "uuids" -> Turns.alone(FreshJvm::uuids);
      case "two threads" -> Turns.alone(FreshJvm::uuidsInTwoThreads);
      default -> rareCaller();
    };
  }

  private static long tokens(int count) {
    byte[] token = new byte[16];
    for (int i = 0; i < count; i++) {
      new SecureRandom().nextBytes(token);
    }
    return token[0];
  }

  private static long uuids(int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += UUID.randomUUID().getLeastSignificantBits();
    }
    return sum;
  }

  private static long uuidsInTwoThreads(int count) throws InterruptedException {
    Thread other = new Thread(() -> Turns.sink = uuids(count / 2));
    other.start();
    long sum = uuids(count - count / 2);
    other.join();
    return sum;
  }

  /** With no warm-up, which such a caller never gets. */
  private static double rareCaller() throws Exception {
    double[] nanos = new double[RARE_CALLS];
    for (int i = 0; i < nanos.length; i++) {
      Thread.sleep(RARE_MILLIS);
      nanos[i] = Turns.nanos(FreshJvm::uuids, 1);
    }
    return Turns.quartile(nanos, 2);
  }
}
