package dev.oca.stream;

import static dev.oca.stream.Samples.CHUNK;
import static dev.oca.stream.Samples.STREAMS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.reference.Reference;
import dev.oca.stream.Samples.Source;
import dev.oca.tools.Allocation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncryptingInputStreamTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, CHUNK - 1, CHUNK, CHUNK + 1, 6 * CHUNK, 6 * CHUNK + 17})
  void readsOfAnyLengthGiveTheReferenceStreamOfTheStatedSize(int length) throws IOException {
    byte[] plain = Reference.message(length);
    for (int step : new int[] {1, 1000, CHUNK, CHUNK + 16, 3 * CHUNK}) {
      Source source = new Source(plain);
      source.maxRead = 777;
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      try (InputStream body = STREAMS.newEncryptingInputStream(Channels.newInputStream(source))) {
        byte[] buffer = new byte[step + 1];
        while (body.available() > 0) {
          out.write(buffer, 1, body.read(buffer, 1, step));
        }
        assertEquals(-1, body.read());
        assertFalse(body.markSupported());
      }
      assertFalse(source.isOpen());
      byte[] sealed = out.toByteArray();
      assertArrayEquals(
          Reference.stream(Samples.KEY, Arrays.copyOf(sealed, 48), new byte[0], plain), sealed);
      assertEquals(sealed.length, OcaStreams.ciphertextSize(length));
      assertEquals(length, OcaStreams.plaintextSize(sealed.length));
    }
  }

  @Test
  void lengthsThatNoStreamHasAreRefused() throws IOException {
    long longest = 80 + (1L << 52) + 16 * (1L << 36);
    assertEquals(longest, OcaStreams.ciphertextSize(1L << 52));
    assertEquals(1L << 52, OcaStreams.plaintextSize(longest));
    for (long size : new long[] {0, 80, 95, 96 + CHUNK + 1, 96 + CHUNK + 16}) {
      assertThrows(TruncatedStreamException.class, () -> OcaStreams.plaintextSize(size));
    }
    for (long size : new long[] {-1, longest + 17, Long.MAX_VALUE}) {
      assertThrows(IllegalArgumentException.class, () -> OcaStreams.plaintextSize(size));
    }
    assertThrows(IllegalArgumentException.class, () -> OcaStreams.ciphertextSize(-1));
    assertThrows(IllegalArgumentException.class, () -> OcaStreams.ciphertextSize((1L << 52) + 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, CHUNK, CHUNK + 1, 2 * CHUNK})
  void aSourceThatFailsOnceIsNeverSealed(int offset) throws IOException {
    Source source = new Source(Reference.message(2 * CHUNK));
    source.failAt = offset;
    InputStream body = STREAMS.newEncryptingInputStream(Channels.newInputStream(source));
    assertNeverSealed(body, "injected");
  }

  /** A client that cancels closes the body from another thread, which can end a waiting read. */
  @Test
  void aCloseThatEndsTheSourceIsNotItsEnd() throws IOException {
    assertNeverSealed(closingItself(), "the stream is closed");
    InputStream body = closingItself();
    body.skipNBytes(80);
    byte[] out = new byte[2 * CHUNK];
    assertThrows(IOException.class, () -> body.read(out));
    assertArrayEquals(new byte[2 * CHUNK], out);
  }

  private static InputStream closingItself() throws IOException {
    InputStream[] body = new InputStream[1];
    body[0] =
        STREAMS.newEncryptingInputStream(
            new SequenceInputStream(
                new ByteArrayInputStream(new byte[10]),
                new FilterInputStream(InputStream.nullInputStream()) {
                  @Override
                  public int read(byte[] bytes, int offset, int length) throws IOException {
                    body[0].close();
                    return -1;
                  }
                }) {
              @Override
              public void close() {}
            });
    return body[0];
  }

  private static void assertNeverSealed(InputStream body, String cause) {
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    for (int i = 0; i < 2; i++) {
      assertEquals(
          cause, assertThrows(IOException.class, () -> body.transferTo(sent)).getMessage());
    }
    assertThrows(
        TruncatedStreamException.class,
        () -> Samples.Reader.STREAM.read(STREAMS, sent.toByteArray()));
  }

  @Test
  void aLongStreamMakesNoGarbageOfItsBytesInEitherDirection() throws IOException {
    byte[] plain = new byte[64 << 20];
    InputStream both =
        STREAMS.newInputStream(STREAMS.newEncryptingInputStream(new ByteArrayInputStream(plain)));
    both.skipNBytes(16 << 20);
    long before = Allocation.soFar();
    long length = both.transferTo(OutputStream.nullOutputStream());
    assertTrue(Allocation.soFar() - before < 2 * length * 0.03);
  }
}
