package dev.oca.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.OcaProvider;
import dev.oca.crypto.OcaMessages;
import dev.oca.engine.jdk.Jdk;
import dev.oca.random.OcaSecureRandom;
import dev.oca.reference.Reference;
import dev.oca.stream.Argon2Cost;
import dev.oca.stream.KeyFile;
import dev.oca.stream.OcaStreams;
import dev.oca.stream.Samples;
import java.io.IOException;
import java.lang.reflect.Field;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DrbgParameters;
import java.security.DrbgParameters.Capability;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.SecureRandomSpi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import javax.crypto.KeyGenerator;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every key, salt, nonce and seed has as much of the system's entropy as it has bytes.
 *
 * <p>Only the test of the real system is left to chance. It fails if n + 64 random vectors of n
 * bits do not span all n, which has a chance below 2^-64. Over fewer than 32 places, a false alarm
 * has a chance below 2^-59. The other tests put known bytes in the system's place, and always
 * agree.
 */
class FullEntropyTest {
  private static final Provider OCA = new OcaProvider();
  private static final SecretKey KEY = new SecretKeySpec(Samples.KEY, "OCA");
  private static final int SEED_BYTES = 48;
  private static final int RESEED_BYTES = 32;

  @TempDir static Path folder;

  /**
   * A place that draws so many bytes, and a call that gives them, or output that depends on them.
   */
  record Place(String name, int bytes, Callable<byte[]> draw) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** One way to give a generator input, and a first draw. */
  interface Adding {
    byte[] drawAfter(byte[] input) throws Exception;
  }

  record Input(String name, int bytes, Adding adding) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A name stands once for each call in its file. */
  @Test
  void thisClassKnowsEveryCall() throws IOException {
    List<String> callers = new ArrayList<>();
    for (String tree : List.of("src/main/java", "src/cli/java")) {
      try (Stream<Path> sources = Files.walk(Path.of(tree))) {
        for (Path source : sources.filter(Files::isRegularFile).toList()) {
          Pattern.compile("Jdk(\\.|::)entropy")
              .matcher(Files.readString(source))
              .results()
              .forEach(call -> callers.add(source.getFileName().toString().replace(".java", "")));
        }
      }
    }
    assertEquals(
        "Entropy FreshBytes KeyFile KeygenCommand OcaMessages OcaRandomSpi OcaSecureRandom Secret",
        String.join(" ", callers.stream().sorted().toList()));
  }

  static List<Place> secrets() {
    OcaStreams locked = OcaStreams.withPassphrase(new char[] {'a'}, new Argon2Cost(8, 1, 1));
    return List.of(
        new Place("Jdk.entropy", 64, () -> Jdk.entropy(64)),
        new Place("oca keygen", 32, () -> HexFormat.of().parseHex(Run.of("keygen").ok())),
        new Place("oca keygen -o", 32, FullEntropyTest::keygenToAFile),
        new Place("KeyFile.create", 32, FullEntropyTest::keyFile),
        new Place(
            "KeyGenerator",
            32,
            () -> KeyGenerator.getInstance("OCA", OCA).generateKey().getEncoded()),
        new Place("KeyGenerator, mixed", 32, () -> key(fixed("OCA", new byte[32]))),
        new Place("nonce of OCA", 24, () -> nonce("OCA", null)),
        new Place("nonce of OCA-GMAC", 24, () -> nonce("OCA-GMAC", null)),
        new Place("nonce, mixed", 24, () -> nonce("OCA-GMAC", fixed("OCA", new byte[32]))),
        new Place(
            "nonce of a message",
            24,
            () ->
                Arrays.copyOfRange(OcaMessages.withKey(KEY).seal(new byte[0], new byte[0]), 5, 29)),
        new Place("salt with a key", 32, () -> salt(Samples.STREAMS)),
        new Place("salt with a passphrase", 32, () -> salt(locked)),
        new Place("generateSeed of the service", 64, () -> service().generateSeed(64)),
        new Place("generateSeed of the class", 64, () -> new OcaSecureRandom().generateSeed(64)));
  }

  /** Stronger than that every byte varies: no bit is fixed, or is a sum of others. */
  @ParameterizedTest
  @MethodSource("secrets")
  void onTheRealSystemDrawsSpanEveryBit(Place place) throws Exception {
    int bits = 8 * place.bytes;
    BigInteger[] basis = new BigInteger[bits + 1];
    BigInteger first = new BigInteger(1, place.draw.call());
    int rank = 0;
    for (int i = 0; i < bits + 64 && rank < bits; i++) {
      BigInteger rest = new BigInteger(1, place.draw.call()).xor(first);
      while (basis[rest.bitLength()] != null) {
        rest = rest.xor(basis[rest.bitLength()]);
      }
      if (rest.signum() != 0) {
        basis[rest.bitLength()] = rest;
        rank++;
      }
    }
    assertEquals(bits, rank);
  }

