package dev.oca.stream;

import static dev.oca.stream.Samples.CHUNK;
import static dev.oca.stream.Samples.STREAMS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.oca.reference.Reference;
import dev.oca.stream.Samples.Reader;
import dev.oca.stream.Samples.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  static IntStream lengths() {
    return IntStream.of(1, 16, 32, 4096, 32_768, CHUNK, CHUNK + 16, 2 * CHUNK)
        .flatMap(edge -> IntStream.of(edge - 1, edge, edge + 1));
  }

  /** These fill several batches of a parallel copy. */
  @ParameterizedTest
  @Tag("exhaustive")
  @ValueSource(ints = {8 * CHUNK, 16 * CHUNK})
  void everyWriterAndReaderAgreesOnLongMessages(int edge) throws IOException {
    for (int length = edge - 1; length <= edge + 1; length++) {
      everyWriterAndReaderAgreesAtEverySize(length);
    }
  }

  @ParameterizedTest
  @MethodSource("lengths")
  void everyWriterAndReaderAgreesAtEverySize(int length) throws IOException {
    byte[] message = Reference.message(length);
    for (int size : new int[] {1, 17, 4099, CHUNK, CHUNK + 1, 3 * CHUNK + 5}) {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      try (OutputStream out = STREAMS.newOutputStream(file)) {
        for (int at = 0; at < length; at += size) {
          if (size == 1) {
            out.write(message[at]);
          } else {
            out.write(message, at, Math.min(size, length - at));
            out.flush();
          }
        }
      }
      assertArrayEquals(message, readInPieces(file.toByteArray(), size));
    }
    for (int threads : new int[] {1, 3}) {
      byte[] file = Samples.encrypt(STREAMS.threads(threads), message);
      assertEquals(
          length, StreamHeader.read(new ByteArrayInputStream(file)).plaintextSize(file.length));
      assertArrayEquals(
          Reference.stream(Samples.KEY, Arrays.copyOf(file, 48), new byte[0], message), file);
      for (Reader reader : Reader.values()) {
        assertArrayEquals(message, reader.read(STREAMS, file), reader.name());
      }
    }
  }

  private static byte[] readInPieces(byte[] file, int size) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (InputStream in = STREAMS.newInputStream(new ByteArrayInputStream(file))) {
      byte[] piece = new byte[size + 1];
      for (int count = 0; count >= 0; count = in.read(piece, 1, size)) {
        out.write(piece, 1, count);
        int single = size == 1 ? in.read() : -1;
        if (single >= 0) {
          out.write(single);
        }
      }
      assertEquals(-1, in.read());
    }
    return out.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {4 * CHUNK, 8 * CHUNK - 1, 24 * CHUNK + 1})
  void aParallelCopyGivesTheReferenceStream(int length) throws IOException {
    byte[] message = Reference.message(length);
    byte[] file = Samples.encrypt(STREAMS.threads(2), message);
    assertArrayEquals(Samples.expectedStream(file, message), file);
    assertArrayEquals(message, Reader.PARALLEL_COPY.read(STREAMS, file));
  }

  @Test
  void aSourceMayGiveOneByteAtATime() throws IOException {
    byte[] message = Reference.message(CHUNK + 5);
    for (Reader reader : Reader.values()) {
      Source source = new Source(Samples.encrypt(STREAMS, message));
      source.maxRead = 1;
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      reader.read(STREAMS, source, out);
      assertArrayEquals(message, out.toByteArray());
    }
  }

  @Test
  void randomSeeksMatchThePlaintextAndReadOnlyWhatTheyNeed() throws IOException {
    byte[] message = Reference.message(5 * CHUNK + 99);
    Source source =
        new Source(Reference.concat(new byte[7], Samples.encrypt(STREAMS, message))).position(7);
    Random random = new Random(1);
    SeekableByteChannel channel = STREAMS.newByteChannel(source);
    channel.position(3L * CHUNK + 1).read(ByteBuffer.allocate(10));
    assertEquals(80 + Samples.SEALED, source.bytesRead);
    for (int i = 0; i < 300; i++) {
      int from = random.nextInt(message.length + 1);
      int to = Math.min(message.length, from + random.nextInt(1 << random.nextInt(18)));
      assertArrayEquals(
          Arrays.copyOfRange(message, from, to),
          Channels.newInputStream(channel.position(from)).readNBytes(to - from));
      assertEquals(to, channel.position());
    }
    assertEquals(message.length, channel.size());
    assertEquals(-1, channel.position(Long.MAX_VALUE).read(ByteBuffer.allocate(1)));
    assertThrows(NonWritableChannelException.class, () -> channel.write(ByteBuffer.allocate(1)));
    channel.close();
    assertThrows(ClosedChannelException.class, channel::size);
  }

  @Test
  void composedAndDecomposedAccentsAreOnePassphrase() throws IOException {
    byte[] file =
        Samples.encrypt(
            OcaStreams.withPassphrase("é".toCharArray(), new Argon2Cost(8, 1, 1)), new byte[3]);
    assertArrayEquals(
        new byte[3], Reader.STREAM.read(OcaStreams.withPassphrase(new char[] {'e', 0x301}), file));
    assertThrows(IllegalArgumentException.class, () -> OcaStreams.withPassphrase(new char[0]));
    assertThrows(
        IllegalArgumentException.class, () -> OcaStreams.withPassphrase(new char[] {0xd800}));
  }
}
