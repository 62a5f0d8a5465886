package dev.oca.jca;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oca.OcaProvider;
import dev.oca.random.OcaSecureRandom;
import dev.oca.tools.Insides;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.Security;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which generators get the operating system's bytes mixed in, so that clones differ. */
class FreshBytesTest {
  private static Object isMixed(SecureRandom random) {
    return Insides.field(new FreshBytes(random), "mixed");
  }

  @Test
  void allThatAreNeverRepeatableAndNoOthers() throws Exception {
    for (SecureRandom random :
        List.of(
            new SecureRandom(),
            SecureRandom.getInstance("DRBG"),
            SecureRandom.getInstance("OCA", new OcaProvider()),
            new OcaSecureRandom())) {
      assertEquals(true, isMixed(random), random.getAlgorithm());
    }
    assertEquals(false, isMixed(SecureRandom.getInstance("SHA1PRNG")));
    assertEquals(false, isMixed(OcaProvider.seededRandom(new byte[1])));
  }

  @Test
  void aThirdPartysGeneratorOnlyAsTheJdksDefault() {
    Security.insertProviderAt(new Third(), 1);
    try {
      SecureRandom[] given = new SecureRandom[1];
      new KeyPairGenerator("none") {
        @Override
        public void initialize(int bits, SecureRandom random) {
          given[0] = random;
        }
      }.initialize(0);
      assertEquals(true, isMixed(given[0]));
      assertEquals(false, isMixed(new SecureRandom()));
    } finally {
      Security.removeProvider("Third");
    }
  }

  private static final class Third extends Provider {
    private static final long serialVersionUID = 1;

    Third() {
      super("Third", "1", "");
      putService(
          new Service(this, "SecureRandom", "Third", "", null, null) {
            @Override
            public Object newInstance(Object unused) throws NoSuchAlgorithmException {
              return Security.getProvider("SUN")
                  .getService("SecureRandom", "SHA1PRNG")
                  .newInstance(null);
            }
          });
    }
  }
}
