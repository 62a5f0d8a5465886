package dev.oca.crypto;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.OcaProvider;
import dev.oca.engine.auth.AeadSelfTest;
import dev.oca.engine.generator.GeneratorSelfTest;
import dev.oca.engine.keystream.CatalogueSelfTest;
import dev.oca.engine.keystream.KeystreamSelfTest;
import dev.oca.engine.safety.SelfTest;
import dev.oca.random.OcaSecureRandom;
import dev.oca.stream.OcaStreams;
import dev.oca.stream.Samples;
import dev.oca.tools.Insides;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.ProviderException;
import java.security.SecureRandom;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** After a wrong known answer, no way into that part works. */
class SelfTestGateTest {
  private static void assertGated(SelfTest test, Executable... calls) {
    Insides.replace(test, "failed", true);
    try {
      for (Executable call : calls) {
        assertTrue(
            assertThrows(ProviderException.class, call).getMessage().contains("wrong answer"));
      }
    } finally {
      Insides.replace(test, "failed", false);
    }
  }

  @Test
  void ciphersAndGenerators() {
    assertGated(
        KeystreamSelfTest.shared(),
        OcaCipher::new,
        () -> OcaProvider.seededRandom(new byte[1]),
        AeadSelfTest.shared()::repeat,
        CatalogueSelfTest.shared()::repeat);
    assertGated(CatalogueSelfTest.shared(), () -> new OcaParameterSpec(new byte[12], 0, "d5-2"));
    assertGated(GeneratorSelfTest.shared(), OcaSecureRandom::new);
  }

  @Test
  void aDeserializedGenerator() throws Exception {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(saved)) {
      out.writeObject(SecureRandom.getInstance("OCA", new OcaProvider()));
    }
    assertGated(
        GeneratorSelfTest.shared(),
        () -> new ObjectInputStream(new ByteArrayInputStream(saved.toByteArray())).readObject());
  }

  @Test
  void messagesAndStreams(@TempDir Path folder) throws IOException {
    OcaStreams streams = Samples.STREAMS;
    byte[] sealed = Samples.encrypt(streams, new byte[1]);
    Path file = Files.write(folder.resolve("file"), sealed);
    assertGated(
        AeadSelfTest.shared(),
        OcaGmac::new,
        () -> OcaMessages.withKey(new SecretKeySpec(Samples.KEY, "OCA")),
        () -> streams.newOutputStream(OutputStream.nullOutputStream()),
        () -> streams.newInputStream(new ByteArrayInputStream(sealed)),
        () -> streams.reencrypt(file, streams));
  }
}
