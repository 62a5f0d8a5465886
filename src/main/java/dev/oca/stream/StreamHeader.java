package dev.oca.stream;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.oca.support.io.Reads;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The header of an encrypted stream. Reading it needs no secret, and authenticates nothing.
 *
 * <pre>
 * 0   8  89 4F 43 41 0D 0A 1A 0A     14  1  Argon2id passes
 * 8   1  version, 1                  15  1  Argon2id lanes
 * 9   1  1 = key, 2 = passphrase     16 32  salt
 * 10  4  Argon2id KiB, big-endian    48 32  header tag
 * </pre>
 */
public final class StreamHeader {
  static final int BYTES = 80;

  private static final long MAGIC = 0x894f_4341_0d0a_1a0aL;
  private static final int VERSION_AT = 8;
  private static final byte VERSION = 1;
  private static final byte KEY = 1;
  private static final byte PASSPHRASE = 2;
  private static final int SALT_AT = 16;
  private static final int TAG_AT = 48;

  /** The magic after its first byte was recoded, a BOM was added, or its line ends changed. */
  private static final String MANGLED = "(?s).{1,7}OCA[\\r\\n]{1,3}\\x1a.*";

  private final byte[] bytes;
  private final @Nullable Argon2Cost cost;

  private StreamHeader(byte[] bytes, @Nullable Argon2Cost cost) {
    this.bytes = bytes;
    this.cost = cost;
  }

  /** Starts a header with a fresh salt. Its tag is added by {@link #encode}. */
  static StreamHeader create(@Nullable Argon2Cost cost, byte[] salt) {
    ByteBuffer header =
        ByteBuffer.allocate(BYTES).putLong(MAGIC).put(VERSION).put(cost == null ? KEY : PASSPHRASE);
    if (cost != null) {
      header.putInt(cost.memoryKiB()).put((byte) cost.passes()).put((byte) cost.lanes());
    }
    return new StreamHeader(header.put(SALT_AT, salt).array(), cost);
  }

  /**
   * Reads the header and no byte more.
   *
   * @throws OcaStreamException if the input does not start with a header that this release accepts
   * @throws IOException if the input fails
   */
  public static StreamHeader read(InputStream in) throws IOException {
    byte[] bytes = new byte[BYTES];
    int length = Reads.upTo(in, bytes, 0, BYTES);
    int compared = Math.min(length, VERSION_AT);
    byte[] magic = ByteBuffer.allocate(VERSION_AT).putLong(MAGIC).array();
    if (!Arrays.equals(bytes, 0, compared, magic, 0, compared)) {
      throw notOurs(bytes);
    }
    int version = bytes[VERSION_AT] & 0xff;
    if (version > VERSION) {
      throw new UnsupportedVersionException(version);
    }
    if (length < BYTES) {
      throw new TruncatedStreamException(length);
    }
    ByteBuffer fields = ByteBuffer.wrap(bytes, VERSION_AT + 1, SALT_AT);
    byte kind = fields.get();
    int memoryKiB = fields.getInt();
    int passes = fields.get() & 0xff;
    int lanes = fields.get() & 0xff;
    if (version == VERSION && kind == KEY && (memoryKiB | passes | lanes) == 0) {
      return new StreamHeader(bytes, null);
    }
    if (version != VERSION || kind != PASSPHRASE) {
      throw new NotOcaStreamException(
          "the header is damaged: its version, kind of secret and cost do not fit together");
    }
    try {
      return new StreamHeader(bytes, new Argon2Cost(memoryKiB, passes, lanes));
    } catch (IllegalArgumentException e) {
      throw new CostLimitException(String.valueOf(e.getMessage()));
    }
  }

  private static NotOcaStreamException notOurs(byte[] bytes) {
    // Dropping zero bytes uncovers UTF-16.
    boolean mangled = new String(bytes, ISO_8859_1).replace("\0", "").matches(MANGLED);
    return new NotOcaStreamException(
        mangled
            ? "the stream was mangled as text, as by a PowerShell redirect or a line-end conversion; encrypt it again with -o FILE and copy it as binary"
            : "not an OCA stream: the first bytes are not its signature");
  }

  /** Returns the format version, which is 1. */
  public int version() {
    return bytes[VERSION_AT];
  }

  /** Returns the cost if the stream has a passphrase, and nothing if it has a key. */
  public Optional<Argon2Cost> passphraseCost() {
    return Optional.ofNullable(cost);
  }

  /**
   * Returns the length of the plaintext in a stream of this length, header included. Unlike {@link
   * OcaStreams#plaintextSize}, it does not check the limit of 2^52 bytes.
   *
   * @throws TruncatedStreamException if no whole stream has this length
   */
  public long plaintextSize(long streamSize) throws TruncatedStreamException {
    return Chunks.plaintextSize(streamSize);
  }

  byte[] fields() {
    return Arrays.copyOf(bytes, TAG_AT);
  }

  byte[] salt() {
    return Arrays.copyOfRange(bytes, SALT_AT, TAG_AT);
  }

  /** Whether it has this kind of secret and this cost. Null stands for a key. */
  boolean hasCost(@Nullable Argon2Cost other) {
    return Arrays.equals(fields(), create(other, salt()).fields());
  }

  boolean hasTag(byte[] tag) {
    return MessageDigest.isEqual(tag, Arrays.copyOfRange(bytes, TAG_AT, BYTES));
  }

  byte[] encode(byte[] tag) {
    return ByteBuffer.allocate(BYTES).put(fields()).put(tag).array();
  }
}
