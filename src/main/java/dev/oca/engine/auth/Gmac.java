package dev.oca.engine.auth;

import dev.oca.engine.jdk.AesKey;
import java.security.MessageDigest;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * AES-256-GMAC of a message of any length, in constant memory, from the JDK's GCM.
 *
 * <p>A tag is S + L·H + E, where S is linear in the message's blocks, L is the length block, H =
 * AES(k, 0) and E = AES(k, IV ‖ 1). If a message goes on for b more blocks, its S becomes S·H^b
 * plus theirs. So a message is taken in segments, and each segment's S is found in one of two ways.
 *
 * <ul>
 *   <li>The <em>plain</em> way gives the segment to GCM as associated data, which the JDK copies.
 *   <li>The <em>fused</em> way gives it to GCM as plaintext, under a private IV, and discards the
 *       ciphertext. GCM then hashes the segment XOR a pad that never changes, so its tag is S plus
 *       the tag of as many zeros. That constant costs a pass, and serves one key and one length.
 * </ul>
 *
 * <p>Everything but the finished tag is secret: two tags under one IV would give H away. After an
 * abnormal exit it must not be used again. Not thread-safe.
 */
final class Gmac {
  static final int TAG_BYTES = Gcm.TAG_BYTES;
  static final int IV_BYTES = Gcm.IV_BYTES;
  static final int KEY_BYTES = AesKey.BYTES;
  static final int BLOCK_BYTES = 16;

  /** A stream's whole chunk is one segment. */
  static final int SEGMENT_BYTES = 65_536;

  /**
   * The fused way first needs the tag of a segment of zeros, which costs one pass. So a key's first
   * segments take the plain way.
   */
  static final int PLAIN_SEGMENTS = 4;

  private final Gcm gcm = new Gcm();
  private final int segmentBytes;
  private final int plainSegments;
  private final byte[] tag = new byte[TAG_BYTES];
  private long wholeSegments;
  private @Nullable Constants constants;

  // The message so far is `absorbedBytes` whose S is `sum`, and then gathered[0, gatheredBytes).
  private @Nullable GhashElement sum;
  private long absorbedBytes;
  private byte[] gathered = new byte[0];
  private int gatheredBytes;

  /** Creates a MAC that needs a key before use. */
  Gmac() {
    this(SEGMENT_BYTES, PLAIN_SEGMENTS);
  }

  /** For tests. A segment is a whole number of blocks. */
  Gmac(int segmentBytes, int plainSegments) {
    this.segmentBytes = segmentBytes;
    this.plainSegments = plainSegments;
  }

  /** Sets the key, and forgets any message that was under way. */
  void setKey(byte[] source, int offset) {
    if (constants != null) {
      constants.wipe();
      constants = null;
    }
    wholeSegments = 0;
    gcm.setKey(source, offset);
    forgetMessage();
  }

  void forgetMessage() {
    sum = null;
    absorbedBytes = 0;
    gatheredBytes = 0;
    Arrays.fill(tag, (byte) 0);
  }

