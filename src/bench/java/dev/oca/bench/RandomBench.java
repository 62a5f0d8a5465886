package dev.oca.bench;

import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;

/** Requests to a generator that is in use. */
@State(Scope.Benchmark)
public class RandomBench {
  @Param({"OCA", "DRBG", "SHA1PRNG", "NativePRNG", "BC", "Corretto"})
  public String name;

  private SecureRandom random;

  /** Each thread's own arrays. */
  @State(Scope.Thread)
  public static class Targets {
    final byte[] small = new byte[16];
    final byte[] medium = new byte[32 << 10];
    final byte[] large = new byte[1 << 20];
  }

  @Setup
  public void warm() throws GeneralSecurityException {
    random = Peers.random(name);
    byte[] bytes = new byte[48];
    for (int i = 0; i < Peers.WARMING_CALLS; i++) {
      random.nextBytes(bytes);
    }
  }

  @Benchmark
  public byte[] bytes32KiB(Targets targets) {
    random.nextBytes(targets.medium);
    return targets.medium;
  }

  @Benchmark
  public byte[] bytes1MiB(Targets targets) {
    if (name.equals("BC")) {
      // It refuses a request of more than 32 KiB.
      for (int done = 0; done < targets.large.length; done += targets.medium.length) {
        random.nextBytes(targets.medium);
      }
      return targets.medium;
    }
    random.nextBytes(targets.large);
    return targets.large;
  }

  @Benchmark
  public byte[] bytes16(Targets targets) {
    random.nextBytes(targets.small);
    return targets.small;
  }

  @Benchmark
  @Threads(2)
  public byte[] shared16(Targets targets) {
    return bytes16(targets);
  }

  @Benchmark
  public long nextLong() {
    return random.nextLong();
  }

  @Benchmark
  public int nextIntBounded() {
    return random.nextInt(1000);
  }
}
