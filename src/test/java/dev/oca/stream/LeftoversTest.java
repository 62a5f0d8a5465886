package dev.oca.stream;

import static dev.oca.stream.Samples.CHUNK;
import static dev.oca.stream.Samples.STREAMS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.oca.reference.Reference;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** What is left in a buffer does not go to the sink. */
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
}
