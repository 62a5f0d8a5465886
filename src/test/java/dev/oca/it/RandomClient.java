package dev.oca.it;

import dev.oca.OcaProvider;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.security.Security;

/** A program that uses the generator and nothing else. */
public final class RandomClient {
  private RandomClient() {}

  public static void main(String[] args) throws GeneralSecurityException {
    Security.insertProviderAt(new OcaProvider(), 1);
    SecureRandom random = new SecureRandom();
    random.reseed();
    random.nextBytes(new byte[1 << 16]);
    System.out.println(random.getAlgorithm());
  }
}
