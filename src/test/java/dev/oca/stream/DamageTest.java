package dev.oca.stream;

import static dev.oca.stream.Samples.CHUNK;
import static dev.oca.stream.Samples.SEALED;
import static dev.oca.stream.Samples.STREAMS;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.reference.Reference;
import dev.oca.stream.Samples.Reader;
import dev.oca.stream.Samples.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DamageTest {
  private static final byte[] MESSAGE = Reference.message(10 * CHUNK);

  /** Checks that the file is refused, and that what came out before is a start of the message. */
  private static <T extends OcaStreamException> T refused(
      Class<T> type, Reader reader, byte[] file, int mostReleased) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    T e = assertThrows(type, () -> reader.read(STREAMS, new Source(file), out));
    assertTrue(out.size() <= mostReleased);
    assertArrayEquals(Arrays.copyOf(MESSAGE, out.size()), out.toByteArray());
    return e;
  }

  @ParameterizedTest
  @EnumSource
  void everyTruncationAndEveryFlippedBitOfASmallStreamIsRefused(Reader reader) throws IOException {
    byte[] file = Samples.encrypt(STREAMS, Reference.message(20));
    for (int length = 0; length < file.length; length++) {
      OcaStreamException e =
          refused(OcaStreamException.class, reader, Arrays.copyOf(file, length), 0);
      assertEquals(
          length < 96 ? TruncatedStreamException.class : DamagedChunkException.class, e.getClass());
    }
    for (int bit = 0; bit < 8 * file.length; bit++) {
      OcaStreamException e =
          refused(OcaStreamException.class, reader, Reference.flip(file, bit), 0);
      int at = bit / 8;
      assertEquals(
          at >= 80
              ? DamagedChunkException.class
              : at >= 16
                  ? WrongKeyException.class
                  : at == 8 && bit != 64
                      ? UnsupportedVersionException.class
                      : NotOcaStreamException.class,
          e.getClass());
    }
  }

  @ParameterizedTest
  @EnumSource
  void chunksCannotBeCutMovedRepeatedOrFollowed(Reader reader) throws IOException {
    byte[] file = Samples.encrypt(STREAMS, MESSAGE);
    for (int j = 1; j < 10; j++) {
      int start = 80 + j * SEALED;
      refused(TruncatedStreamException.class, reader, Arrays.copyOf(file, start), j * CHUNK);
      refused(TruncatedStreamException.class, reader, Arrays.copyOf(file, start + 16), j * CHUNK);
      assertEquals(
          start,
          refused(DamagedChunkException.class, reader, Reference.flip(file, 8 * start), j * CHUNK)
              .offset());
      byte[] repeated = file.clone();
      System.arraycopy(file, start - SEALED, repeated, start, SEALED);
      assertEquals(
          start, refused(DamagedChunkException.class, reader, repeated, j * CHUNK).offset());
      System.arraycopy(file, start, repeated, start - SEALED, SEALED);
      assertEquals(
          start - SEALED,
          refused(DamagedChunkException.class, reader, repeated, (j - 1) * CHUNK).offset());
    }
    assertTrue(
        refused(
                DamagedChunkException.class,
                reader,
                Arrays.copyOf(file, file.length + 1),
                9 * CHUNK)
            .getMessage()
            .contains("extra bytes"));
  }

  @ParameterizedTest
  @EnumSource
  void anAuthenticEmptyChunkCannotEndALongerMessage(Reader reader) {
    refused(
        TruncatedStreamException.class,
        reader,
        Reference.stream(
            Samples.KEY,
            Reference.header(0, 0, 0, new byte[32]),
            new byte[0],
            Reference.message(CHUNK),
            2),
        CHUNK);
  }

  @Test
  void aFailedReaderStaysFailed() throws IOException {
    byte[] file = Reference.flip(Samples.encrypt(STREAMS, MESSAGE), 8 * 80);
    InputStream in = STREAMS.newInputStream(new ByteArrayInputStream(file));
    SeekableByteChannel channel = STREAMS.newByteChannel(new Source(file));
    for (int i = 0; i < 2; i++) {
      assertThrows(DamagedChunkException.class, in::read);
      long position = (long) i * CHUNK;
      assertThrows(
          DamagedChunkException.class,
          () -> channel.position(position).read(ByteBuffer.allocate(1)));
    }
  }

  @Test
  void aTruncatedFileHasNoSizeAndNoEnd() throws IOException {
    byte[] file = Arrays.copyOf(Samples.encrypt(STREAMS, MESSAGE), 80 + 2 * SEALED);
    SeekableByteChannel channel = STREAMS.newByteChannel(new Source(file));
    assertEquals(5, channel.read(ByteBuffer.allocate(5)));
    assertThrows(TruncatedStreamException.class, channel::size);
    assertThrows(
        TruncatedStreamException.class,
        () ->
            STREAMS
                .newByteChannel(new Source(file))
                .position(9L * CHUNK)
                .read(ByteBuffer.allocate(1)));
  }

  @Test
  void textModeDamageIsNamed() throws IOException {
    byte[] file = Samples.encrypt(STREAMS, new byte[5]);
    String latin = new String(file, ISO_8859_1);
    String oem = new String(file, Charset.forName("IBM437"));
    for (byte[] mangled :
        List.of(
            latin.replace("\r\n", "\n").getBytes(ISO_8859_1),
            latin.replace("\n", "\r\n").getBytes(ISO_8859_1),
            ("\ufeff" + oem).getBytes(UTF_16LE),
            ("\ufeff" + oem).getBytes(UTF_8),
            new String(file, UTF_8).getBytes(UTF_8),
            oem.getBytes(US_ASCII))) {
      String message = refused(NotOcaStreamException.class, Reader.STREAM, mangled, 0).getMessage();
      assertTrue(message.contains("PowerShell") && message.contains("-o"), message);
    }
    assertFalse(
        refused(NotOcaStreamException.class, Reader.STREAM, "LOCAL news".getBytes(UTF_8), 0)
            .getMessage()
            .contains("PowerShell"));
  }
}
