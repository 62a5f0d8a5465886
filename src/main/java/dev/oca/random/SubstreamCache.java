package dev.oca.random;

import dev.oca.engine.keystream.DrivingPair;
import dev.oca.engine.keystream.KeySchedule;
import dev.oca.engine.keystream.Keystream;
import dev.oca.engine.keystream.KeystreamSelfTest;
import dev.oca.engine.keystream.Longs;
import dev.oca.engine.safety.Guard;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.AbstractCollection;
import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * The longs of a generator's substream, by position: Cipher "OCA" under its key, with the index as
 * nonce. It is only a cache, so no abnormal exit can change a value. Not thread-safe.
 *
 * <p>It poses as an empty collection for Kryo's {@code copy}, which follows even transient fields
 * and may not enter the JDK's cipher. Kryo copies a collection by its elements, and so makes a new
 * cache.
 */
final class SubstreamCache extends AbstractCollection<Void> {
  /** The number of longs in a substream. */
  static final long LENGTH = DrivingPair.MAX_BYTES / Long.BYTES;

  private static final int FIRST_LONGS = 8;

  /** With the keystream's ring and the JDK's cipher, this keeps a generator under 12 KB. */
  private static final int MOST_LONGS = 128;

  private final Guard guard = new Guard();
  private @Nullable Keystream keystream;

  // The window holds `count` longs from position `first` on. It grows while it is read in order.
  private byte[] window = new byte[0];
  private long first;
  private int count;

  /** Returns a long, or throws IllegalStateException if the substream has none there. */
  long at(OcaRandom owner, long position) {
    long offset = position - first;
    return offset >= 0 && offset < count
        ? Longs.get(window, (int) offset * Long.BYTES)
        : load(owner, position);
  }

  /** Fills an array that is too short to repay a tile. */
  void copy(OcaRandom owner, long position, long[] out) {
    for (int done = 0; done < out.length; ) {
      for (int at = offsetOf(owner, position + done); at < count && done < out.length; at++) {
        out[done++] = Longs.get(window, at * Long.BYTES);
      }
    }
  }

  void copy(OcaRandom owner, long position, double[] out) {
    for (int done = 0; done < out.length; ) {
      for (int at = offsetOf(owner, position + done); at < count && done < out.length; at++) {
        out[done++] = ValueKind.unit(Longs.get(window, at * Long.BYTES));
      }
    }
  }

  /** Loads the window unless it has this position, and returns the position's place in it. */
  private int offsetOf(OcaRandom owner, long position) {
    if (position < first || position >= first + count) {
      load(owner, position);
    }
    return (int) (position - first);
  }

  /** Writes the bytes from a position on. The caller has checked that the substream has them. */
  void read(OcaRandom owner, long position, byte[] out, int length) {
    for (int done = 0; done < length; ) {
      long next = position + done / Long.BYTES;
      int bytes = length - done;
      boolean inWindow = next >= first && next < first + count;
      // A long run bypasses the window, once a load has left a keystream that is fit for use.
      if (!inWindow && bytes >= MOST_LONGS * Long.BYTES && keystream != null && !guard.isBroken()) {
        bytes &= -Long.BYTES;
        guard.begin();
        keystream.seek(next * Long.BYTES);
        keystream.fill(out, done, bytes);
        guard.end();
      } else {
        int from = offsetOf(owner, next) * Long.BYTES;
        bytes = Math.min(bytes, count * Long.BYTES - from);
        System.arraycopy(window, from, out, done, bytes);
      }
      done += bytes;
    }
  }

  /**
   * One method of more than 325 bytes, so that HotSpot never inlines it. Inlined, it takes the
   * registers of the caller's loop, which then runs a third slower on JDK 17.
   */
  private long load(OcaRandom owner, long position) {
    if (position < 0 || position >= LENGTH) {
      throw new IllegalStateException(
          position < 0
              ? "no long comes before position 0"
              : "substream " + owner.index() + " ends after 2^49 longs; go on in another");
    }
    boolean backwards = position == first - 1;
    boolean inOrder = backwards || position == first + count;
    int length = Math.max(FIRST_LONGS, inOrder ? Math.min(4 * count, MOST_LONGS) : 0);
    count = 0;
    first = Math.max(0, backwards ? position + 1 - length : position);
    length = (int) Math.min(length, LENGTH - first);
    if (window.length < length * Long.BYTES) {
      window = new byte[length * Long.BYTES];
    }
    if (keystream == null || guard.isBroken()) {
      // Kryo makes a generator through none of its factories.
      KeystreamSelfTest.shared().require();
      ByteBuffer nonce =
          ByteBuffer.allocate(KeySchedule.NONCE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
      keystream = Keystream.started(owner.key(), nonce.putLong(owner.index()).array());
    }
    guard.begin();
    keystream.seek(first * Long.BYTES);
    keystream.fill(window, 0, length * Long.BYTES);
    guard.end();
    count = length;
    return Longs.get(window, (int) (position - first) * Long.BYTES);
  }

  @Override
  public Iterator<Void> iterator() {
    return Collections.emptyIterator();
  }

  @Override
  public int size() {
    return 0;
  }
}
