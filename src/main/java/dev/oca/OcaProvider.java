package dev.oca;

import dev.oca.engine.auth.AeadSelfTest;
import dev.oca.engine.generator.DefaultGenerator;
import dev.oca.engine.generator.GeneratorSelfTest;
import dev.oca.engine.keystream.CatalogueSelfTest;
import dev.oca.engine.keystream.KeystreamSelfTest;
import dev.oca.jca.LoadedProviders;
import dev.oca.jca.OcaService;
import dev.oca.jca.SeededRandom;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.security.Security;
import org.jspecify.annotations.Nullable;

/**
 * The security provider "OCA".
 *
 * <pre>{@code
 * OcaProvider.install(); // new SecureRandom(), UUIDs and TLS now use OCA
 * byte[] token = new byte[32];
 * new SecureRandom().nextBytes(token);
 * }</pre>
 *
 * <p>It offers SecureRandom "OCA", the ciphers "OCA" and "OCA-GMAC", and their KeyGenerator and
 * AlgorithmParameters. Each service must pass a known-answer test before it is first handed out; if
 * that fails, {@code getInstance} throws a ProviderException, which {@code Cipher} wraps in a
 * NoSuchAlgorithmException.
 *
 * <p>Cipher "OCA" <b>detects no change</b> to a ciphertext; "OCA-GMAC" does. Both take overlapping
 * buffers, even read-only, direct or mapped ones. To find an overlap they probe the output's first
 * byte, and if the output starts n bytes after the input they hold 2n bytes on the heap. While
 * "OCA-GMAC" holds over 16 KiB of a message to decrypt, {@code getOutputSize} of more than 0 bytes
 * can be too high by up to a quarter, which keeps the JDK's cipher streams from allocating on every
 * read.
 *
 * <p>The ciphers and the KeyGenerator mix the operating system's bytes into the nonces and keys
 * that they draw, so that clones of a process differ. They do so if {@code init} gets no generator,
 * the JDK's DRBG, NativePRNG or Windows-PRNG, or a secure one of OCA's. Any other is used as given,
 * since a test may have seeded it. If another thread changes the providers during {@code init}, a
 * third party's default generator can be mistaken for one that was given.
 */
public final class OcaProvider extends Provider {
  private static final long serialVersionUID = 1;
  private static final String NAME = "OCA";

  /** Creates the provider, for {@code Security.addProvider} or any {@code getInstance}. */
  public OcaProvider() {
    super(
        NAME,
        Version.NUMBER,
        "Orthogonal cellular automata (SecureRandom OCA; Cipher OCA and OCA-GMAC)");
    for (Service service : OcaService.all(this)) {
      putService(service);
    }
  }

  /**
   * Makes OCA the first provider, and so the default generator. The other providers keep their
   * order. Calling it again does nothing; a copy of OCA from another class loader is replaced. The
   * JDK cannot swap providers in one step, so while one is moved or replaced, other threads may for
   * a moment find none.
   *
   * @throws ProviderException if the generator fails its self-test; nothing has then changed
   * @since 1.1.0
   */
  public static synchronized void install() {
    Provider provider = new OcaProvider();
    try {
      // Loads all that a generator needs now: a container may stop this class loader before then.
      SecureRandom.getInstance("OCA", provider).setSeed(new byte[0]);
    } catch (NoSuchAlgorithmException e) {
      throw new ProviderException(e);
    }
    LoadedProviders.replace(Security.getProvider(NAME), provider);
    if (!(Security.getProviders()[0] instanceof OcaProvider)) {
      Security.removeProvider(NAME);
      Security.insertProviderAt(provider, 1);
    }
    DefaultGenerator.confirm();
  }

  /**
   * Runs every known-answer test now, even those that have passed before. Like the first use of a
   * secure generator, it also registers OCA with CRaC, where that is present.
   *
   * @throws ProviderException if one cannot run, or gives a wrong answer; after a wrong answer, no
   *     new object of its kind is handed out
   * @since 1.1.0
   */
  public static void selfTest() {
    GeneratorSelfTest.shared().repeat();
    KeystreamSelfTest.shared().repeat();
    AeadSelfTest.shared().repeat();
    CatalogueSelfTest.shared().repeat();
  }

  /**
   * Makes every secure OCA generator drop its buffer and reseed from the operating system before
   * its next byte, the JDK's hidden ones too. Call it after restoring a snapshot of the process.
   *
   * <p>It does not help an encrypting stream, a body or an initialised cipher that was open at the
   * snapshot. Every copy goes on with the same keystream, which reveals their data.
   *
   * <p>Where OCA is in several class loaders, it reaches this copy, the installed one, and every
   * one that {@link #install} has replaced.
   *
   * @throws ProviderException if one of those is version 1.0.0, which cannot be reseeded; the
   *     others have been
   * @since 1.1.0
   */
  public static void reseedAll() {
    LoadedProviders.advanceAll();
    Provider installed = Security.getProvider(NAME);
    if (installed != null && !(installed instanceof OcaProvider)) {
      try {
        installed.getClass().getMethod("reseedAll").invoke(null);
      } catch (ReflectiveOperationException e) {
        throw new ProviderException(
            "the installed "
                + installed
                + " is another copy, and could not be reseeded; upgrade it",
            e);
      }
    }
    LoadedProviders.checkReached();
  }

  /**
   * As Provider's, but for one private key, under which copies of OCA find each other.
   *
   * @since 1.1.0
   */
  @Override
  @SuppressWarnings("exports") // Callers need not see the annotation.
  public @Nullable Object get(Object key) {
    return LoadedProviders.KEY.equals(key) ? LoadedProviders.known() : super.get(key);
  }

  /**
   * Returns a generator whose bytes depend on the seed alone, for tests and simulations. Whoever
   * knows the seed knows them all, so it is not registered under any name.
   *
   * <p>The bytes are the same in every release, however requests are split. {@code generateSeed}
   * draws on them too, {@code setSeed} changes them reproducibly, and {@code reseed} is not
   * supported. The generator is thread-safe and not serializable.
   */
  public static SecureRandom seededRandom(byte[] seed) {
    return new SeededRandom(seed);
  }

  /** A serialized SecureRandom carries its provider, whose services do not survive the trip. */
  private Object readResolve() {
    return new OcaProvider();
  }
}
