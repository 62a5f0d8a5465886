package dev.oca.crypto;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.reference.Reference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.crypto.AEADBadTagException;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OcaMessagesTest {
  private static final SecretKey OLD = new SecretKeySpec(Reference.ascending(0, 32), "OCA");
  private static final SecretKey NEW = new SecretKeySpec(Reference.ascending(50, 32), "AES");
  private static final byte[] CONTEXT = Reference.ascending(9, 7);
  private static final byte[] PLAIN = Reference.message(20);

  private final OcaMessages messages = OcaMessages.withKey(OLD);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 17, 65_536 - 12, 400_000})
  void sealingGivesTheReferencesBytes(int length) throws Exception {
    byte[] plain = Reference.message(length);
    byte[] sealed = messages.seal(plain, CONTEXT);
    byte[] nonce = Arrays.copyOfRange(sealed, 5, 29);
    assertArrayEquals(Reference.sealedMessage(OLD.getEncoded(), nonce, CONTEXT, plain), sealed);
    assertArrayEquals(plain, messages.open(sealed, CONTEXT));
  }

  @Test
  void aRingSealsWithItsFirstKeyAndOpensWithAny() throws Exception {
    List<SecretKey> keys = new ArrayList<>(List.of(NEW, OLD));
    OcaMessages ring = OcaMessages.withKeys(keys);
    keys.clear();
    byte[] before = messages.seal(PLAIN, CONTEXT);
    byte[] after = ring.seal(ring.open(before, CONTEXT), CONTEXT);
    assertArrayEquals(PLAIN, OcaMessages.withKey(NEW).open(after, CONTEXT));
    assertFalse(ring.isCurrent(before));
    assertTrue(ring.isCurrent(after));
    assertFalse(ring.isCurrent(Arrays.copyOf(after, 44)));
    assertFalse(ring.isCurrent(new byte[0]));
  }

  private void assertRefused(String cause, byte[] sealed, byte[] context) {
    String said =
        assertThrows(AEADBadTagException.class, () -> messages.open(sealed, context)).getMessage();
    assertTrue(said.contains(cause), said);
  }

  @Test
  void everyChangeIsRefusedWithItsCause() {
    byte[] sealed = messages.seal(PLAIN, CONTEXT);
    for (int bit = 0; bit < 8 * sealed.length; bit++) {
      String cause = bit < 8 ? "unknown version" : bit < 40 ? "unknown key" : "was changed";
      assertRefused(cause, Reference.flip(sealed, bit), CONTEXT);
    }
    for (int length = 0; length < sealed.length; length++) {
      assertRefused(length < 45 ? "too short" : "changed", Arrays.copyOf(sealed, length), CONTEXT);
    }
    assertRefused("context is wrong", sealed, new byte[0]);
    assertRefused(
        HexFormat.of().formatHex(Reference.keyId(NEW.getEncoded())),
        OcaMessages.withKey(NEW).seal(PLAIN, CONTEXT),
        CONTEXT);
  }

  @Test
  void badKeysAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> OcaMessages.withKeys(List.of()));
    assertThrows(
        IllegalArgumentException.class,
        () -> OcaMessages.withKey(new SecretKeySpec(new byte[16], "AES")));
  }

  @Test
  @Tag("exhaustive")
  void tooMuchDataIsRefused() {
    byte[] half = new byte[(1 << 30) - 31];
    assertThrows(IllegalArgumentException.class, () -> messages.seal(half, half));
  }

  @Test
  void threadsMayShareAnInstanceAndNoNonceRepeats() throws Exception {
    Set<ByteBuffer> nonces = ConcurrentHashMap.newKeySet();
    List<Callable<Void>> tasks = new ArrayList<>();
    for (int i = 0; i < 4000; i++) {
      byte[] plain = Reference.ascending(i, i % 100);
      tasks.add(
          () -> {
            byte[] sealed = messages.seal(plain, CONTEXT);
            nonces.add(ByteBuffer.wrap(sealed, 5, 24));
            assertArrayEquals(plain, messages.open(sealed, CONTEXT));
            return null;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      for (Future<Void> task : pool.invokeAll(tasks)) {
        task.get();
      }
    } finally {
      pool.shutdown();
    }
    assertEquals(tasks.size(), nonces.size());
  }

  /** Otherwise a change of key would never end on a table with an empty value. */
  @Test
  void anEmptyMessageIsCurrent() {
    OcaMessages messages = OcaMessages.withKey(new SecretKeySpec(new byte[32], "OCA"));
    assertTrue(messages.isCurrent(messages.seal(new byte[0], new byte[0])));
  }
}
