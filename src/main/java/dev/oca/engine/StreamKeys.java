package dev.oca.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.Arrays;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;

/** What version 1 of the encrypted stream derives from a secret, a header and a context. */
public final class StreamKeys {
  public static final int HEADER_TAG_BYTES = 32;
  private static final int HEADER_TAG_AT = Keystream.SEED_BYTES + Gmac.KEY_BYTES;

  private final byte[] derived;

  /** Derives the keys. {@code fields} is the header up to its tag. */
  public StreamKeys(byte[] secret, byte[] fields, byte[] context) {
    byte[] digest = Jdk.sha256().digest(context);
    byte[] detail =
        ByteBuffer.allocate(fields.length + digest.length).put(fields).put(digest).array();
    derived = new Hkdf().derive(secret, "OCA/1 file", detail, HEADER_TAG_AT + HEADER_TAG_BYTES);
  }

  /** Encodes a passphrase in NFC and UTF-8, so that every keyboard and locale gives one key. */
  public static byte[] encode(CharSequence passphrase) {
    String normal = Normalizer.normalize(passphrase, Normalizer.Form.NFC);
    if (!UTF_8.newEncoder().canEncode(normal)) {
      throw new IllegalArgumentException(
          "the passphrase is not valid Unicode: it has half a surrogate pair");
    }
    return normal.getBytes(UTF_8);
  }

  /** Turns an encoded passphrase into a 32-byte secret with Argon2id, version 0x13. */
  public static byte[] stretch(
      byte[] passphrase, byte[] salt, int memoryKiB, int passes, int lanes) {
    Argon2BytesGenerator argon2 = new Argon2BytesGenerator();
    argon2.init(
        new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
            .withVersion(Argon2Parameters.ARGON2_VERSION_13)
            .withSalt(salt)
            .withMemoryAsKB(memoryKiB)
            .withIterations(passes)
            .withParallelism(lanes)
            .build());
    byte[] secret = new byte[AesKey.BYTES];
    argon2.generateBytes(passphrase, secret);
    return secret;
  }

  /** The tag that commits to the secret, the header and the context. */
  public byte[] headerTag() {
    return Arrays.copyOfRange(derived, HEADER_TAG_AT, derived.length);
  }

  /** Returns a new cipher for this stream. Each thread needs its own. */
  public ChunkCipher newCipher() {
    return new ChunkCipher(derived);
  }
}
