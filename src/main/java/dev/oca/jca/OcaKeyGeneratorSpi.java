package dev.oca.jca;

import dev.oca.engine.jdk.RawKey;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidParameterException;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import java.util.Arrays;
import javax.crypto.KeyGeneratorSpi;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** KeyGenerator "OCA": 32 random bytes. */
final class OcaKeyGeneratorSpi extends KeyGeneratorSpi {
  private FreshBytes source = new FreshBytes(null);

  @Override
  protected void engineInit(@Nullable SecureRandom random) {
    source = new FreshBytes(random);
  }

  @Override
  protected void engineInit(AlgorithmParameterSpec parameters, @Nullable SecureRandom random)
      throws InvalidAlgorithmParameterException {
    throw new InvalidAlgorithmParameterException("OCA keys have no parameters");
  }

  @Override
  protected void engineInit(int bits, @Nullable SecureRandom random) {
    if (bits != 8 * RawKey.BYTES) {
      throw new InvalidParameterException("an OCA key has 256 bits, not " + bits);
    }
    engineInit(random);
  }

  @Override
  protected SecretKey engineGenerateKey() {
    byte[] bytes = source.draw(RawKey.BYTES);
    SecretKey key = new SecretKeySpec(bytes, "OCA");
    Arrays.fill(bytes, (byte) 0);
    return key;
  }
}
