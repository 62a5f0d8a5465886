package dev.oca.jca;

import static dev.oca.jca.Subject.PROVIDER;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.OcaProvider;
import dev.oca.engine.safety.SelfTest;
import dev.oca.random.OcaRandomParameters;
import dev.oca.random.OcaSecureRandom;
import dev.oca.reference.Reference;
import dev.oca.tools.Soak;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DrbgParameters;
import java.security.DrbgParameters.Capability;
import java.security.GeneralSecurityException;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.security.SecureRandomParameters;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import javax.crypto.KeyGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SecureRandomTest {
  private static SecureRandom create() throws NoSuchAlgorithmException {
    return SecureRandom.getInstance("OCA", PROVIDER);
  }

  /** Each face of the secure generator. */
  static Stream<Callable<SecureRandom>> generators() {
    return Stream.of(
        SecureRandomTest::create,
        OcaSecureRandom::new,
        () -> onPair("d3-1"),
        () -> onPair("d33-1"));
  }

  private static SecureRandom onPair(String name) throws NoSuchAlgorithmException {
    return SecureRandom.getInstance("OCA", new OcaRandomParameters(name), PROVIDER);
  }

  private static ByteBuffer next(SecureRandom random, int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return ByteBuffer.wrap(bytes);
  }

  private static byte[] serialize(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @MethodSource("generators")
  void aSeedBeforeFirstUseLeavesItUnpredictable(Callable<SecureRandom> face) throws Exception {
    SecureRandom a = face.call();
    SecureRandom b = face.call();
    a.setSeed(new byte[48]);
    b.setSeed(new byte[48]);
    assertNotEquals(next(a, 16), next(b, 16));
  }

  @ParameterizedTest
  @MethodSource("generators")
  void emptyRequestsWorkAndNullDoesNot(Callable<SecureRandom> face) throws Exception {
    SecureRandom random = face.call();
    random.nextBytes(new byte[0]);
    assertEquals(0, random.generateSeed(0).length);
    assertFalse(Arrays.equals(random.generateSeed(1 << 16), random.generateSeed(1 << 16)));
    assertThrows(NullPointerException.class, () -> random.nextBytes(null));
    assertThrows(NullPointerException.class, () -> random.setSeed((byte[]) null));
  }

  @ParameterizedTest
  @MethodSource("generators")
  void racingThreadsNeverRepeatABlock(Callable<SecureRandom> face) throws Exception {
    assertEquals("true", PROVIDER.getService("SecureRandom", "OCA").getAttribute("ThreadSafe"));
    // More threads than seats, so that some share lanes.
    assertEquals(0, Soak.repeats(Soak.platformThreads(face.call(), 80, 200_000)));
  }

  @Test
  void aGeneratorSerializedByTheFirstReleaseOpens() throws Exception {
    try (ObjectInputStream in =
        new ObjectInputStream(
            Files.newInputStream(Path.of("src/test/resources/fixtures/v1/secure-random.ser")))) {
      SecureRandom random = (SecureRandom) in.readObject();
      assertNotEquals(next(random, 16), next(random, 16));
      assertArrayEquals(
          new byte[] {7},
          ((DrbgParameters.Instantiation) random.getParameters()).getPersonalizationString());
    }
  }

  @ParameterizedTest
  @MethodSource("generators")
  void serializationWritesNoStateAndCopiesDiffer(Callable<SecureRandom> face) throws Exception {
    SecureRandom random = face.call();
    byte[] fresh = serialize(random);
    next(random, 16);
    random.setSeed(1);
    assertArrayEquals(fresh, serialize(random));
    Set<ByteBuffer> blocks = new HashSet<>(Set.of(next(random, 16)));
    for (int i = 0; i < 2; i++) {
      SecureRandom copy =
          (SecureRandom) new ObjectInputStream(new ByteArrayInputStream(fresh)).readObject();
      if (!(copy instanceof OcaSecureRandom)) {
        assertTrue(blocks.add(next(SecureRandom.getInstance("OCA", copy.getProvider()), 16)));
      }
      assertEquals(random.getParameters().toString(), copy.getParameters().toString());
      assertTrue(blocks.add(next(copy, 16)));
    }
  }

  @Test
  void drbgParametersAreHonouredOrRefused() throws GeneralSecurityException {
    SecureRandom random =
        SecureRandom.getInstance(
            "OCA",
            DrbgParameters.instantiation(128, Capability.PR_AND_RESEED, new byte[] {7}),
            PROVIDER);
    DrbgParameters.Instantiation actual = (DrbgParameters.Instantiation) random.getParameters();
    assertEquals(256, actual.getStrength());
    assertEquals(Capability.PR_AND_RESEED, actual.getCapability());
    assertArrayEquals(new byte[] {7}, actual.getPersonalizationString());
    assertEquals(
        Capability.RESEED_ONLY,
        ((DrbgParameters.Instantiation) create().getParameters()).getCapability());
    SecureRandomParameters foreign = new SecureRandomParameters() {};
    assertThrows(
        IllegalArgumentException.class,
        () -> random.nextBytes(new byte[1], DrbgParameters.nextBytes(257, false, null)));
    assertThrows(IllegalArgumentException.class, () -> random.nextBytes(new byte[1], foreign));
    assertThrows(IllegalArgumentException.class, () -> random.reseed(foreign));
    assertThrows(
        NoSuchAlgorithmException.class, () -> SecureRandom.getInstance("OCA", foreign, PROVIDER));
    assertThrows(
        NoSuchAlgorithmException.class,
        () ->
            SecureRandom.getInstance(
                "OCA", DrbgParameters.instantiation(257, Capability.NONE, null), PROVIDER));
  }

  /** Output cannot show that input was taken, so this watches the generator's hash chain. */
  @Test
  void everyKindOfInputReachesTheGenerator() throws ReflectiveOperationException {
    OcaRandomSpi plain = OcaRandomSpi.create(null);
    plain.engineNextBytes(new byte[1], DrbgParameters.nextBytes(-1, false, null));
    assertNull(chain(plain));
    plain.engineNextBytes(new byte[1], DrbgParameters.nextBytes(-1, false, new byte[3]));
    byte[] expected = Reference.sha256(new byte[32 + 3]);
    assertArrayEquals(expected, chain(plain));
    assertArrayEquals(
        expected,
        chain(OcaRandomSpi.create(DrbgParameters.instantiation(-1, Capability.NONE, new byte[3]))));
    for (Consumer<OcaRandomSpi> call :
        List.<Consumer<OcaRandomSpi>>of(
            spi -> spi.engineReseed(null),
            spi -> spi.engineReseed(DrbgParameters.reseed(false, new byte[3])),
            spi -> spi.engineNextBytes(new byte[1], DrbgParameters.nextBytes(-1, true, null)))) {
      OcaRandomSpi a = OcaRandomSpi.create(null);
      OcaRandomSpi b = OcaRandomSpi.create(null);
      call.andThen(first -> call.accept(b)).accept(a);
      assertFalse(Arrays.equals(chain(a), chain(b)));
    }
    OcaRandomSpi resistant =
        OcaRandomSpi.create(DrbgParameters.instantiation(-1, Capability.PR_AND_RESEED, null));
    resistant.engineNextBytes(new byte[1]);
    assertNotNull(chain(resistant));
  }

  private static byte[] chain(OcaRandomSpi spi) throws ReflectiveOperationException {
    Object value = spi;
    for (String name : List.of("own", "input")) {
      java.lang.reflect.Field field = value.getClass().getDeclaredField(name);
      field.setAccessible(true);
      value = field.get(value);
      if (value == null) {
        return null;
      }
    }
    return (byte[]) value;
  }

  @Test
  void theSeededGeneratorIsReproducibleAndNotRegistered() {
    SecureRandom random = OcaProvider.seededRandom(new byte[] {1});
    byte[] expected = Reference.seeded(new byte[] {1}, 100);
    assertArrayEquals(
        Arrays.copyOf(expected, 68),
        Reference.concat(
            next(random, 5).array(), random.generateSeed(30), next(random, 33).array()));
    random.setSeed(new byte[] {2});
    assertArrayEquals(
        Reference.seeded(
            Reference.concat(Arrays.copyOfRange(expected, 68, 100), new byte[] {2}), 16),
        next(random, 16).array());
    assertThrows(UnsupportedOperationException.class, random::reseed);
    assertThrows(NotSerializableException.class, () -> serialize(random));
    assertEquals(
        List.of("OCA"),
        PROVIDER.getServices().stream()
            .filter(service -> service.getType().equals("SecureRandom"))
            .map(Provider.Service::getAlgorithm)
            .toList());
  }

  @Test
  void theSeededGeneratorsNumbersAreThoseThatTheJdkMakesOfItsBytes() {
    SecureRandom ours = OcaProvider.seededRandom(new byte[] {1});
    ByteBuffer bytes = ByteBuffer.wrap(Reference.seeded(new byte[] {1}, 16_000));
    SecureRandom plain =
        new SecureRandom() {
          @Override
          public void nextBytes(byte[] out) {
            bytes.get(out);
          }
        };
    while (bytes.hasRemaining()) {
      assertEquals(plain.nextLong(), ours.nextLong());
      assertEquals(plain.nextDouble(), ours.nextDouble());
    }
  }

  @Test
  void aSelfTestThatCouldNotRunHasNoVerdict() {
    AtomicInteger runs = new AtomicInteger();
    SelfTest delayed =
        new SelfTest("a late AES", "03") {
          @Override
          protected byte[] compute() throws GeneralSecurityException {
            return switch (runs.incrementAndGet()) {
              case 1 -> throw new NoSuchAlgorithmException(new StackOverflowError());
              case 2 -> throw new ProviderException("not installed yet");
              default -> new byte[] {(byte) runs.get()};
            };
          }
        };
    assertThrows(ProviderException.class, delayed::require);
    assertThrows(ProviderException.class, delayed::require);
    delayed.require();
    delayed.require();
    assertEquals(3, runs.get());
  }

  @Test
  void aFailedSelfTestRunsOnceAndRefusesEveryService() {
    AtomicInteger runs = new AtomicInteger();
    SelfTest broken =
        new SelfTest("a broken AES", "00") {
          @Override
          protected byte[] compute() {
            return new byte[] {(byte) runs.incrementAndGet()};
          }
        };
    List<Provider.Service> services = OcaService.all(PROVIDER, broken, broken, broken);
    assertEquals(0, runs.get());
    for (Provider.Service service : services) {
      assertThrows(ProviderException.class, () -> service.newInstance(null));
    }
    assertEquals(1, runs.get());
    class Broken extends Provider {
      Broken() {
        super("Broken", "1", "");
        OcaService.all(this, broken, broken, broken).forEach(this::putService);
      }
    }
    Provider provider = new Broken();
    assertThrows(ProviderException.class, () -> SecureRandom.getInstance("OCA", provider));
    assertThrows(ProviderException.class, () -> KeyGenerator.getInstance("OCA", provider));
    assertInstanceOf(
        ProviderException.class,
        assertThrows(NoSuchAlgorithmException.class, () -> Cipher.getInstance("OCA", provider))
            .getCause());
  }
}
