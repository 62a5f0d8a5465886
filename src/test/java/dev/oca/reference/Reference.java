package dev.oca.reference;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.Arrays;
import org.bouncycastle.crypto.BlockCipher;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.engines.AESEngine;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.generators.HKDFBytesGenerator;
import org.bouncycastle.crypto.macs.GMac;
import org.bouncycastle.crypto.modes.GCMBlockCipher;
import org.bouncycastle.crypto.params.Argon2Parameters;
import org.bouncycastle.crypto.params.HKDFParameters;
import org.bouncycastle.crypto.params.KeyParameter;
import org.bouncycastle.crypto.params.ParametersWithIV;

/**
 * A slow, plain second implementation of docs/specification.md. It shares no code with the product:
 * it jumps by matrix powers, and takes AES, GMAC and SHA-256 from Bouncy Castle.
 */
public final class Reference {
  public static final BigInteger F = new BigInteger("10000000000000001", 16);
  public static final BigInteger G = new BigInteger("10000000000200025", 16);
  private static final BinaryMatrix H = BinaryMatrix.sylvester(F, G);

  private Reference() {}

  public static byte[] concat(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }

  public static byte[] ascending(int first, int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (first + i);
    }
    return bytes;
  }

  public static byte[] message(int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (i % 251);
    }
    return bytes;
  }

  public static byte[] flip(byte[] bytes, int bit) {
    byte[] copy = bytes.clone();
    copy[bit / 8] ^= (byte) (1 << (bit % 8));
    return copy;
  }

  public static byte[] sha256(byte[] in) {
    SHA256Digest digest = new SHA256Digest();
    digest.update(in, 0, in.length);
    byte[] out = new byte[32];
    digest.doFinal(out, 0);
    return out;
  }

  public static byte[] derive(byte[] secret, String label, byte[] detail, int length) {
    HKDFBytesGenerator hkdf = new HKDFBytesGenerator(new SHA256Digest());
    hkdf.init(new HKDFParameters(secret, null, concat(label.getBytes(US_ASCII), detail)));
    byte[] out = new byte[length];
    hkdf.generateBytes(out, 0, length);
    return out;
  }

  public static BigInteger state(byte[] bytes, int offset) {
    return new BigInteger(
        1, org.bouncycastle.util.Arrays.reverse(Arrays.copyOfRange(bytes, offset, offset + 16)));
  }

  public static byte[] bytes(BigInteger state) {
    return org.bouncycastle.util.Arrays.reverse(
        org.bouncycastle.util.BigIntegers.asUnsignedByteArray(16, state));
  }

  public static BigInteger stateAt(byte[] derived, long block) {
    return H.powerTimes(BigInteger.valueOf(block), state(derived, 32).setBit(0));
  }

  /** The message XOR the keystream of the key and state in the first 48 derived bytes. */
  public static byte[] xor(byte[] derived, long position, byte[] message) {
    return xor(H, derived, position, message);
  }

  /** The same on any pair. The bits of a block above its state stay those of the first block. */
  private static byte[] xor(BinaryMatrix map, byte[] derived, long position, byte[] message) {
    BlockCipher aes = AESEngine.newInstance();
    aes.init(false, new KeyParameter(derived, 0, 32));
    BigInteger first = state(derived, 32).setBit(0);
    BigInteger fixed = first.shiftRight(map.size()).shiftLeft(map.size());
    BigInteger state = map.powerTimes(BigInteger.valueOf(position / 16), first.xor(fixed));
    byte[] out = message.clone();
    byte[] block = new byte[16];
    for (int at = (int) -(position % 16); at < out.length; at += 16) {
      byte[] before = bytes(state.or(fixed));
      state = map.times(state);
      aes.processBlock(bytes(state.or(fixed)), 0, block, 0);
      for (int i = Math.max(0, -at); i < 16 && at + i < out.length; i++) {
        out[at + i] ^= (byte) (block[i] ^ before[i]);
      }
    }
    return out;
  }

  public static byte[] cipher(byte[] key, byte[] nonce, long position, byte[] message) {
    return xor(derive(key, "OCA/1 keystream", nonce, 48), position, message);
  }

  public static byte[] pairKeystream(
      BigInteger f, BigInteger g, byte[] key, byte[] nonce, long position, int length) {
    byte[] derived = derive(key, "OCA/1 pair", concat(bytes(f), bytes(g), nonce), 48);
    return xor(BinaryMatrix.sylvester(f, g), derived, position, new byte[length]);
  }

  /** The bytes of a substream from a position that counts longs. */
  public static byte[] substream(byte[] seed, long index, long position, int length) {
    byte[] nonce = Arrays.copyOf(bytes(BigInteger.valueOf(index)), 24);
    return cipher(sha256(seed), nonce, 8 * position, new byte[length]);
  }

  public static byte[] seeded(byte[] seed, int length) {
    return cipher(sha256(seed), new byte[24], 0, new byte[length]);
  }

  private static byte[] gmac(byte[] derived, byte[] iv, byte[] data) {
    GMac mac = new GMac(GCMBlockCipher.newInstance(AESEngine.newInstance()));
    mac.init(new ParametersWithIV(new KeyParameter(derived, 48, 32), iv));
    mac.update(data, 0, data.length);
    byte[] tag = new byte[16];
    mac.doFinal(tag, 0);
    return tag;
  }

  public static byte[] aead(byte[] key, byte[] nonce, byte[] aad, byte[] message) {
    byte[] derived = derive(key, "OCA/1 aead", nonce, 80);
    byte[] ct = xor(derived, 0, message);
    byte[] lengths = ByteBuffer.allocate(16).putLong(aad.length).putLong(ct.length).array();
    return concat(ct, gmac(derived, new byte[12], concat(aad, ct, lengths)));
  }

  public static byte[] keyId(byte[] key) {
    return derive(key, "OCA/1 key id", new byte[0], 4);
  }

  public static byte[] sealedMessage(byte[] key, byte[] nonce, byte[] context, byte[] message) {
    byte[] prefix = concat(new byte[] {1}, keyId(key));
    return concat(prefix, nonce, aead(key, nonce, concat(prefix, context), message));
  }

  /** The first 48 bytes of a header. A memory of 0 means a key. */
  public static byte[] header(int memoryKiB, int passes, int lanes, byte[] salt) {
    return ByteBuffer.allocate(48)
        .putLong(0x894f43410d0a1a0aL)
        .put((byte) 1)
        .put((byte) (memoryKiB == 0 ? 1 : 2))
        .putInt(memoryKiB)
        .put((byte) passes)
        .put((byte) lanes)
        .put(salt)
        .array();
  }

  public static byte[] stretch(String passphrase, byte[] header) {
    Argon2BytesGenerator argon2 = new Argon2BytesGenerator();
    argon2.init(
        new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
            .withVersion(0x13)
            .withMemoryAsKB(ByteBuffer.wrap(header).getInt(10))
            .withIterations(header[14])
            .withParallelism(header[15])
            .withSalt(Arrays.copyOfRange(header, 16, 48))
            .build());
    byte[] secret = new byte[32];
    argon2.generateBytes(
        Normalizer.normalize(passphrase, Normalizer.Form.NFC).getBytes(UTF_8), secret);
    return secret;
  }

  public static byte[] stream(byte[] secret, byte[] header, byte[] context, byte[] message) {
    return stream(
        secret, header, context, message, Math.max(1, (message.length + 65_535) / 65_536));
  }

  /** With one chunk too many, the last is empty, which the format forbids. */
  public static byte[] stream(
      byte[] secret, byte[] header, byte[] context, byte[] message, int chunks) {
    byte[] derived = derive(secret, "OCA/1 file", concat(header, sha256(context)), 112);
    byte[] ct = xor(derived, 0, message);
    byte[] file = concat(header, Arrays.copyOfRange(derived, 80, 112));
    for (int j = 0; j < chunks; j++) {
      byte[] chunk = Arrays.copyOfRange(ct, j * 65_536, Math.min(ct.length, (j + 1) * 65_536));
      byte[] iv =
          ByteBuffer.allocate(12).putInt(7, j).put(11, (byte) (j == chunks - 1 ? 1 : 0)).array();
      file = concat(file, chunk, gmac(derived, iv, chunk));
    }
    return file;
  }

  /** The core of the generator. */
  public static final class Core {
    private final byte[] seed;
    private long position;

    private final BinaryMatrix map;

    public Core(byte[] entropy) {
      this(entropy, F, G);
    }

    public Core(byte[] entropy, BigInteger f, BigInteger g) {
      map = f.equals(F) ? H : BinaryMatrix.sylvester(f, g);
      seed = entropy.clone();
    }

    public byte[] key() {
      return Arrays.copyOf(seed, 32);
    }

    public byte[] batch(int length) {
      byte[] keystream = xor(map, seed, position, new byte[32 + length]);
      position += keystream.length;
      System.arraycopy(keystream, 0, seed, 0, 32);
      return Arrays.copyOfRange(keystream, 32, keystream.length);
    }

    public void mix(byte[] input) {
      System.arraycopy(sha256(concat(key(), input)), 0, seed, 0, 32);
    }
  }
}