  /** A few bytes that were stretched by a hash would pass the test above. */
  @ParameterizedTest
  @MethodSource("secrets")
  void aSecretIsTheSystemsOwnBytes(Place place) throws Exception {
    place.draw.call();
    byte[] system = Reference.message(place.bytes);
    assertArrayEquals(system, withSystem(system, place.draw));
  }

  @Test
  void theSystemIsTheOperatingSystemsGenerator() throws Exception {
    Jdk.entropy(1);
    String name = ((SecureRandom) systemField().get(null)).getAlgorithm();
    assertTrue(name.matches("NativePRNGNonBlocking|Windows-PRNG"), name);
  }

  @Test
  void aCallersGeneratorGivesEveryByteToo() throws Exception {
    byte[] given = Reference.message(32);
    assertArrayEquals(given, withSystem(new byte[0], () -> key(fixed("repeatable", given))));
    byte[] system = Reference.ascending(100, 32);
    byte[] both = new byte[32];
    for (int i = 0; i < both.length; i++) {
      both[i] = (byte) (given[i] ^ system[i]);
    }
    assertArrayEquals(both, withSystem(system, () -> key(fixed("OCA", given))));
  }

  /** A caller who names no generator gets the JDK's default, with the system's bytes XORed in. */
  @Test
  void aPlainInitDrawsAWholeNonce() throws Exception {
    Place plain =
        new Place(
            "nonce",
            24,
            () -> {
              Cipher cipher = Cipher.getInstance("OCA-GMAC", OCA);
              cipher.init(Cipher.ENCRYPT_MODE, KEY);
              return cipher.getIV();
            });
    onTheRealSystemDrawsSpanEveryBit(plain);
  }

