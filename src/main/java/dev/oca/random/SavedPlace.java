package dev.oca.random;

import dev.oca.engine.jdk.RawKey;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/**
 * A generator's place as bytes. Integers are big-endian.
 *
 * <pre>
 * 0   4  "OCAR"         37  8  substream
 * 4   1  version, 1     45  8  position
 * 5  32  key            53  4  CRC-32 of all before
 * </pre>
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SavedPlace(byte[] key, long index, long position) {
  private static final int MAGIC = 0x4f434152;
  private static final byte VERSION = 1;
  private static final int CHECKED_BYTES = 53;
  private static final int BYTES = CHECKED_BYTES + Integer.BYTES;

  byte[] encode() {
    ByteBuffer out = ByteBuffer.allocate(BYTES).putInt(MAGIC).put(VERSION);
    out.put(key).putLong(index).putLong(position);
    return out.putInt(checksum(out.array())).array();
  }

  static SavedPlace decode(byte[] saved) {
    ByteBuffer in = ByteBuffer.wrap(saved);
    if (saved.length <= Integer.BYTES || in.getInt() != MAGIC) {
      throw new IllegalArgumentException("these bytes are not from OcaRandom.save");
    }
    int version = in.get() & 0xff;
    if (version > VERSION) {
      throw new IllegalArgumentException(
          "the saved place has version " + version + " and this release reads 1; upgrade OCA");
    }
    if (saved.length != BYTES) {
      throw new IllegalArgumentException("a saved place has 57 bytes, not " + saved.length);
    }
    byte[] key = new byte[RawKey.BYTES];
    long index = in.get(key).getLong();
    long position = in.getLong();
    if (in.getInt() != checksum(saved)
        || version != VERSION
        || index < 0
        || position < 0
        || position > SubstreamCache.LENGTH) {
      throw new IllegalArgumentException("the saved place is damaged");
    }
    return new SavedPlace(key, index, position);
  }

  private static int checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, CHECKED_BYTES);
    return (int) crc.getValue();
  }
}
