package dev.oca.jca;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.oca.reference.Reference;
import dev.oca.stream.KeyFile;
import dev.oca.stream.OcaStreams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A key that hands out its own array is neither wiped nor kept. */
class OwnArrayKeyTest {
  private final byte[] array = Reference.ascending(0, 32);
  private final SecretKeySpec key =
      new SecretKeySpec(array, "OCA") {
        @Override
        public byte[] getEncoded() {
          return array;
        }
      };

  @Test
  void ciphersAndKeyFilesLeaveAKeysOwnArrayAlone(@TempDir Path folder) throws Exception {
    for (String name : new String[] {"OCA", "OCA-GMAC"}) {
      Cipher cipher = Cipher.getInstance(name, Subject.PROVIDER);
      cipher.init(Cipher.WRAP_MODE, key);
      cipher.wrap(key);
    }
    KeyFile.write(folder.resolve("key"), key);
    assertArrayEquals(Reference.ascending(0, 32), array);
  }

  @Test
  void streamsKeepACopyOfAKeysOwnArray() throws Exception {
    OcaStreams streams = OcaStreams.withKey(key);
    Arrays.fill(array, (byte) 0);
    ByteArrayOutputStream sealed = new ByteArrayOutputStream();
    streams.encrypt(new ByteArrayInputStream(new byte[] {7}), sealed);
    assertArrayEquals(
        new byte[] {7},
        OcaStreams.withKey(Subject.KEY)
            .newInputStream(new ByteArrayInputStream(sealed.toByteArray()))
            .readAllBytes());
  }
}
