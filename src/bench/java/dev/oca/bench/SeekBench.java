package dev.oca.bench;

import dev.oca.crypto.OcaCipher;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A seek to a random position anywhere in the keystream, beside plain work on the same cipher. */
@State(Scope.Thread)
public class SeekBench {
  @Param("OCA")
  public String name;

  private final OcaCipher cipher = new OcaCipher();
  private final SplittableRandom positions = new SplittableRandom(1);
  private final byte[] bytes = new byte[32 << 10];

  @Setup
  public void warm() {
    cipher.init(false, new byte[32], new byte[24]);
    for (int i = 0; i < Peers.WARMING_CALLS; i++) {
      cipher.processBytes(bytes, 0, 256, bytes, 0);
    }
  }

  @Benchmark
  public int seekAnd16() {
    cipher.seekTo(positions.nextLong((1L << 52) - 16));
    return cipher.processBytes(bytes, 0, 16, bytes, 0);
  }

  @Benchmark
  public int straight32KiB() {
    return cipher.processBytes(bytes, 0, bytes.length, bytes, 0);
  }
}
