package dev.oca.it.apps;

import dev.oca.OcaProvider;
import dev.oca.crypto.OcaMessages;
import dev.oca.random.OcaRandom;
import dev.oca.random.OcaRandomParameters;
import dev.oca.random.OcaSecureRandom;
import dev.oca.stream.OcaStreams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.Security;
import java.util.List;
import javax.crypto.Cipher;
import javax.crypto.KeyGenerator;
import javax.crypto.SecretKey;

/** Uses every service, generator and stream, and last the two things that need Bouncy Castle. */
public final class Everything {
  private Everything() {}

  /** Any argument names a provider to put first, before OCA is installed. */
  public static void main(String[] args) throws Exception {
    for (String other : args) {
      Security.insertProviderAt(
          Class.forName(other).asSubclass(Provider.class).getConstructor().newInstance(), 1);
    }
    OcaProvider.selfTest();
    OcaProvider.install();
    SecretKey key = KeyGenerator.getInstance("OCA").generateKey();
    byte[] message = {42};
    for (String name : List.of("OCA", "OCA-GMAC")) {
      Cipher cipher = Cipher.getInstance(name);
      cipher.init(Cipher.ENCRYPT_MODE, key);
      byte[] sealed = cipher.doFinal(message);
      cipher.init(Cipher.DECRYPT_MODE, key, cipher.getParameters());
      message = cipher.doFinal(sealed);
    }
    OcaMessages messages = OcaMessages.withKey(key);
    message = messages.open(messages.seal(message, new byte[0]), new byte[0]);
    ByteArrayOutputStream sealed = new ByteArrayOutputStream();
    OcaStreams.withKey(key).threads(2).encrypt(new ByteArrayInputStream(message), sealed);
    int opened =
        OcaStreams.withKey(key)
            .newInputStream(new ByteArrayInputStream(sealed.toByteArray()))
            .read();
    SecureRandom.getInstance("OCA", new OcaRandomParameters("d33-1")).nextLong();
    new OcaSecureRandom().nextLong();
    OcaProvider.seededRandom(message).nextLong();
    System.out.println(
        new SecureRandom().getAlgorithm()
            + " "
            + opened
            + " "
            + OcaRandom.seeded(new byte[] {'s', 'e', 'e', 'd'}).nextLong());
    try {
      OcaStreams.withPassphrase(new char[] {'a'})
          .newOutputStream(OutputStream.nullOutputStream())
          .close();
      System.out.println("passphrases work");
    } catch (java.security.ProviderException e) {
      System.out.println(e.getMessage());
    }
    try {
      Class.forName("dev.oca.crypto.OcaCipher").getConstructor().newInstance();
      System.out.println("OcaCipher works");
    } catch (LinkageError e) {
      System.out.println(e);
    }
  }
}
