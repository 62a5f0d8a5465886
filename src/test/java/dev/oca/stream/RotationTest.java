package dev.oca.stream;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.oca.crypto.OcaMessages;
import dev.oca.reference.Reference;
import dev.oca.stream.Samples.Reader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RotationTest {
  private static final byte[] MESSAGE = Reference.message(70_000);
  private static final byte[] CONTEXT = {9};

  private static SecretKey key(int number) {
    return new SecretKeySpec(Reference.ascending(number, 32), "OCA");
  }

  private static byte[] sealedUnder(int number) {
    return Reference.stream(
        key(number).getEncoded(), Reference.header(0, 0, 0, new byte[32]), CONTEXT, MESSAGE);
  }

  @ParameterizedTest
  @EnumSource
  void everyKeyDecryptsAndTheFirstEncrypts(Reader reader) throws IOException {
    List<SecretKey> keys = new ArrayList<>(List.of(key(3), key(2), key(1)));
    OcaStreams streams = OcaStreams.withKeys(keys).context(CONTEXT);
    keys.clear();
    for (int number = 1; number <= 3; number++) {
      assertArrayEquals(MESSAGE, reader.read(streams, sealedUnder(number)));
    }
    assertArrayEquals(
        MESSAGE,
        reader.read(
            OcaStreams.withKey(key(3)).context(CONTEXT), Samples.encrypt(streams, MESSAGE)));
    assertEquals(
        "wrong key or context: none of the 3 keys fits",
        assertThrows(WrongKeyException.class, () -> reader.read(streams, sealedUnder(4)))
            .getMessage());
  }

  @Test
  void anEmptyListAndABadKeyAreRefusedAtOnce() {
    assertThrows(IllegalArgumentException.class, () -> OcaStreams.withKeys(List.of()));
    List<SecretKey> keys = List.of(key(1), new SecretKeySpec(new byte[16], "AES"), key(2));
    for (Executable call :
        List.<Executable>of(() -> OcaStreams.withKeys(keys), () -> OcaMessages.withKeys(keys))) {
      assertEquals(
          "key number 2 of 3: a key has 32 bytes, not 16",
          assertThrows(IllegalArgumentException.class, call).getMessage());
    }
  }
}
