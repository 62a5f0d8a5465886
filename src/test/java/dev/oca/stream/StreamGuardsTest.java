package dev.oca.stream;

import static dev.oca.stream.Samples.CHUNK;
import static dev.oca.stream.Samples.SEALED;
import static dev.oca.stream.Samples.STREAMS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.engine.auth.ChunkCipher;
import dev.oca.engine.auth.StreamKeys;
import dev.oca.reference.Reference;
import dev.oca.tools.Insides;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks that no round trip needs, and that would therefore go unnoticed if they were lost. */
class StreamGuardsTest {
  @TempDir Path folder;

  @Test
  void theLastIndexIsThatOfTheKeystreamsEnd() throws IOException {
    ChunkCipher cipher = new StreamKeys(new byte[32], new byte[48], new byte[0]).newCipher();
    byte[] chunk = new byte[17];
    long last = (1L << 36) - 1;
    assertEquals(17, Chunks.seal(cipher, last, true, chunk, 0, 1, chunk, 0));
    assertEquals(1, Chunks.open(cipher, last, true, chunk, 0, 17, chunk, 0));
    assertThrows(
        IOException.class, () -> Chunks.seal(cipher, last + 1, true, chunk, 0, 1, chunk, 0));
    assertTrue(
        assertThrows(
                IOException.class,
                () -> Chunks.open(cipher, last + 1, true, chunk, 0, 17, chunk, 0))
            .getMessage()
            .contains("2^52"));
  }

  /** The first tag has one bit, so that half of it is zero. */
  @ParameterizedTest
  @ValueSource(ints = {0, 64})
  void aBodyComparesBothHalvesOfATag(int bit) throws IOException {
    byte[] first = Reference.flip(new byte[16], bit);
    for (int changed : new int[] {1, 127}) {
      PinnedFile file = new PinnedFile(Files.write(folder.resolve("file"), first));
      file.checkTag(0, first, 0);
      assertThrows(IOException.class, () -> file.checkTag(0, Reference.flip(first, changed), 0));
    }
  }

  @Test
  void aBodysStreamHasBytesAvailableUntilItsEndAndRepeatsItsFailure() throws IOException {
    Path file = Files.write(folder.resolve("file"), new byte[9]);
    EncryptedBody body = STREAMS.newBody(file);
    InputStream in = body.newInputStream();
    for (int available : new int[] {1, 79}) {
      assertEquals(available, in.available());
      in.skipNBytes(available);
    }
    assertEquals(1, in.available());
    in.skipNBytes(25);
    assertEquals(0, in.available());
    Files.delete(file);
    InputStream late = body.newInputStream();
    assertEquals(
        assertThrows(IOException.class, late::read).getMessage(),
        assertThrows(IOException.class, late::read).getMessage());
  }

  /** Its buffer may hold a part of the chunk that failed, under the index of the one before. */
  @Test
  void aChannelRefusesEvenItsLoadedChunkAfterAFailure() throws IOException {
    byte[] sealed = Samples.encrypt(STREAMS, new byte[2 * CHUNK]);
    sealed[80 + SEALED] ^= 1;
    SeekableByteChannel channel = STREAMS.newByteChannel(new Samples.Source(sealed));
    channel.read(ByteBuffer.allocate(1));
    assertThrows(DamagedChunkException.class, channel::size);
    assertThrows(DamagedChunkException.class, () -> channel.read(ByteBuffer.allocate(1)));
  }

  @Test
  void nothingIsSealedAfterAFailedFlush() throws IOException {
    ByteArrayOutputStream sink =
        new ByteArrayOutputStream() {
          @Override
          public void flush() throws IOException {
            throw new IOException("the disk is full");
          }
        };
    OutputStream writer = STREAMS.newOutputStream(sink);
    assertThrows(IOException.class, writer::flush);
    assertThrows(IOException.class, writer::close);
    assertEquals(80, sink.size());
  }

  @Test
  void eachCallReturnsThePlaintextsLength() throws IOException {
    Path sealed = folder.resolve("sealed");
    OcaStreams.Producer<RuntimeException> producer =
        out -> {
          try (out) {
            out.write(new byte[7]);
          }
        };
    assertEquals(7, STREAMS.write(sealed, producer));
    assertEquals(7, STREAMS.decrypt(sealed, folder.resolve("opened")));
    assertEquals(
        7, (long) STREAMS.read(sealed, in -> in.transferTo(OutputStream.nullOutputStream())));
  }

  @Test
  void aBufferedSinkGetsEverythingAndACloseReachesTheOtherEnd() throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    STREAMS.encrypt(new ByteArrayInputStream(new byte[7]), new BufferedOutputStream(sink));
    assertEquals(80 + 7 + 16, sink.size());
    OutputStream inner = OutputStream.nullOutputStream();
    STREAMS.newOutputStream(inner).close();
    assertThrows(IOException.class, () -> inner.write(0));
    InputStream source = InputStream.nullInputStream();
    STREAMS.newEncryptingInputStream(source, 0).close();
    assertThrows(IOException.class, source::read);
  }

  @Test
  void aCopyLeavesNoPlaintextInItsSlots() throws IOException {
    byte[] plain = Reference.message(1000);
    StreamKeys keys = new StreamKeys(new byte[32], new byte[48], new byte[0]);
    ByteArrayOutputStream sealed = new ByteArrayOutputStream();
    new ChunkCopier(keys, true, 1).copy(new ByteArrayInputStream(plain), sealed);
    ChunkCopier opener = new ChunkCopier(keys, false, 1);
    ByteArrayOutputStream opened = new ByteArrayOutputStream();
    opener.copy(new ByteArrayInputStream(sealed.toByteArray()), opened);
    assertArrayEquals(plain, opened.toByteArray());
    assertFalse(Insides.hold(opener, plain));
  }

  @Test
  void reencryptSaysWhetherItMovedTheFile() throws IOException {
    Path file = Files.write(folder.resolve("file"), Samples.encrypt(STREAMS, new byte[1]));
    OcaStreams next = STREAMS.context(new byte[1]);
    assertTrue(STREAMS.reencrypt(file, next));
    assertFalse(STREAMS.reencrypt(file, next));
  }
}
