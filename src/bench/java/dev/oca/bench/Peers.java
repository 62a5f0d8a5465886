package dev.oca.bench;

import com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider;
import dev.oca.OcaProvider;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.ChaCha20ParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.jce.provider.BouncyCastleProvider;

/** Makes each contender by its name in the report. */
final class Peers {
  /**
   * HotSpot uses AES and GHASH instructions only from hot callers, so peers get small calls first.
   */
  static final int WARMING_CALLS = 100_000;

  private Peers() {}

  static SecureRandom random(String name) throws GeneralSecurityException {
    return switch (name) {
      case "OCA" -> SecureRandom.getInstance("OCA", new OcaProvider());
      case "BC" -> SecureRandom.getInstance("DEFAULT", new BouncyCastleProvider());
      case "Corretto" ->
          SecureRandom.getInstance("LibCryptoRng", AmazonCorrettoCryptoProvider.INSTANCE);
      default -> SecureRandom.getInstance(name);
    };
  }

  /** A cipher that starts each message under a new nonce. */
  static final class Messages {
    final Cipher cipher;
    private final String name;
    private final SecretKey key;
    private final ByteBuffer nonce;
    private long count;

    Messages(String name) throws GeneralSecurityException {
      this.name = name;
      cipher =
          switch (name) {
            case "OCA", "OCA-GMAC" -> Cipher.getInstance(name, new OcaProvider());
            case "AES-CTR" -> Cipher.getInstance("AES/CTR/NoPadding");
            case "AES-CBC" -> Cipher.getInstance("AES/CBC/NoPadding");
            default -> Cipher.getInstance(name);
          };
      key = new SecretKeySpec(new byte[32], name.startsWith("AES") ? "AES" : "ChaCha20");
      nonce = ByteBuffer.allocate(name.startsWith("AES") ? 16 : 12);
    }

    Cipher start(int mode, long number) throws GeneralSecurityException {
      byte[] iv = nonce.putLong(0, number).array();
      cipher.init(
          mode,
          key,
          name.equals("ChaCha20") ? new ChaCha20ParameterSpec(iv, 0) : new IvParameterSpec(iv));
      return cipher;
    }

    /** CBC is here as the limit of the keystream, which is its decryption. */
    Cipher next() throws GeneralSecurityException {
      return start(name.equals("AES-CBC") ? Cipher.DECRYPT_MODE : Cipher.ENCRYPT_MODE, ++count);
    }

    void warm() throws GeneralSecurityException {
      byte[] in = new byte[256];
      byte[] out = new byte[512];
      for (int i = 0; i < WARMING_CALLS; i++) {
        int written = next().update(in, 0, in.length, out);
        cipher.doFinal(in, 0, 64, out, written);
      }
    }
  }
}
