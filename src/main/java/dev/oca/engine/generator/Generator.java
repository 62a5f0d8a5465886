package dev.oca.engine.generator;

import dev.oca.engine.jdk.AesKey;
import dev.oca.engine.jdk.Jdk;
import dev.oca.engine.keystream.DrivingPair;
import java.lang.ref.WeakReference;
import java.security.MessageDigest;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The thread-safe generator behind SecureRandom "OCA". It needs only {@code java.base}.
 *
 * <p>A fixed number of seats, chosen by thread id, each give one thread a {@link Lane} of its own,
 * which it uses with no lock: one atomic instruction would cost as much as the rest of a short
 * request. A seat passes on when its thread ends. Threads whose seat is taken share a few more
 * lanes under locks. Memory is thus bounded however many threads there are.
 */
public final class Generator {
  /** Four for each processor, rounded up to a power of two, and at most 64. */
  private static final int SEATS =
      Math.min(64, Integer.highestOneBit(8 * Runtime.getRuntime().availableProcessors() - 1));

  private static final int SHARED_LANES = SEATS / 2;

  private final DrivingPair pair;
  private final Entropy entropy;

  // Both are written under this object's lock and read without it. A thread that reads an old value
  // takes the lock, and reads again.
  private final @Nullable Seat[] seats = new Seat[SEATS];
  private final @Nullable Lane[] shared = new Lane[SHARED_LANES];

  /**
   * A hash chain over all added input. A lane that sees a new array drops its buffer and hashes the
   * array into its key before it serves another byte.
   */
  private volatile byte @Nullable [] input;

  /** Creates a generator that seeds itself from the operating system on first use. */
  public Generator(DrivingPair pair) {
    this(pair, Entropy.SYSTEM);
  }

  Generator(DrivingPair pair, Entropy entropy) {
    this.pair = pair;
    this.entropy = entropy;
  }

  /** Fills {@code out} with random bytes. */
  public void nextBytes(byte[] out) {
    Lane own = ownLane();
    if (own != null) {
      own.serve(out, input);
      return;
    }
    Lane lane = sharedLane();
    synchronized (lane) {
      lane.serve(out, input);
    }
  }

  public long nextLong() {
    return nextWord(Long.BYTES);
  }

  public int nextInt() {
    return (int) nextWord(Integer.BYTES);
  }

  private long nextWord(int length) {
    Lane own = ownLane();
    if (own != null) {
      return own.serveWord(length, input);
    }
    Lane lane = sharedLane();
    synchronized (lane) {
      return lane.serveWord(length, input);
    }
  }

  /** Adds input to every key. It never replaces the operating system's entropy. */
  public synchronized void addInput(byte[] more) {
    MessageDigest sha256 = Jdk.sha256();
    byte[] before = input;
    sha256.update(before == null ? new byte[sha256.getDigestLength()] : before);
    input = sha256.digest(more);
    // The digest's buffer holds the input until it is reset.
    sha256.reset();
  }

  /** Adds fresh entropy from the operating system to every key. */
  public void reseed() {
    byte[] fresh = entropy.read(AesKey.BYTES);
    addInput(fresh);
    Arrays.fill(fresh, (byte) 0);
  }

  /** The lane of this thread's seat, or null if another thread has the seat. */
  private @Nullable Lane ownLane() {
    Thread thread = Thread.currentThread();
    int index = seatOf(thread);
    Seat seat = seats[index];
    if (seat != null && seat.refersTo(thread)) {
      return seat.lane;
    }
    return seat == null || seat.isVacated() ? takeSeat(thread, index) : null;
  }

  private Lane sharedLane() {
    int index = seatOf(Thread.currentThread()) % SHARED_LANES;
    Lane lane = shared[index];
    return lane == null ? createSharedLane(index) : lane;
  }

  private static int seatOf(Thread thread) {
    return (int) thread.getId() & (SEATS - 1);
  }

  /**
   * Decides under the lock, where the seat and its weak reference to the thread are certain to be
   * up to date.
   */
  private synchronized @Nullable Lane takeSeat(Thread thread, int index) {
    Seat before = seats[index];
    if (before != null && !before.isVacated()) {
      return null;
    }
    Lane lane = before == null ? new Lane(pair, entropy) : before.lane;
    seats[index] = new Seat(thread, lane);
    return lane;
  }

  private synchronized Lane createSharedLane(int index) {
    Lane lane = shared[index];
    if (lane == null) {
      lane = new Lane(pair, entropy);
      shared[index] = lane;
    }
    return lane;
  }

  /** Weak, so that a generator does not keep an ended thread and its class loader alive. */
  private static final class Seat extends WeakReference<Thread> {
    final Lane lane;

    Seat(Thread owner, Lane lane) {
      super(owner);
      this.lane = lane;
    }

    /** Seeing that a thread has ended also makes its last use of the lane visible (JLS 17.4.4). */
    boolean isVacated() {
      Thread owner = get();
      return owner == null || !owner.isAlive();
    }
  }
}
