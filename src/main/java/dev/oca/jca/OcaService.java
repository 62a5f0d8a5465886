package dev.oca.jca;

import dev.oca.engine.SelfTest;
import java.security.InvalidParameterException;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of the provider's services. It is made by constructor, once its self-test has passed. */
public final class OcaService extends Provider.Service {
  /**
   * Names OCA keys in PKCS #12 files, which hold only algorithms that have an object identifier.
   * The arc 2.25 takes any UUID without registration (ITU-T X.667).
   */
  private static final String KEY_OID = "2.25.109662859542482459202858169200383945915";

  private enum Kind {
    RANDOM,
    CIPHER,
    AEAD,
    KEYS,
    PARAMETERS
  }

  private final Kind kind;
  private final SelfTest selfTest;

  private OcaService(
      Provider provider,
      Kind kind,
      SelfTest selfTest,
      String type,
      String algorithm,
      String className,
      List<String> aliases,
      Map<String, String> attributes) {
    super(provider, type, algorithm, className, aliases, attributes);
    this.kind = kind;
    this.selfTest = selfTest;
  }

  /** Lists the services. This does no cryptography: the JDK may be loading its providers. */
  public static List<Provider.Service> all(Provider provider) {
    return all(provider, SelfTests.GENERATOR, SelfTests.CIPHER, SelfTests.AEAD);
  }

  static List<Provider.Service> all(
      Provider provider, SelfTest generator, SelfTest cipher, SelfTest aead) {
    Map<String, String> modes = Map.of("SupportedModes", "NONE", "SupportedPaddings", "NOPADDING");
    return List.of(
        // No alias for the generator: JDK 17 does not see ThreadSafe through one.
        new OcaService(
            provider,
            Kind.RANDOM,
            generator,
            "SecureRandom",
            "OCA",
            "dev.oca.jca.OcaRandomSpi",
            List.of(),
            Map.of("ThreadSafe", "true")),
        new OcaService(
            provider,
            Kind.CIPHER,
            cipher,
            "Cipher",
            "OCA",
            "dev.oca.jca.KeystreamSpi",
            List.of(),
            modes),
        new OcaService(
            provider,
            Kind.AEAD,
            aead,
            "Cipher",
            "OCA-GMAC",
            "dev.oca.jca.AeadSpi",
            List.of(),
            modes),
        new OcaService(
            provider,
            Kind.KEYS,
            generator,
            "KeyGenerator",
            "OCA",
            "dev.oca.jca.OcaKeyGeneratorSpi",
            List.of("OCA-GMAC", KEY_OID, "OID.".concat(KEY_OID)),
            Map.of()),
        new OcaService(
            provider,
            Kind.PARAMETERS,
            cipher,
            "AlgorithmParameters",
            "OCA",
            "dev.oca.jca.OcaParametersSpi",
            List.of("OCA-GMAC"),
            Map.of()));
  }

  @Override
  public Object newInstance(@Nullable Object parameter) throws NoSuchAlgorithmException {
    // A ProviderException, and not a NoSuchAlgorithmException that callers would fall back from.
    selfTest.require();
    if (parameter != null && kind != Kind.RANDOM) {
      throw new InvalidParameterException(
          getType() + " " + getAlgorithm() + " takes no constructor parameter");
    }
    try {
      return switch (kind) {
        case RANDOM -> OcaRandomSpi.create(parameter);
        case CIPHER -> new KeystreamSpi(getProvider());
        case AEAD -> new AeadSpi(getProvider());
        case KEYS -> new OcaKeyGeneratorSpi();
        case PARAMETERS -> new OcaParametersSpi();
      };
    } catch (IllegalArgumentException e) {
      throw new NoSuchAlgorithmException(e.getMessage(), e);
    }
  }
}