  static List<Place> seeds() {
    int both = SEED_BYTES + RESEED_BYTES;
    List<Place> places = new ArrayList<>();
    for (String kind : List.of("service", "class")) {
      places.add(new Place(kind + ": seed", SEED_BYTES, () -> next(generator(kind))));
      places.add(new Place(kind + ": reseed", both, () -> after(kind, SecureRandom::reseed)));
      places.add(
          new Place(
              kind + ": reseed with parameters",
              both,
              () -> after(kind, random -> random.reseed(DrbgParameters.reseed(true, null)))));
      places.add(
          new Place(
              kind + ": prediction resistance",
              both,
              () -> next(generator(kind), DrbgParameters.nextBytes(256, true, null))));
      places.add(
          new Place(
              kind + ": reseedAll",
              both,
              () ->
                  after(
                      kind,
                      random -> {
                        next(random);
                        OcaProvider.reseedAll();
                      })));
    }
    places.add(
        new Place(
            "a prediction-resistant service",
            both,
            () -> next(service(Capability.PR_AND_RESEED, null))));
    return places;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachBitOfASeedOrAReseedChangesTheOutput(Place place) throws Exception {
    place.draw.call();
    List<Integer> idle = idleBits(place.bytes, system -> withSystem(system, place.draw));
    // The specification sets the state's first cell, so that the state is never zero.
    assertEquals(1, idle.size(), idle.toString());
    assertEquals(0, idle.get(0) % 256);
  }

  static List<Input> inputs() {
    // Longer than a block of SHA-256.
    int length = 100;
    List<Input> inputs = new ArrayList<>();
    for (String kind : List.of("service", "class")) {
      inputs.add(new Input(kind + ": setSeed", length, in -> after(kind, r -> r.setSeed(in))));
      inputs.add(
          new Input(
              kind + ": setSeed of a long",
              Long.BYTES,
              in -> after(kind, r -> r.setSeed(ByteBuffer.wrap(in).getLong()))));
      inputs.add(
          new Input(
              kind + ": input that more input follows",
              length,
              in ->
                  after(
                      kind,
                      r -> {
                        r.setSeed(in);
                        r.setSeed(new byte[1]);
                      })));
      inputs.add(
          new Input(
              kind + ": input to reseed",
              length,
              in -> after(kind, r -> r.reseed(DrbgParameters.reseed(false, in)))));
      inputs.add(
          new Input(
              kind + ": input to nextBytes",
              length,
              in -> next(generator(kind), DrbgParameters.nextBytes(256, false, in))));
    }
    inputs.add(new Input("personalization", length, in -> next(service(Capability.NONE, in))));
    return inputs;
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void eachBitOfACallersInputChangesTheOutput(Input input) throws Exception {
    input.adding.drawAfter(new byte[input.bytes]);
    byte[] system =
        Reference.message(SEED_BYTES + (input.name.endsWith("reseed") ? RESEED_BYTES : 0));
    assertEquals(
        List.of(),
        idleBits(input.bytes, in -> withSystem(system, () -> input.adding.drawAfter(in))));
  }

  /** The bits of the bytes that can be flipped with no change in the output. */
  private static List<Integer> idleBits(int length, Adding use) throws Exception {
    byte[] bytes = Reference.message(length);
    byte[] output = use.drawAfter(bytes.clone());
    assertArrayEquals(output, use.drawAfter(bytes.clone()), "something else varies");
    List<Integer> idle = new ArrayList<>();
    for (int bit = 0; bit < 8 * length; bit++) {
      if (Arrays.equals(output, use.drawAfter(Reference.flip(bytes, bit)))) {
        idle.add(bit);
      }
    }
    return idle;
  }

  private static Field systemField() throws NoSuchFieldException {
    Field field = Jdk.class.getDeclaredField("system");
    field.setAccessible(true);
    return field;
  }

  /**
   * Makes the call with these bytes as the system's entropy. It must read them all, and no more.
   */
  private static byte[] withSystem(byte[] bytes, Callable<byte[]> call) throws Exception {
    ByteBuffer left = ByteBuffer.wrap(bytes);
    Field field = systemField();
    Object real = field.get(null);
    field.set(
        null,
        new SecureRandom(null, null) {
          @Override
          public byte[] generateSeed(int length) {
            byte[] seed = new byte[length];
            left.get(seed);
            return seed;
          }
        });
    try {
      byte[] result = call.call();
      assertEquals(0, left.remaining(), "bytes that were not read");
      return result;
    } finally {
      field.set(null, real);
    }
  }

  private static byte[] keyFile() throws IOException {
    Path file = folder.resolve("key");
    Files.deleteIfExists(file);
    byte[] key = KeyFile.create(file).getEncoded();
    assertArrayEquals(key, HexFormat.of().parseHex(Files.readString(file, US_ASCII).strip()));
    return key;
  }

  private static byte[] keygenToAFile() throws IOException {
    Path file = folder.resolve("key");
    Files.deleteIfExists(file);
    Run.of("keygen", "-o", file.toString()).ok();
    return HexFormat.of().parseHex(Files.readString(file, US_ASCII).strip());
  }

  private static byte[] key(SecureRandom random) throws Exception {
    KeyGenerator generator = KeyGenerator.getInstance("OCA", OCA);
    generator.init(random);
    return generator.generateKey().getEncoded();
  }

  private static byte[] nonce(String algorithm, SecureRandom random) throws Exception {
    Cipher cipher = Cipher.getInstance(algorithm, OCA);
    cipher.init(Cipher.ENCRYPT_MODE, KEY, random);
    return cipher.getIV();
  }

  private static byte[] salt(OcaStreams streams) throws IOException {
    return Arrays.copyOfRange(Samples.encrypt(streams, new byte[0]), 16, 48);
  }

  private static SecureRandom service() throws Exception {
    SecureRandom random = SecureRandom.getInstance("OCA", OCA);
    // If another test has made OCA the default, a plain instance shares a generator until this.
    random.setSeed(new byte[0]);
    return random;
  }

  private static SecureRandom service(Capability capability, byte[] name) throws Exception {
    return SecureRandom.getInstance(
        "OCA", DrbgParameters.instantiation(256, capability, name), OCA);
  }

  private static SecureRandom generator(String kind) throws Exception {
    return kind.equals("service") ? service() : new OcaSecureRandom();
  }

  private static byte[] after(String kind, Consumer<SecureRandom> step) throws Exception {
    SecureRandom random = generator(kind);
    step.accept(random);
    return next(random);
  }

  private static byte[] next(SecureRandom random) {
    byte[] bytes = new byte[32];
    random.nextBytes(bytes);
    return bytes;
  }

  private static byte[] next(SecureRandom random, DrbgParameters.NextBytes parameters) {
    byte[] bytes = new byte[32];
    random.nextBytes(bytes, parameters);
    return bytes;
  }

  /**
   * Another provider's generator of fixed bytes. OCA mixes the system into one that is named OCA.
   */
  private static SecureRandom fixed(String algorithm, byte[] bytes) throws Exception {
    SecureRandomSpi spi =
        new SecureRandomSpi() {
          @Override
          protected void engineSetSeed(byte[] seed) {}

          @Override
          protected void engineNextBytes(byte[] out) {
            System.arraycopy(bytes, 0, out, 0, out.length);
          }

          @Override
          protected byte[] engineGenerateSeed(int length) {
            return new byte[length];
          }
        };
    Provider provider =
        new Provider("Fixed", "1", "") {
          @Override
          public Service getService(String type, String name) {
            return new Service(this, type, name, "none", null, null) {
              @Override
              public Object newInstance(Object parameters) {
                return spi;
              }
            };
          }
        };
    return SecureRandom.getInstance(algorithm, provider);
  }
}
