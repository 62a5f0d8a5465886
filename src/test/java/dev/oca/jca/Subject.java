package dev.oca.jca;

import dev.oca.OcaProvider;
import dev.oca.reference.Reference;
import java.security.GeneralSecurityException;
import java.security.Provider;
import java.security.spec.AlgorithmParameterSpec;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** A cipher under the contract tests: ours, and the JDK's nearest. */
enum Subject {
  OCA("OCA", 0),
  OCA_GMAC("OCA-GMAC", 16),
  AES_CTR("AES/CTR/NoPadding", 0),
  AES_GCM("AES/GCM/NoPadding", 16);

  static final Provider PROVIDER = new OcaProvider();
  static final SecretKey KEY = new SecretKeySpec(Reference.ascending(0, 32), "AES");

  final String transformation;
  final int tagBytes;

  Subject(String transformation, int tagBytes) {
    this.transformation = transformation;
    this.tagBytes = tagBytes;
  }

  static byte[] nonce() {
    return Reference.ascending(7, 16);
  }

  AlgorithmParameterSpec spec() {
    return tagBytes == 0 ? new IvParameterSpec(nonce()) : new GCMParameterSpec(128, nonce());
  }

  Cipher create() throws GeneralSecurityException {
    return transformation.startsWith("OCA")
        ? Cipher.getInstance(transformation, PROVIDER)
        : Cipher.getInstance(transformation);
  }

  Cipher started(int mode) throws GeneralSecurityException {
    Cipher cipher = create();
    cipher.init(mode, KEY, spec());
    return cipher;
  }

  /** What encryption must give: for our ciphers, by the reference. */
  byte[] sealed(byte[] message) throws GeneralSecurityException {
    return switch (this) {
      case OCA -> Reference.cipher(KEY.getEncoded(), nonce(), 0, message);
      case OCA_GMAC -> Reference.aead(KEY.getEncoded(), nonce(), new byte[0], message);
      default -> started(Cipher.ENCRYPT_MODE).doFinal(message);
    };
  }
}
