package dev.oca.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.oca.engine.generator.HeapDump;
import dev.oca.random.OcaSecureRandom;
import dev.oca.reference.Reference;
import dev.oca.stream.OcaStreams;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Searches all that a JVM ever allocated: the collector Epsilon frees nothing. */
class ErasureIT {
  @TempDir Path folder;
  private String dump;
  private Reference.Core core;

  private void dumpHeapOf(Class<?> main) throws Exception {
    Child.java(
            folder,
            "-XX:+UnlockExperimentalVMOptions",
            "-XX:+UseEpsilonGC",
            "-cp",
            Child.path(Child.TEST_CLASSES),
            main.getName())
        .ok();
    dump = Files.readString(folder.resolve("heap.hprof"), ISO_8859_1);
  }

  /** Saves the complement of what it drew, so that the heap need hold no copy. */
  static final class ArrayUser {
    private ArrayUser() {}

    public static void main(String[] args) throws Exception {
      OcaSecureRandom random = new OcaSecureRandom();
      ByteBuffer complements = ByteBuffer.allocate(8 * 5100).order(ByteOrder.LITTLE_ENDIAN);
      for (long[] values : List.of(new long[100], new long[5000])) {
        random.fill(values);
        for (long value : values) {
          complements.putLong(~value);
        }
        Arrays.fill(values, 0);
      }
      Files.write(Path.of("complements"), complements.array());
      ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
          .dumpHeap("heap.hprof", false);
    }
  }

  @Test
  void fillingAnArrayLeavesNoTileBehind() throws Exception {
    dumpHeapOf(ArrayUser.class);
    byte[] drawn = Files.readAllBytes(folder.resolve("complements"));
    assertTrue(holds(Arrays.copyOf(drawn, 32)));
    for (int i = 0; i < drawn.length; i++) {
      drawn[i] ^= -1;
    }
    gone("tile", Arrays.copyOf(drawn, 32), Arrays.copyOfRange(drawn, 8 * 5000, 8 * 5004));
  }

  static final class StreamUser {
    private StreamUser() {}

    public static void main(String[] args) throws Exception {
      OcaStreams streams = OcaStreams.withKey(new SecretKeySpec(new byte[32], "OCA"));
      streams.encrypt(Path.of("plain"), Path.of("sealed"));
      streams.threads(2).decrypt(Path.of("sealed"), Path.of("opened"));
      try (SeekableByteChannel in =
          streams.newByteChannel(Files.newByteChannel(Path.of("sealed")))) {
        in.read(ByteBuffer.allocate(1));
      }
      ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
          .dumpHeap("heap.hprof", false);
    }
  }

  @Test
  void aStreamLeavesNeitherItsLastChunkNorThatChunksKeystream() throws Exception {
    byte[] plain = HeapDump.entropy(0, 60_000);
    Files.write(folder.resolve("plain"), plain);
    dumpHeapOf(StreamUser.class);
    byte[] sealed = Arrays.copyOfRange(Files.readAllBytes(folder.resolve("sealed")), 80, 80 + 64);
    byte[] keystream = sealed.clone();
    for (int i = 0; i < keystream.length; i++) {
      keystream[i] ^= plain[i];
    }
    gone("keystream", keystream);
    gone("plaintext", Arrays.copyOfRange(plain, 16, 80));
    assertTrue(holds(sealed));
  }

  @Test
  void aHeapDumpHoldsNeitherSpentKeysNorServedBytes() throws Exception {
    dumpHeapOf(HeapDump.class);
    core = new Reference.Core(HeapDump.entropy(0, 48));
    gone("first use", batch("first use", 64), batch("first use", 256));
    mix("periodic reseed", 1);
    gone("periodic reseed", Arrays.copyOfRange(batch("periodic reseed", 1 << 15), 32_752, 1 << 15));
    gone("periodic reseed", batch("periodic reseed", 64), batch("periodic reseed", 256));
    mix("new epoch", 2);
    gone("new epoch", batch("new epoch", 64), batch("new epoch", 256));
    mix("clock rule", 3);
    gone("clock rule", batch("clock rule", 64), batch("clock rule", 256));
    gone("key before the error", core.key());

    byte[] seed = HeapDump.entropy(4, 48);
    core = new Reference.Core(seed);
    byte[] served = batch("error", 64);
    byte[] buffered = batch("error", 256);
    gone("error", served, Arrays.copyOf(buffered, 16));
    // What AES gave for the last block of a batch, before the XOR with a state that can be known.
    byte[] last = Reference.bytes(Reference.stateAt(seed, (32 + 64 + 32 + 256) / 16 - 1));
    for (int i = 0; i < 16; i++) {
      last[i] ^= buffered[240 + i];
    }
    gone("last block", last);
    // The control: the search does find what should be there, so the model has kept in step.
    assertTrue(holds(core.key()) && holds(Arrays.copyOfRange(buffered, 16, 256)));
  }

  private byte[] batch(String stage, int length) {
    // The JDK's key schedule starts with the key's own words, which a dump writes big-endian.
    gone("key after " + stage, core.key());
    return core.batch(length);
  }

  private void mix(String stage, int read) {
    byte[] fresh = HeapDump.entropy(read, 32);
    gone("key or entropy before " + stage, core.key(), fresh);
    core.mix(fresh);
  }

  private void gone(String what, byte[]... secrets) {
    for (byte[] secret : secrets) {
      for (int at = 0; at < secret.length; at += 16) {
        assertFalse(holds(Arrays.copyOfRange(secret, at, at + 16)), what);
      }
    }
  }

  private boolean holds(byte[] bytes) {
    return dump.contains(new String(bytes, ISO_8859_1));
  }
}
