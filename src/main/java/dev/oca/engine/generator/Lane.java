package dev.oca.engine.generator;

import dev.oca.engine.jdk.AesKey;
import dev.oca.engine.keystream.DrivingPair;
import dev.oca.engine.safety.Guard;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One independently seeded core and its buffer, used by one thread at a time.
 *
 * <p>After an abnormal exit it drops its buffer and starts the core afresh. Serving from the buffer
 * needs no guard: bytes are claimed before they are copied, so an error there can only skip some.
 *
 * <p>In a new {@link Epoch} it drops its buffer and reseeds. Under the <em>clock rule</em> it does
 * so too when the wall clock is 100 ms or more from its last read of the operating system. Every
 * request then reads the clock, because a snapshot can follow any of them.
 *
 * <p>A new lane holds only default and final values, so it may be published without
 * synchronisation.
 */
final class Lane {
  static final long RESEED_BYTES = 1L << 30;
  static final long RESEED_NANOS = 60_000_000_000L;

  /** How long NativePRNG keeps what it has read. */
  static final long FRESH_MILLIS = 100;

  /** Long enough that the rekey for each buffer costs little. Longer requests bypass the buffer. */
  private static final int MAX_BUFFER_BYTES = 32_768;

  /** Buffers start small and grow with use, so a light user holds few unserved bytes. */
  private static final int FIRST_BUFFER_BYTES = 64;

  private static final int MAX_BATCH_BYTES = 1 << 20;

  // Every request writes `available`. HotSpot keeps long fields in order, so the unused ones around
  // it give it a cache line that no other thread's data shares.
  long before1;
  long before2;
  long before3;
  long before4;
  long before5;
  long before6;
  private long available;
  long after1;
  long after2;
  long after3;
  private long bytesSinceRenewal;
  private long renewedAtNanos;
  private long readAtMillis;
  private long epoch;
  private boolean followsClock;

  private final DrivingPair pair;
  private final Entropy entropy;
  private final Guard guard = new Guard();
  private @Nullable GeneratorCore core;
  private byte @Nullable [] mixedInput;

  /** The last {@code available} bytes are unserved; those before them were wiped. */
  private byte @Nullable [] buffer;

  Lane(DrivingPair pair, Entropy entropy) {
    this.pair = pair;
    this.entropy = entropy;
  }

  /**
   * Fills {@code out}.
   *
   * @param input the generator's digest of added input: a new array whenever there is more
   */
  void serve(byte[] out, byte @Nullable [] input) {
    byte[] ready = buffer;
    if (ready == null || !canServe(out.length, input)) {
      serveSlowly(out, input);
      return;
    }
    int from = claim(ready, out.length);
    if (!Words.moveIfWords(ready, from, out)) {
      move(ready, from, out, 0, out.length);
    }
  }

  /** Returns 4 or 8 bytes, with no array between unless the buffer must be filled. */
  long serveWord(int length, byte @Nullable [] input) {
    byte[] ready = buffer;
    if (ready == null || !canServe(length, input)) {
      byte[] word = new byte[length];
      serveSlowly(word, input);
      return Words.take(word, 0, length);
    }
    return Words.take(ready, claim(ready, length), length);
  }

  private boolean canServe(int length, byte @Nullable [] input) {
    return length <= available
        && input == mixedInput
        && epoch == Epoch.current()
        && !guard.isBroken()
        && !isStale();
  }

  private boolean isStale() {
    return followsClock && Math.abs(entropy.wallMillis() - readAtMillis) >= FRESH_MILLIS;
  }

  private int claim(byte[] ready, int length) {
    int from = ready.length - (int) available;
    available -= length;
    return from;
  }

  private static void move(byte[] ready, int from, byte[] out, int offset, int length) {
    System.arraycopy(ready, from, out, offset, length);
    Arrays.fill(ready, from, from + length, (byte) 0);
  }

  private void serveSlowly(byte[] out, byte @Nullable [] input) {
    long now = Epoch.current();
    boolean broken = guard.isBroken();
    guard.begin();
    GeneratorCore source = core;
    if (source == null || broken) {
      source = seed();
    } else if (epoch != now || isStale()) {
      reseed(source);
    }
    epoch = Epoch.roundedToEven(now);
    if (input != mixedInput && input != null) {
      dropBuffer();
      source.mix(input);
      mixedInput = input;
    }
    for (int done = 0; done < out.length; ) {
      int count = out.length - done;
      byte[] ready = buffer;
      if (count >= MAX_BUFFER_BYTES * 3 / 4) {
        count = Math.min(count, MAX_BATCH_BYTES) & -GeneratorCore.BLOCK_BYTES;
        reseedIfDue(source);
        batch(source, out, done, count);
      } else {
        if (available == 0 || ready == null) {
          ready = refill(source, count);
        }
        count = (int) Math.min(count, available);
        move(ready, claim(ready, count), out, done, count);
      }
      done += count;
    }
    guard.end();
  }

  private byte[] refill(GeneratorCore source, int wanted) {
    reseedIfDue(source);
    byte[] ready = buffer;
    if (ready == null || ready.length < MAX_BUFFER_BYTES) {
      int grown = ready == null ? FIRST_BUFFER_BYTES : 4 * ready.length;
      ready =
          new byte[Math.min(Math.max(grown, 2 * Integer.highestOneBit(wanted)), MAX_BUFFER_BYTES)];
      buffer = ready;
    }
    batch(source, ready, 0, ready.length);
    available = ready.length;
    return ready;
  }

  private void batch(GeneratorCore source, byte[] out, int offset, int length) {
    source.batch(out, offset, length);
    bytesSinceRenewal += length;
  }

  private GeneratorCore seed() {
    dropBuffer();
    mixedInput = null;
    byte[] seed = read(GeneratorCore.SEED_BYTES);
    try {
      GeneratorCore source = core;
      if (source == null) {
        source = new GeneratorCore(pair);
        // Stored before it gets a key, so that after an error the next request can still wipe it.
        core = source;
        source.start(seed);
      } else {
        source.restart(seed);
      }
      renewedAtNanos = entropy.nanoTime();
      bytesSinceRenewal = 0;
      return source;
    } finally {
      Arrays.fill(seed, (byte) 0);
    }
  }

  /**
   * Mixes in fresh entropy. It keeps the JDK's cipher, which is slow to make, since under the clock
   * rule a caller that seldom draws reseeds on every request.
   */
  private void reseed(GeneratorCore source) {
    dropBuffer();
    byte[] fresh = read(AesKey.BYTES);
    try {
      source.mix(fresh);
    } finally {
      Arrays.fill(fresh, (byte) 0);
    }
  }

  /** Reads the clock first, so that a snapshot between the two cannot make old bytes look new. */
  private byte[] read(int length) {
    followsClock = entropy.followsClock();
    readAtMillis = entropy.wallMillis();
    return entropy.read(length);
  }

  /** Runs before each batch and not on each request: the clock costs more than a short request. */
  private void reseedIfDue(GeneratorCore source) {
    long now = entropy.nanoTime();
    if (bytesSinceRenewal >= RESEED_BYTES || now - renewedAtNanos >= RESEED_NANOS) {
      reseed(source);
      source.renew();
      bytesSinceRenewal = 0;
      renewedAtNanos = now;
    }
  }

  private void dropBuffer() {
    if (buffer != null) {
      Arrays.fill(buffer, (byte) 0);
    }
    buffer = null;
    available = 0;
  }
}
