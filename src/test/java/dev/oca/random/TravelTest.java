package dev.oca.random;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.oca.reference.Reference;
import dev.oca.stream.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A generator through Java serialization and Kryo. This JVM opens none of the JDK's packages. */
class TravelTest {
  private static final Path FIXTURES = Path.of("src/test/resources/fixtures/v1");
  private static final byte[] SEED = {4, 2};

  private final OcaRandom used = used();

  static OcaRandom used() {
    OcaRandom random = OcaRandom.seeded(SEED).substream(7);
    random.nextBytes(new byte[8 * 300]);
    return random;
  }

  private static void assertGoesOn(Random random) {
    byte[] next = new byte[8_000];
    random.nextBytes(next);
    assertArrayEquals(Reference.substream(SEED, 7, 300, next.length), next);
  }

  static byte[] serialize(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(object);
    return bytes.toByteArray();
  }

  private static Object deserialize(byte[] bytes) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }

  private static byte[] fixture(String name) throws IOException {
    return Files.readAllBytes(FIXTURES.resolve(name));
  }

  @Test
  void javaWritesTheSavedPlaceAndReadsVersionOne() throws Exception {
    assertArrayEquals(fixture("random.ser"), serialize(used));
    assertGoesOn(((OcaRandom) deserialize(fixture("random.ser"))).asRandom());
    assertGoesOn((Random) deserialize(fixture("random-view.ser")));
    Random portable = (Random) deserialize(fixture("portable-view.ser"));
    assertEquals(used.copy().nextNormal(), portable.nextGaussian());
    assertArrayEquals(fixture("portable-view.ser"), serialize(used.asPortableRandom()));
    Object[] both = (Object[]) deserialize(serialize(new Object[] {used, used.asRandom()}));
    assertGoesOn((Random) both[1]);
    assertEquals(1300, ((OcaRandom) both[0]).position());
    assertThrows(NotSerializableException.class, () -> serialize(Samples.STREAMS));
  }

  @Test
  void damagedBytesAreRefused() throws IOException {
    byte[] good = serialize(used);
    for (int at = good.length - 57; at < good.length; at++) {
      byte[] damaged = Reference.flip(good, 8 * at + 2);
      assertThrows(InvalidObjectException.class, () -> deserialize(damaged));
    }
    String text = new String(good, ISO_8859_1);
    for (String other :
        new String[] {
          text.replace("place", "plaze"),
          new String(fixture("random-view.ser"), ISO_8859_1).replace("generator", "generatoz"),
          new String(fixture("portable-view.ser"), ISO_8859_1).replace("generator", "generatoz"),
          text.replace("\36dev.oca.random.SerializedPlace", "\30dev.oca.random.OcaRandom")
        }) {
      assertThrows(InvalidObjectException.class, () -> deserialize(other.getBytes(ISO_8859_1)));
    }
  }

  static byte[] throughKryo(OcaRandom random) {
    Kryo kryo = new Kryo();
    kryo.register(OcaRandom.class);
    Output out = new Output(100);
    kryo.writeObject(out, random);
    return out.toBytes();
  }

  @Test
  void kryoWritesAUsedGeneratorWithNoOtherClassRegistered() throws IOException {
    assertArrayEquals(fixture("random-kryo.bin"), throughKryo(used));
    Kryo kryo = new Kryo();
    kryo.register(OcaRandom.class);
    assertGoesOn(
        kryo.readObject(new Input(fixture("random-kryo.bin")), OcaRandom.class).asRandom());
  }

  @Test
  void kryoCopiesAUsedGenerator() {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    assertGoesOn(kryo.copy(used).asRandom());
    assertGoesOn(used.asRandom());
  }
}
