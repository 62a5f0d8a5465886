package dev.oca.engine.generator;

import dev.oca.engine.jdk.AesKey;
import dev.oca.engine.jdk.Jdk;
import dev.oca.engine.keystream.BlockStream;
import dev.oca.engine.keystream.DrivingPair;
import java.security.MessageDigest;
import java.util.Arrays;

/**
 * The deterministic core of SecureRandom "OCA": keystream batches with fast key erasure.
 *
 * <p>The state s only ever advances, so the core cannot enter a cycle shorter than its pair's
 * period. After an abnormal exit it needs a {@link #restart}. Not thread-safe.
 */
public final class GeneratorCore {
  /** The length of the entropy that starts a core: the key, then the state. */
  public static final int SEED_BYTES = BlockStream.SEED_BYTES;

  /** A batch is a whole number of these. */
  public static final int BLOCK_BYTES = BlockStream.BLOCK_BYTES;

  private final DrivingPair pair;
  private final long maxBatchBytes;
  private final byte[] key = new byte[AesKey.BYTES];
  private BlockStream blocks;

  /** Creates a core that must be started before use. It holds no secret until then. */
  public GeneratorCore(DrivingPair pair) {
    this.pair = pair;
    maxBatchBytes = pair.limitBytes() - key.length;
    blocks = new BlockStream(pair);
  }

  /** Starts from {@link #SEED_BYTES} of entropy. */
  public void start(byte[] seed) {
    System.arraycopy(seed, 0, key, 0, key.length);
    blocks.start(seed);
  }

  /** As {@link #start}, but wipes and replaces all that an abnormal exit can have damaged. */
  void restart(byte[] seed) {
    BlockStream next = new BlockStream(pair);
    blocks.wipe();
    blocks = next;
    start(seed);
  }

  /**
   * Takes 32 bytes of keystream as the next key and writes the {@code length} bytes that follow
   * them. On return, the key that made them is gone. A length that would take one key past the
   * pair's period becomes several batches.
   */
  public void batch(byte[] out, int offset, int length) {
    int done = 0;
    do {
      int count = (int) Math.min(length - done, maxBatchBytes);
      batchWithinPeriod(out, offset + done, count);
      done += count;
    } while (done < length);
  }

  private void batchWithinPeriod(byte[] out, int offset, int length) {
    blocks.next(key, 0, key.length);
    blocks.next(out, offset, length);
    blocks.rekey(key);
    blocks.forgetLastBlock();
  }

  /** Replaces the key k with SHA-256(k, input). */
  public void mix(byte[] input) {
    MessageDigest sha256 = Jdk.sha256();
    sha256.update(key);
    byte[] mixed = sha256.digest(input);
    // The digest's buffer still holds the old key until it is reset.
    sha256.reset();
    System.arraycopy(mixed, 0, key, 0, key.length);
    Arrays.fill(mixed, (byte) 0);
    blocks.rekey(key);
  }

  /** Drops whatever the JDK's cipher remembers. The output does not change. */
  void renew() {
    blocks.replaceCipher();
    blocks.rekey(key);
  }
}
