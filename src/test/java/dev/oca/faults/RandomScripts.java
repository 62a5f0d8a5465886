package dev.oca.faults;

import dev.oca.OcaProvider;
import dev.oca.crypto.OcaParameterSpec;
import dev.oca.random.OcaRandom;
import dev.oca.random.OcaRandomParameters;
import dev.oca.random.OcaSecureRandom;
import dev.oca.reference.Reference;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.SecureRandom;
import java.security.Security;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;

/** The classes in dev.oca.random, and the generator and the cipher on other pairs. */
final class RandomScripts {
  private static final byte[] SEED = {1};

  private RandomScripts() {}

  static void addTo(Map<String, Callable<Script>> scripts) {
    OcaProvider provider = new OcaProvider();
    scripts.put(
        "d5-1",
        () ->
            new GeneratorScripts.Secure(
                SecureRandom.getInstance("OCA", new OcaRandomParameters("d5-1"), provider),
                "SecureRandom"));
    scripts.put("OcaSecureRandom", Numbers::new);
    scripts.put(
        "default",
        () -> {
          OcaProvider.install();
          Security.removeProvider("OCA");
          // The shared generator then has to reseed, in the call that is cut short.
          OcaProvider.reseedAll();
          return new GeneratorScripts.Secure(
              SecureRandom.getInstance("OCA", provider), "SecureRandom");
        });
    scripts.put("OcaRandom", Reversible::new);
    byte[] plain = Reference.message(14_000);
    byte[] xored =
        Reference.pairKeystream(
            BigInteger.valueOf(0x1005),
            BigInteger.valueOf(0x1809),
            CipherScripts.KEY,
            CipherScripts.NONCE,
            0,
            plain.length);
    for (int i = 0; i < plain.length; i++) {
      xored[i] ^= plain[i];
    }
    scripts.put(
        "OcaCipher on d13-1",
        () ->
            new CipherScripts.Seeking(
                plain,
                xored,
                cipher ->
                    cipher.init(
                        false,
                        CipherScripts.KEY,
                        new OcaParameterSpec(CipherScripts.NONCE, 0, "d13-1"))));
  }

  private static final class Numbers extends GeneratorScripts.Secure {
    Numbers() throws Exception {
      this(new OcaSecureRandom());
    }

    private Numbers(OcaSecureRandom random) throws Exception {
      super(random, "OcaSecureRandom");
      Map.<String, Action>of(
              "nextInt", () -> random.nextInt(7),
              "nextBoolean", random::nextBoolean,
              "nextFloat", random::nextFloat,
              "nextDouble", random::nextDouble,
              "fill", () -> random.fill(new long[100]),
              "doubles", () -> random.doubles(1, 0, 2),
              "nextGaussian", random::nextGaussian)
          .forEach(
              (name, action) -> {
                // With an empty buffer, the call has to make a batch.
                then(random::reseed);
                step("OcaSecureRandom." + name, action);
              });
    }
  }

  /**
   * After each call comes a long, which shows where the generator is and that its cache is right.
   */
  private static final class Reversible extends Script {
    private static final byte[] FIRST = Reference.substream(SEED, 0, 0, 8 * 7500);
    private static final byte[] SECOND = Reference.substream(SEED, 1, 0, 8 * 7500);

    private final OcaRandom random = OcaRandom.seeded(SEED);
    private byte[] substream = FIRST;
    private int position;

    Reversible() {
      super(new byte[0]);
      // The JDK's two ziggurats take one long, but for a few values in a hundred.
      call("nextLong", 1, OcaRandom::nextLong);
      call("previousLong", -1, OcaRandom::previousLong);
      call("nextLong", 2, r -> r.nextLong(5));
      call("nextInt", 1, OcaRandom::nextInt);
      call("nextInt", 1, r -> r.nextInt(5));
      call("nextBoolean", 1, OcaRandom::nextBoolean);
      call("nextFloat", 1, r -> r.nextFloat(2));
      call("nextDouble", 1, OcaRandom::nextDouble);
      call("nextDouble", 1, r -> r.nextDouble(2));
      call("nextGaussian", 1, OcaRandom::nextGaussian);
      call("nextNormal", 1, OcaRandom::nextNormal);
      call("nextNormal", 1, r -> r.nextNormal(1, 2));
      call("normals", 5, r -> r.normals(5));
      call("nextExponential", 1, OcaRandom::nextExponential);
      call("nextBytes", 51, r -> r.nextBytes(new byte[403]));
      call("nextBytes", 300, r -> r.nextBytes(new byte[2400]));
      call("fill", 5, r -> r.fill(new double[5]));
      call("fill", 1100, r -> r.fill(new long[1100]));
      call("fill", 40, r -> r.fill(new double[40]));
      call("fill", 5, r -> r.fill(new int[5], 0, 9));
      call("fill", 256, r -> r.fill(new int[256], 0, 9));
      call("fillNormals", 5, r -> r.fillNormals(new double[5]));
      call("fillNormals", 200, r -> r.fillNormals(new double[200]));
      call("asPortableRandom", 1, r -> r.asPortableRandom().nextExponential());
      call("skip", -9, r -> r.skip(-9));
      call("longs", 10, r -> r.longs(5, 0, 9));
      call("ints", 5, r -> r.ints(5));
      call("doubles", 5, r -> r.doubles(5));
      call("split", 4, OcaRandom::split);
      call("splits", 4, r -> r.splits(2));
      call("rngs", 4, r -> r.rngs(2));
      call("jumps", 0, r -> r.jumps(0));
      then(() -> substream = SECOND);
      call("jump", 0, OcaRandom::jump);
    }

    private void call(String method, int longs, Consumer<OcaRandom> call) {
      // A skip leaves the cache behind, so that the call has to fill it.
      then(() -> random.skip(150));
      step("OcaRandom." + method, () -> call.accept(random));
      then(
          () -> {
            position += 150 + longs;
            long expected =
                ByteBuffer.wrap(substream).order(ByteOrder.LITTLE_ENDIAN).getLong(8 * position++);
            require(random.nextLong() == expected, "wrong bytes after " + method);
          });
    }
  }
}
