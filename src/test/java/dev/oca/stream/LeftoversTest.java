package dev.oca.stream;

import static dev.oca.stream.Samples.CHUNK;
import static dev.oca.stream.Samples.STREAMS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.reference.Reference;
import dev.oca.tools.Insides;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channel;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An object that has ended holds no plaintext and no open file, and sends no wiped buffer. */
class LeftoversTest {
  private static final byte[] PLAIN = random(3 * CHUNK);
  private static final byte[] SHORT = random(1000);

  @TempDir Path folder;

  private static byte[] random(int length) {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    return bytes;
  }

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

  private static void assertReleased(InputStream in, byte[] plaintext) {
    assertEquals(
        List.of(false), Insides.all(in, Channel.class).stream().map(Channel::isOpen).toList());
    assertFalse(Insides.hold(in, plaintext));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBodysStreamReleasesItsFileAndItsPlaintextAtItsEndOrWhenClosed(boolean closing)
      throws IOException {
    InputStream in = STREAMS.newBody(Files.write(folder.resolve("file"), PLAIN)).newInputStream();
    in.readNBytes(100);
    assertTrue(Insides.hold(in, PLAIN));
    if (closing) {
      in.close();
    } else {
      in.readAllBytes();
    }
    assertReleased(in, PLAIN);
  }

  /** The refused chunk and the first one would give away the XOR of two plaintexts. */
  @Test
  void aBodysStreamWipesAChunkThatItRefuses() throws IOException {
    Path file = Files.write(folder.resolve("file"), SHORT);
    FileTime time = Files.getLastModifiedTime(file);
    EncryptedBody body = STREAMS.newBody(file);
    byte[] first = body.newInputStream().readAllBytes();
    Files.setLastModifiedTime(Files.write(file, Reference.flip(SHORT, 4000)), time);
    InputStream in = body.newInputStream();
    assertThrows(IOException.class, in::readAllBytes);
    assertFalse(Insides.hold(in, Arrays.copyOfRange(first, 80, 80 + SHORT.length)));
    assertReleased(in, SHORT);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aProducersStreamKeepsNoPlaintext(boolean failing) throws IOException {
    List<OutputStream> escaped = new ArrayList<>();
    try {
      STREAMS.write(
          OutputStream.nullOutputStream(),
          out -> {
            escaped.add(out);
            try (out) {
              out.write(SHORT);
              assertTrue(Insides.hold(out, SHORT));
            }
            if (failing) {
              throw new IllegalStateException();
            }
          });
    } catch (IllegalStateException e) {
      assertTrue(failing);
    }
    assertFalse(Insides.hold(escaped.get(0), SHORT));
  }

  @Test
  void aClosedReaderOrWriterKeepsNoPlaintext() throws IOException {
    byte[] sealed = Samples.encrypt(STREAMS, SHORT);
    InputStream reader = STREAMS.newInputStream(new ByteArrayInputStream(sealed));
    InputStream upload = STREAMS.newEncryptingInputStream(new ByteArrayInputStream(SHORT));
    Samples.Source source = new Samples.Source(sealed);
    SeekableByteChannel channel = STREAMS.newByteChannel(source);
    EncryptingOutputStream writer = STREAMS.newOutputStream(OutputStream.nullOutputStream());
    EncryptingOutputStream aborted = STREAMS.newOutputStream(OutputStream.nullOutputStream());
    reader.readNBytes(9);
    upload.readNBytes(99);
    channel.read(ByteBuffer.allocate(9));
    writer.write(SHORT);
    aborted.write(SHORT);
    aborted.abort();
    assertFalse(Insides.hold(aborted, SHORT));
    for (Closeable open : List.of(reader, upload, channel, writer)) {
      assertTrue(Insides.hold(open, SHORT));
      open.close();
      assertFalse(Insides.hold(open, SHORT));
    }
    assertFalse(source.isOpen());
    assertThrows(ClosedChannelException.class, channel::position);
    assertThrows(ClosedChannelException.class, () -> channel.position(0));
  }

  /** The tag of the wiped plaintext must not be taken for the file's. */
  @Test
  void aCloseWhileABodyReadsItsFileDoesNotSpoilTheRetry() throws IOException {
    EncryptedBody body = STREAMS.newBody(Files.write(folder.resolve("file"), SHORT));
    InputStream in = body.newInputStream(80, body.size() - 80);
    Samples.Source file = new Samples.Source(SHORT);
    file.closes = false;
    file.onBuffer =
        buffer -> {
          if (file.bytesRead == SHORT.length) {
            assertDoesNotThrow(in::close);
          }
        };
    Insides.replace(Insides.field(in, "chunks"), "channel", file);
    assertThrows(IOException.class, in::read);
    assertArrayEquals(
        SHORT, Samples.Reader.STREAM.read(STREAMS, body.newInputStream().readAllBytes()));
  }
}
