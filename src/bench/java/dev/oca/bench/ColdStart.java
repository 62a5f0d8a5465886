package dev.oca.bench;

import dev.oca.OcaProvider;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.security.Security;

/** Prints the nanoseconds that a new JVM takes to give its first 16 random bytes. */
public final class ColdStart {
  private ColdStart() {}

  /**
   * The arguments are the algorithm, and "before" or "timed" or "never" for adding the provider.
   */
  public static void main(String[] args) throws GeneralSecurityException {
    if (args[1].equals("before")) {
      Security.addProvider(new OcaProvider());
    }
    long start = System.nanoTime();
    if (args[1].equals("timed")) {
      Security.addProvider(new OcaProvider());
    }
    SecureRandom.getInstance(args[0]).nextBytes(new byte[16]);
    System.out.println(System.nanoTime() - start);
  }
}
