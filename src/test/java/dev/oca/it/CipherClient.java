package dev.oca.it;

import dev.oca.OcaProvider;
import dev.oca.crypto.OcaCipher;
import dev.oca.reference.Reference;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyStore;
import java.security.Security;
import java.util.Arrays;
import java.util.List;
import javax.crypto.Cipher;
import javax.crypto.CipherInputStream;
import javax.crypto.CipherOutputStream;
import javax.crypto.KeyGenerator;
import javax.crypto.SealedObject;
import javax.crypto.SecretKey;

/** A program that uses the ciphers through other people's classes. */
public final class CipherClient {
  private CipherClient() {}

  public static void main(String[] args) throws Exception {
    Security.addProvider(new OcaProvider());
    switch (args[0]) {
      case "seal" -> seal(load(args[1]));
      case "unseal" -> unseal(load(args[1]));
      default -> streams();
    }
  }

  private static Key load(String type) throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance(type);
    try (InputStream in = Files.newInputStream(Path.of("keys"))) {
      store.load(in, "password".toCharArray());
    }
    return store.getKey("key", "password".toCharArray());
  }

  private static void seal(Key key) throws GeneralSecurityException, IOException {
    Cipher inner = Cipher.getInstance("OCA");
    Cipher outer = Cipher.getInstance("OCA-GMAC");
    inner.init(Cipher.ENCRYPT_MODE, key);
    outer.init(Cipher.ENCRYPT_MODE, key);
    try (ObjectOutputStream out =
        new ObjectOutputStream(Files.newOutputStream(Path.of("sealed")))) {
      out.writeObject(new SealedObject(new SealedObject("a message", inner), outer));
    }
  }

  private static void unseal(Key key) throws Exception {
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(Path.of("sealed")))) {
      System.out.println(
          ((SealedObject) ((SealedObject) in.readObject()).getObject(key)).getObject(key));
    }
  }

  private static void streams() throws GeneralSecurityException, IOException {
    byte[] message = Reference.message(100_001);
    SecretKey key = KeyGenerator.getInstance("OCA").generateKey();
    for (String name : List.of("OCA", "OCA-GMAC")) {
      Cipher cipher = Cipher.getInstance(name);
      cipher.init(Cipher.ENCRYPT_MODE, key);
      ByteArrayOutputStream sealed = new ByteArrayOutputStream();
      try (OutputStream out = new CipherOutputStream(sealed, cipher)) {
        out.write(message);
      }
      cipher.init(Cipher.DECRYPT_MODE, key, cipher.getParameters());
      try (InputStream in =
          new CipherInputStream(new ByteArrayInputStream(sealed.toByteArray()), cipher)) {
        System.out.println(name + " " + Arrays.equals(message, in.readAllBytes()));
      }
    }
    OcaCipher direct = new OcaCipher();
    direct.init(false, key.getEncoded(), new byte[12]);
    try (InputStream in =
        new org.bouncycastle.crypto.io.CipherInputStream(
            new ByteArrayInputStream(Reference.cipher(key.getEncoded(), new byte[12], 0, message)),
            direct)) {
      // Its skip and reset go through SkippingCipher.
      in.skipNBytes(50_003);
      in.mark(message.length);
      in.readNBytes(9000);
      in.reset();
      System.out.println(
          "Bouncy Castle "
              + Arrays.equals(
                  Arrays.copyOfRange(message, 50_003, message.length), in.readAllBytes()));
    }
  }
}
