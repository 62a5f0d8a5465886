package dev.oca.stream;

import static dev.oca.stream.Samples.CHUNK;
import static dev.oca.stream.Samples.STREAMS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.reference.Reference;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatedLengthTest {
  private static InputStream body(int actual, long stated) throws IOException {
    return STREAMS.newEncryptingInputStream(
        new ByteArrayInputStream(Reference.message(actual)), stated);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, CHUNK - 1, CHUNK, CHUNK + 1, 2 * CHUNK})
  void onlyASourceOfTheStatedLengthGetsItsLastChunk(int stated) throws IOException {
    byte[] sealed = body(stated, stated).readAllBytes();
    assertArrayEquals(Samples.expectedStream(sealed, Reference.message(stated)), sealed);
    for (int actual : new int[] {0, stated - 1, stated + 1, stated + CHUNK, CHUNK}) {
      if (actual >= 0 && actual != stated) {
        InputStream body = body(actual, stated);
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        String said = assertThrows(IOException.class, () -> body.transferTo(sent)).getMessage();
        assertTrue(said.contains((actual < stated ? "shorter" : "longer") + " than the " + stated));
        assertTrue(sent.size() < sealed.length, "a client would have its content length");
        assertThrows(IOException.class, body::read);
        assertThrows(
            OcaStreamException.class, () -> Samples.Reader.COPY.read(STREAMS, sent.toByteArray()));
      }
    }
  }

  @Test
  void anImpossibleLengthIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> body(0, -1));
    assertThrows(IllegalArgumentException.class, () -> body(0, (1L << 52) + 1));
  }
}
