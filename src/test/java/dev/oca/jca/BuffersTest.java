package dev.oca.jca;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.reference.Reference;
import dev.oca.tools.Allocation;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import javax.crypto.Cipher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuffersTest {
  private static final int BYTES = 30_000;
  private static final byte SECRET = 0x53;

  /** Looks at the output whenever the operation runs, as a reader of a mapped file could. */
  @ParameterizedTest
  @ValueSource(ints = {-BYTES, -9000, -1, 0, 1, 9000, BYTES - 1, BYTES})
  void noInputIsEverWrittenWhereItWasNotAlready(int shift) {
    for (int kind = 0; kind < 3; kind++) {
      ByteBuffer memory =
          kind == 0 ? ByteBuffer.allocate(3 * BYTES) : ByteBuffer.allocateDirect(3 * BYTES);
      byte[] plain = new byte[BYTES];
      Arrays.fill(plain, SECRET);
      memory.put(BYTES, plain);
      ByteBuffer in =
          kind == 2 ? ByteBuffer.wrap(plain) : memory.slice(BYTES, BYTES).asReadOnlyBuffer();
      ByteBuffer out = memory.slice(BYTES + shift, BYTES);
      new Buffers()
          .transform(
              in,
              out,
              (from, fromAt, length, to, toAt) -> {
                for (int i = 0; i < BYTES; i++) {
                  assertTrue(memory.get(i) != SECRET && memory.get(2 * BYTES + i) != SECRET);
                }
                for (int i = 0; i < length; i++) {
                  to[toAt + i] = (byte) (from[fromAt + i] + 1);
                }
              });
      Arrays.fill(plain, (byte) (SECRET + 1));
      assertEquals(ByteBuffer.wrap(plain), out.flip());
    }
  }

  /** As when a file is encrypted where it lies, with room left for a nonce. */
  @ParameterizedTest
  @ValueSource(ints = {0, 24, 4096, 20_000})
  void twoMappingsOfOneFileMayOverlap(int shift) throws Exception {
    byte[] message = Reference.message(100_000);
    // Windows keeps a file until it is unmapped, so a temporary folder could not be deleted.
    Path path = Files.write(Files.createTempFile("oca-mapped", null), message);
    try (FileChannel file =
        FileChannel.open(
            path,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      ByteBuffer in = file.map(FileChannel.MapMode.READ_ONLY, 0, message.length);
      ByteBuffer out = file.map(FileChannel.MapMode.READ_WRITE, shift, message.length + 16);
      Subject.OCA_GMAC.started(Cipher.ENCRYPT_MODE).doFinal(in, out);
      assertEquals(ByteBuffer.wrap(Subject.OCA_GMAC.sealed(message)), out.flip());
    }
  }

  @Test
  void longBuffersNeedNoLongCopy() throws Exception {
    int length = 4 << 20;
    byte[] message = Reference.message(length);
    ByteBuffer expected =
        ByteBuffer.wrap(Subject.OCA.started(Cipher.ENCRYPT_MODE).doFinal(message));
    for (int shift : new int[] {16, length}) {
      for (ByteBuffer memory :
          List.of(ByteBuffer.allocate(2 * length), ByteBuffer.allocateDirect(2 * length))) {
        ByteBuffer out = memory.put(0, message).slice(shift, length);
        Cipher cipher = Subject.OCA.started(Cipher.ENCRYPT_MODE);
        long before = Allocation.soFar();
        cipher.doFinal(memory.slice(0, length).asReadOnlyBuffer(), out);
        assertTrue(Allocation.soFar() - before < length / 4);
        assertEquals(expected, out.flip());
      }
    }
  }
}
