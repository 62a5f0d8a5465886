package dev.oca.bench;

import dev.oca.OcaProvider;
import dev.oca.crypto.OcaParameterSpec;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** A cipher, named as in the report, that starts each message under one key and a new nonce. */
final class Ciphers {
  private final String name;
  private final Cipher cipher;
  private final SecretKey key = new SecretKeySpec(new byte[32], "AES");
  private final ByteBuffer nonce;
  private long count;

  private Ciphers(String name) throws Exception {
    this.name = name;
    cipher =
        switch (name) {
          case "OCA", "OCA-GMAC" -> Cipher.getInstance(name, new OcaProvider());
          case "d33-1" -> Cipher.getInstance("OCA", new OcaProvider());
          default -> Cipher.getInstance("AES/" + name.substring("AES-".length()) + "/NoPadding");
        };
    nonce = ByteBuffer.allocate(name.contains("GCM") ? 12 : 16);
    byte[] in = new byte[256];
    byte[] out = new byte[512];
    for (int i = 0; i < Work.WARMING_CALLS; i++) {
      cipher.doFinal(in, 0, 64, out, next().update(in, 0, in.length, out));
    }
  }

  private Cipher next() throws GeneralSecurityException {
    byte[] iv = nonce.putLong(0, ++count).array();
    cipher.init(
        Cipher.ENCRYPT_MODE,
        key,
        switch (name) {
          case "AES-GCM" -> new GCMParameterSpec(128, iv);
          case "d33-1" -> new OcaParameterSpec(iv, 0, name);
          default -> new IvParameterSpec(iv);
        });
    return cipher;
  }

  /** Through a cipher that is already keyed. */
  static Work bulk(String name, int length) throws Exception {
    Cipher cipher = new Ciphers(name).next();
    byte[] in = new byte[length];
    byte[] out = new byte[length];
    return times -> {
      for (int i = 0; i < times; i++) {
        cipher.update(in, 0, length, out);
      }
      return out[0];
    };
  }

  /** Cipher OCA, with the input so far into its array, which may be the output's too. */
  static Work moved(int length, int shift, boolean inPlace) throws Exception {
    Cipher cipher = new Ciphers("OCA").next();
    byte[] in = new byte[shift + length];
    byte[] out = inPlace ? in : new byte[length];
    return times -> {
      for (int i = 0; i < times; i++) {
        cipher.update(in, shift, length, out);
      }
      return out[0];
    };
  }

  static Work messages(String name, int length) throws Exception {
    Ciphers source = new Ciphers(name);
    byte[] in = new byte[length];
    byte[] out = new byte[length + 16];
    return times -> {
      for (int i = 0; i < times; i++) {
        source.next().doFinal(in, 0, length, out);
      }
      return out[0];
    };
  }
}
