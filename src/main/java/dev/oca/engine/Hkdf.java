package dev.oca.engine;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.security.DigestException;
import java.security.MessageDigest;
import java.util.Arrays;
import org.bouncycastle.crypto.ExtendedDigest;
import org.bouncycastle.crypto.generators.HKDFBytesGenerator;
import org.bouncycastle.crypto.params.HKDFParameters;

/** HKDF-SHA-256 (RFC 5869) with no salt: Bouncy Castle's, over the JDK's faster SHA-256. */
public final class Hkdf {
  private final HKDFBytesGenerator hkdf = new HKDFBytesGenerator(new Sha256());

  /** Creates a deriver, which is reusable and not thread-safe. */
  public Hkdf() {}

  /** Derives {@code length} bytes, with the ASCII label and then the detail as {@code info}. */
  public byte[] derive(byte[] secret, String label, byte[] detail, int length) {
    byte[] info = Arrays.copyOf(label.getBytes(US_ASCII), label.length() + detail.length);
    System.arraycopy(detail, 0, info, label.length(), detail.length);
    hkdf.init(new HKDFParameters(secret, null, info));
    byte[] derived = new byte[length];
    hkdf.generateBytes(derived, 0, length);
    return derived;
  }

  private static final class Sha256 implements ExtendedDigest {
    private final MessageDigest digest = Jdk.sha256();

    @Override
    public String getAlgorithmName() {
      return digest.getAlgorithm();
    }

    @Override
    public int getDigestSize() {
      return 32;
    }

    @Override
    public int getByteLength() {
      return 64;
    }

    @Override
    public void update(byte in) {
      digest.update(in);
    }

    @Override
    public void update(byte[] in, int offset, int length) {
      digest.update(in, offset, length);
    }

    @Override
    public int doFinal(byte[] out, int offset) {
      try {
        return digest.digest(out, offset, getDigestSize());
      } catch (DigestException e) {
        throw Jdk.unusable("SHA-256", e);
      }
    }

    @Override
    public void reset() {
      digest.reset();
    }
  }
}
