package dev.oca.jca;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.oca.engine.keystream.KeystreamCipher;
import dev.oca.engine.safety.Guard;
import dev.oca.reference.Reference;
import dev.oca.tools.Insides;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SeededKeystreamTest {
  @Test
  void aCallThatWasCutShortTakesNoBytes() {
    byte[] seed = {1};
    SeededKeystream keystream = new SeededKeystream(seed);
    keystream.next(new byte[20]);
    // What an error leaves behind: the cipher has moved, and the guard is still set.
    ((Guard) Insides.field(keystream, "guard")).begin();
    ((KeystreamCipher) Insides.field(keystream, "cipher")).fill(new byte[7], 7);
    byte[] next = new byte[20];
    keystream.next(next);
    assertArrayEquals(Arrays.copyOfRange(Reference.seeded(seed, 40), 20, 40), next);
  }
}
