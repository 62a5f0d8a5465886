package dev.oca.jca;

import dev.oca.engine.jdk.Jdk;
import dev.oca.engine.keystream.DrivingPair;
import dev.oca.engine.keystream.KeySchedule;
import dev.oca.engine.keystream.KeystreamCipher;
import dev.oca.engine.safety.Guard;
import java.security.MessageDigest;

/**
 * The reproducible bytes: Cipher "OCA" under SHA-256(seed), with 24 zero bytes as nonce.
 *
 * <p>A call takes effect wholly or not at all. The key and position are written only after the last
 * thing that can throw, and the cipher is rebuilt from them after an abnormal exit. Not
 * thread-safe.
 */
final class SeededKeystream {
  private final KeystreamCipher cipher = new KeystreamCipher();
  private final DrivingPair pair = DrivingPair.standard();
  private final Guard guard = new Guard();
  private byte[] key;
  private long position;

  /** Starts at position 0. */
  SeededKeystream(byte[] seed) {
    key = Jdk.sha256().digest(seed);
    start(key);
  }

  /** Fills {@code out} with the next bytes. */
  void next(byte[] out) {
    begin(out.length);
    cipher.fill(out, out.length);
    guard.end();
    position += out.length;
  }

  /** Starts again, with the next 32 bytes and then {@code input} as the seed. */
  void mix(byte[] input) {
    MessageDigest sha256 = Jdk.sha256();
    byte[] next = new byte[sha256.getDigestLength()];
    begin(next.length);
    cipher.fill(next, next.length);
    sha256.update(next);
    byte[] mixed = sha256.digest(input);
    start(mixed);
    guard.end();
    key = mixed;
    position = 0;
  }

  private void begin(int length) {
    pair.checkRemaining(position, length);
    if (guard.isBroken()) {
      start(key);
      cipher.seek(position);
    }
    guard.begin();
  }

  private void start(byte[] from) {
    cipher.init(false, from, new byte[KeySchedule.NONCE_BYTES], pair);
  }
}
