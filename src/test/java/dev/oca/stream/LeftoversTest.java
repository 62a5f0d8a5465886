package dev.oca.stream;

import static dev.oca.stream.Samples.CHUNK;
import static dev.oca.stream.Samples.STREAMS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.oca.reference.Reference;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** What is left in a buffer goes neither to the sink nor to the source. */
class LeftoversTest {
  private static final byte[] PLAIN = Reference.message(3 * CHUNK);

  @Test
  void aCloseDuringATransferSendsNoWipedBytes() throws IOException {
    InputStream in =
        STREAMS.newInputStream(new ByteArrayInputStream(Samples.encrypt(STREAMS, PLAIN)));
    ByteArrayOutputStream taken = new ByteArrayOutputStream();
    OutputStream closing =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            taken.write(value);
            if (taken.size() == 1) {
              in.close();
            }
          }
        };
    assertThrows(IOException.class, () -> in.transferTo(closing));
    assertArrayEquals(Arrays.copyOf(PLAIN, taken.size()), taken.toByteArray());
  }

  @Test
  void theSourceOfTheCiphertextIsLentNoPlaintext() throws IOException {
    InputStream watching =
        new ByteArrayInputStream(Samples.encrypt(STREAMS, PLAIN)) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            assertNotEquals(-1, Arrays.mismatch(bytes, 1, 40, PLAIN, 1, 40));
            return super.read(bytes, offset, length);
          }
        };
    ByteArrayOutputStream opened = new ByteArrayOutputStream();
    STREAMS.decrypt(watching, opened);
    assertArrayEquals(PLAIN, opened.toByteArray());

    Samples.Source source = new Samples.Source(Samples.encrypt(STREAMS, PLAIN));
    source.lent = buffer -> assertNotEquals(ByteBuffer.wrap(PLAIN, 1, 39), buffer.slice(1, 39));
    Samples.Reader.CHANNEL.read(STREAMS, source, OutputStream.nullOutputStream());
  }
}
