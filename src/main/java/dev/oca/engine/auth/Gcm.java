package dev.oca.engine.auth;

import dev.oca.engine.jdk.AesKey;
import dev.oca.engine.jdk.Jdk;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's AES-256-GCM under one key, as {@link Gmac} calls it: for tags alone, and with IVs that
 * may repeat. What it returns is secret. Not thread-safe.
 */
final class Gcm {
  static final int TAG_BYTES = 16;
  static final int IV_BYTES = 12;

  /**
   * The bytes in one call to GCM. Shorter calls are slower, and JDK 25 splits longer ones before it
   * has compiled them.
   */
  private static final int TILE_BYTES = 32_768;

  /**
   * HotSpot uses the AES and GHASH instructions only once the caller is hot, which it counts in
   * calls and not in bytes. So a JVM's first calls are as short as they can be and still reach the
   * JDK's combined AES and GHASH code.
   */
  private static final int COLD_TILE_BYTES = 512;

  private static final int COLD_CALLS = 20_000;

  /** A JVM that hashes fewer segments than this never repays the compiler's work. */
  private static final int SEGMENTS_BEFORE_WARM_UP = 4;

  // Counted without a lock: a lost update only delays the longer tiles.
  private static int coldCalls;
  private static int segmentsSeen;

  /** No tag that a caller sees has this IV: their IVs all start with a zero byte. */
  final byte[] privateIv = Arrays.copyOf(new byte[] {(byte) 0x80}, IV_BYTES);

  private final Cipher gcm = Jdk.cipher("AES/GCM/NoPadding");
  private final AesKey key = new AesKey();
  private @Nullable Cipher aes;
  private boolean aesHasKey;
  private byte[] discarded = new byte[0];

  // SunJCE refuses an init that repeats its last key and IV. These fields show when one might.
  private final byte[] lastIv = new byte[IV_BYTES];
  private boolean keyWasUsed = true;
  private boolean keyIsNew = true;

  /**
   * Whether to send a segment to {@link #tagOfPlaintext}, whose many short calls make HotSpot
   * compile GCM sooner. With one call for each segment, a JVM that sees only short streams would
   * stay slow for gigabytes.
   */
  static boolean needsWarmUp() {
    return coldCalls < COLD_CALLS && ++segmentsSeen > SEGMENTS_BEFORE_WARM_UP;
  }

  void setKey(byte[] source, int offset) {
    if (!key.is(source, offset)) {
      key.set(source, offset);
      keyIsNew = keyWasUsed;
      keyWasUsed = false;
      aesHasKey = false;
      Arrays.fill(discarded, (byte) 0);
    }
  }

  /** Applies bare AES, in place. That is one block of CBC: a security policy may disable ECB. */
  void encryptBlock(byte[] block) {
    if (aes == null) {
      aes = Jdk.cipher("AES/CBC/NoPadding");
    }
    if (!aesHasKey) {
      Jdk.init(aes, Cipher.ENCRYPT_MODE, key, new IvParameterSpec(new byte[block.length]));
      aesHasKey = true;
    }
    try {
      // This also takes the cipher back to its IV of zeros.
      aes.doFinal(block, 0, block.length, block);
    } catch (GeneralSecurityException e) {
      throw Jdk.unusable("AES", e);
    }
  }

  void tagOfAssociatedData(byte[] iv, byte[] in, int offset, int length, byte[] tag) {
    start(iv);
    gcm.updateAAD(in, offset, length);
    finish(tag);
  }

  /** Encrypts whole blocks under the private IV, and keeps only the tag. */
  void tagOfPlaintext(byte[] in, int offset, int length, byte[] tag) {
    start(privateIv);
    encrypt(in, offset, length);
    finish(tag);
  }

  /** As {@link #tagOfPlaintext}, for zeros. */
  void tagOfZeros(int length, byte[] tag) {
    byte[] zeros = new byte[Math.min(length, TILE_BYTES / 4)];
    start(privateIv);
    for (int left = length; left > 0; left -= zeros.length) {
      encrypt(zeros, 0, Math.min(left, zeros.length));
    }
    finish(tag);
  }

  private void start(byte[] iv) {
    if (!keyIsNew && Arrays.equals(iv, lastIv)) {
      // An init with another IV makes SunJCE forget the last. Nothing is computed under it.
      lastIv[0] ^= 1;
      init(lastIv);
    }
    init(iv);
    System.arraycopy(iv, 0, lastIv, 0, IV_BYTES);
    keyWasUsed = true;
    keyIsNew = false;
  }

  private void init(byte[] iv) {
    Jdk.init(gcm, Cipher.ENCRYPT_MODE, key, new GCMParameterSpec(Byte.SIZE * TAG_BYTES, iv));
  }

  private void encrypt(byte[] in, int offset, int length) {
    if (discarded.length == 0) {
      discarded = new byte[TILE_BYTES];
    }
    int tile = nextTileBytes(length);
    try {
      for (int at = 0; at < length; at += tile) {
        gcm.update(in, offset + at, Math.min(tile, length - at), discarded, 0);
      }
    } catch (GeneralSecurityException e) {
      throw Jdk.unusable("GCM", e);
    }
  }

  private static int nextTileBytes(int length) {
    if (coldCalls >= COLD_CALLS) {
      return TILE_BYTES;
    }
    coldCalls += length / COLD_TILE_BYTES;
    return COLD_TILE_BYTES;
  }

  private void finish(byte[] tag) {
    try {
      gcm.doFinal(tag, 0);
    } catch (GeneralSecurityException e) {
      throw Jdk.unusable("GCM", e);
    }
  }
}