  /** Takes a piece of the message other than its last. */
  void update(byte[] in, int offset, int length) {
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, segmentBytes - gatheredBytes);
      if (count == segmentBytes) {
        absorb(in, offset + done, count, chooseFused(count));
      } else {
        gather(in, offset + done, count);
      }
      done += count;
    }
  }

  private void gather(byte[] in, int offset, int length) {
    int needed = gatheredBytes + length;
    if (gathered.length < needed) {
      // With room for the lengths that end an OCA-GMAC message.
      int grown = Math.max(needed + BLOCK_BYTES, 2 * gathered.length);
      gathered = Arrays.copyOf(gathered, Math.min(grown, segmentBytes));
    }
    System.arraycopy(in, offset, gathered, gatheredBytes, length);
    gatheredBytes = needed % segmentBytes;
    if (needed == segmentBytes) {
      absorb(gathered, 0, needed, chooseFused(needed));
    }
  }

  /** Ends the message with a last piece, and writes its tag. */
  void sign(byte[] iv, byte[] in, int offset, int length, byte[] out, int outOffset) {
    finish(iv, in, offset, length);
    System.arraycopy(tag, 0, out, outOffset, TAG_BYTES);
    forgetMessage();
  }

  /** Ends the message with a last piece, and compares its tag in constant time. */
  boolean verify(byte[] iv, byte[] in, int offset, int length, byte[] given, int givenOffset) {
    finish(iv, in, offset, length);
    boolean same =
        MessageDigest.isEqual(tag, Arrays.copyOfRange(given, givenOffset, givenOffset + TAG_BYTES));
    forgetMessage();
    return same;
  }

  private void finish(byte[] iv, byte[] in, int offset, int length) {
    if (gatheredBytes == 0 && length <= segmentBytes) {
      finishWithSegment(iv, in, offset, length);
    } else {
      update(in, offset, length);
      finishWithSegment(iv, gathered, 0, gatheredBytes);
    }
  }

  private void finishWithSegment(byte[] iv, byte[] in, int offset, int length) {
    boolean fused = chooseFused(length);
    if (sum == null && !fused) {
      gcm.tagOfAssociatedData(iv, in, offset, length, tag);
    } else {
      absorb(in, offset, length, fused).plus(constants().closing(absorbedBytes, iv)).write(tag);
    }
  }

  private boolean chooseFused(int length) {
    return length == segmentBytes && (wholeSegments++ >= plainSegments || Gcm.needsWarmUp());
  }

  /** Adds a segment to the message, and returns the message's S. */
  private GhashElement absorb(byte[] in, int offset, int length, boolean fused) {
    Constants known = constants();
    GhashElement share;
    if (fused) {
      share = known.tagOfZeros();
      gcm.tagOfPlaintext(in, offset, length, tag);
    } else {
      share = known.closing(length, gcm.privateIv);
      gcm.tagOfAssociatedData(gcm.privateIv, in, offset, length, tag);
    }
    share = share.plus(GhashElement.read(tag));
    sum = sum == null ? share : sum.times(known.shift(length)).plus(share);
    absorbedBytes += length;
    return sum;
  }

  private Constants constants() {
    if (constants == null) {
      constants = new Constants();
    }
    return constants;
  }

  /** What depends on the key alone. A short message needs none of it. */
  private final class Constants {
    private final GhashElement hashKey = encrypt(new byte[BLOCK_BYTES]);
    private final GhashElement wholeLength = lengthTerm(segmentBytes);
    private @Nullable GhashElement wholeShift;
    private byte @Nullable [] tagOfZeros;

    /** L·H + E. */
    GhashElement closing(long length, byte[] iv) {
      byte[] counter = Arrays.copyOf(iv, BLOCK_BYTES);
      counter[BLOCK_BYTES - 1] = 1;
      return encrypt(counter).plus(length == segmentBytes ? wholeLength : lengthTerm(length));
    }

    /** H^b, for the b blocks of so many bytes. */
    GhashElement shift(int length) {
      if (length < segmentBytes) {
        return hashKey.power((length + BLOCK_BYTES - 1) / BLOCK_BYTES);
      }
      if (wholeShift == null) {
        wholeShift = hashKey.power(segmentBytes / BLOCK_BYTES);
      }
      return wholeShift;
    }

    GhashElement tagOfZeros() {
      if (tagOfZeros == null) {
        tagOfZeros = new byte[TAG_BYTES];
        gcm.tagOfZeros(segmentBytes, tagOfZeros);
      }
      return GhashElement.read(tagOfZeros);
    }

    void wipe() {
      if (tagOfZeros != null) {
        Arrays.fill(tagOfZeros, (byte) 0);
      }
    }

    private GhashElement lengthTerm(long length) {
      return new GhashElement(Byte.SIZE * length, 0).times(hashKey);
    }

    private GhashElement encrypt(byte[] block) {
      gcm.encryptBlock(block);
      GhashElement element = GhashElement.read(block);
      Arrays.fill(block, (byte) 0);
      return element;
    }
  }
}
