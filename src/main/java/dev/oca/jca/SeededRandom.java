package dev.oca.jca;

import dev.oca.crypto.OcaCipher;
import dev.oca.engine.Jdk;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.security.SecureRandomSpi;
import java.util.Arrays;
import java.util.Objects;

/** The reproducible generator: Cipher "OCA" under SHA-256(seed), with 24 zero bytes as nonce. */
public final class SeededRandom extends SecureRandom {
  private static final long serialVersionUID = 1;
  private static final String NAME = "OCA-Seeded";

  /** Creates the generator. It names no provider, so SecureRandom locks around each call. */
  public SeededRandom(byte[] seed) {
    super(new Spi(seed), null);
  }

  @Override
  public String getAlgorithm() {
    return NAME;
  }

  private static final class Spi extends SecureRandomSpi {
    private static final long serialVersionUID = 1;

    private final transient OcaCipher cipher = new OcaCipher();

    Spi(byte[] seed) {
      SelfTests.CIPHER.require();
      start(Jdk.sha256().digest(Objects.requireNonNull(seed)));
    }

    private void start(byte[] key) {
      cipher.init(false, key, new byte[OcaCipherSpi.NONCE_BYTES]);
    }

    @Override
    protected void engineSetSeed(byte[] seed) {
      MessageDigest sha256 = Jdk.sha256();
      sha256.update(engineGenerateSeed(sha256.getDigestLength()));
      start(sha256.digest(seed));
    }

    @Override
    protected void engineNextBytes(byte[] bytes) {
      Arrays.fill(bytes, (byte) 0);
      cipher.processBytes(bytes, 0, bytes.length, bytes, 0);
    }

    @Override
    protected byte[] engineGenerateSeed(int length) {
      byte[] bytes = new byte[length];
      engineNextBytes(bytes);
      return bytes;
    }

    @Override
    public String toString() {
      return NAME;
    }

    @SuppressWarnings("UnusedVariable") // Serialization fixes the signature.
    private void writeObject(ObjectOutputStream out) throws NotSerializableException {
      throw new NotSerializableException(
          "a seeded OCA generator is not serializable; store its seed");
    }
  }
}
