package dev.oca.bench;

import com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider;
import dev.oca.OcaProvider;
import dev.oca.random.OcaRandom;
import dev.oca.random.OcaRandomParameters;
import dev.oca.random.OcaSecureRandom;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.security.Security;
import java.util.concurrent.ThreadLocalRandom;
import java.util.random.RandomGenerator;

/** Work for generators, which are named as in the report. */
final class Generators {
  private Generators() {}

  private static SecureRandom secure(String name) throws GeneralSecurityException {
    SecureRandom random =
        switch (name) {
          case "OCA" -> SecureRandom.getInstance("OCA", new OcaProvider());
          case "OcaSecureRandom" -> new OcaSecureRandom();
          case "d3-1", "d33-1" ->
              SecureRandom.getInstance("OCA", new OcaRandomParameters(name), new OcaProvider());
          case "Corretto" ->
              SecureRandom.getInstance("LibCryptoRng", AmazonCorrettoCryptoProvider.INSTANCE);
          default -> SecureRandom.getInstance(name);
        };
    byte[] bytes = new byte[48];
    for (int i = 0; i < Work.WARMING_CALLS; i++) {
      random.nextBytes(bytes);
    }
    return random;
  }

  static Work bytes(String name, int length) throws GeneralSecurityException {
    SecureRandom random = secure(name);
    byte[] bytes = new byte[length];
    return times -> {
      for (int i = 0; i < times; i++) {
        random.nextBytes(bytes);
      }
      return bytes[0];
    };
  }

  static Work longs(String name) throws GeneralSecurityException {
    RandomGenerator random =
        switch (name) {
          case "OcaRandom" -> OcaRandom.seeded(1);
          case "ThreadLocalRandom" -> ThreadLocalRandom.current();
          case "L64X128MixRandom" -> RandomGenerator.of(name);
          default -> secure(name);
        };
    // The same loop twice, so that neither contender's call site ever sees the other.
    if (name.regionMatches(true, 0, "oca", 0, 3)) {
      return times -> {
        long sum = 0;
        for (int i = 0; i < times; i++) {
          sum += random.nextLong();
        }
        return sum;
      };
    }
    return times -> {
      long sum = 0;
      for (int i = 0; i < times; i++) {
        sum += random.nextLong();
      }
      return sum;
    };
  }

  /** A new generator and its first 16 bytes. */
  static Work firstBytes(String name) {
    Security.addProvider(new OcaProvider());
    byte[] bytes = new byte[16];
    return times -> {
      for (int i = 0; i < times; i++) {
        SecureRandom.getInstance(name).nextBytes(bytes);
      }
      return bytes[0];
    };
  }
}
