package dev.oca.stream;

import static dev.oca.stream.Samples.CHUNK;
import static dev.oca.stream.Samples.SEALED;
import static dev.oca.stream.Samples.STREAMS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.reference.Reference;
import dev.oca.stream.Samples.Reader;
import dev.oca.stream.Samples.Source;
import dev.oca.tools.Needs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class IoFailureTest {
  private static final byte[] MESSAGE = Reference.message(9 * CHUNK + 7);
  private static final int FILE_BYTES = 80 + MESSAGE.length + 10 * 16;

  @TempDir Path folder;

  /** Takes bytes up to an offset, fails once there, and would then take more. */
  private static final class Sink extends OutputStream {
    final ByteArrayOutputStream taken = new ByteArrayOutputStream();
    int failAt;
    boolean closed;

    Sink(int failAt) {
      this.failAt = failAt;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      int count = Math.min(length, failAt - taken.size());
      taken.write(bytes, offset, count);
      if (count < length) {
        failAt = Integer.MAX_VALUE;
        throw new IOException("injected");
      }
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  /** In the header, and on both sides of every chunk's start and of its tag. */
  static IntStream points() {
    return IntStream.concat(
        IntStream.of(0, 40, FILE_BYTES - 1),
        IntStream.range(0, 10)
            .flatMap(j -> IntStream.of(-17, -1, 0, 1).map(near -> 80 + j * SEALED + near)));
  }

  private static void assertInjected(Executable action) {
    assertEquals("injected", assertThrows(IOException.class, action).getMessage());
  }

  private static void assertUnreadable(Sink sink) {
    assertThrows(
        OcaStreamException.class, () -> Reader.COPY.read(STREAMS, sink.taken.toByteArray()));
  }

  @ParameterizedTest
  @MethodSource("points")
  void aFailedWriteIsReportedAndNeverSealed(int point) {
    Sink sink = new Sink(point);
    assertInjected(
        () -> {
          try (OutputStream out = STREAMS.newOutputStream(sink)) {
            out.write(MESSAGE);
          }
        });
    assertEquals(point, sink.taken.size());
    assertEquals(point >= 80, sink.closed);
    assertUnreadable(sink);
    for (int threads : new int[] {1, 3}) {
      Sink copy = new Sink(point);
      assertInjected(
          () -> STREAMS.threads(threads).encrypt(new ByteArrayInputStream(MESSAGE), copy));
      assertEquals(point, copy.taken.size());
    }
  }

  @ParameterizedTest
  @MethodSource("points")
  void aFailedReadIsReportedAsItself(int point) throws IOException {
    byte[] file = Samples.encrypt(STREAMS, MESSAGE);
    int plainPoint = Math.min(point, MESSAGE.length - 1);
    for (Reader reader : Reader.values()) {
      assertInjected(
          () -> reader.read(STREAMS, failing(file, point), OutputStream.nullOutputStream()));
      assertInjected(() -> reader.read(STREAMS, new Source(file), new Sink(plainPoint)));
    }
    for (int threads : new int[] {1, 3}) {
      Sink sink = new Sink(Integer.MAX_VALUE);
      assertInjected(
          () ->
              STREAMS
                  .threads(threads)
                  .encrypt(Channels.newInputStream(failing(MESSAGE, plainPoint)), sink));
      assertUnreadable(sink);
    }
  }

  private static Source failing(byte[] bytes, int point) {
    Source source = new Source(bytes);
    source.failAt = point;
    return source;
  }

  @Test
  void aReaderDoesNotResumeAfterAPassingFailure() throws IOException {
    InputStream in =
        STREAMS.newInputStream(
            Channels.newInputStream(failing(Samples.encrypt(STREAMS, MESSAGE), 100)));
    assertInjected(in::read);
    assertInjected(in::read);
  }

  @Test
  void aLoopThatLosesWhatItReadDoesNotResume() throws IOException {
    InputStream in =
        STREAMS.newInputStream(new ByteArrayInputStream(Samples.encrypt(STREAMS, MESSAGE)));
    assertThrows(IllegalArgumentException.class, () -> in.readNBytes(-1));
    assertInjected(() -> in.transferTo(new Sink(5)));
    assertThrows(IOException.class, in::read);
  }

  @Test
  void aFailedCloseIsNeverFollowedByAQuietOne() throws IOException {
    EncryptingOutputStream out = STREAMS.newOutputStream(new Sink(85));
    assertInjected(out::close);
    assertThrows(IOException.class, out::close);
    out.abort();
    out.close();
  }

  @Test
  void aClosedChannelRefusesThoughItsSourceStaysOpen() throws IOException {
    Source source = new Source(Samples.encrypt(STREAMS, MESSAGE));
    source.closes = false;
    SeekableByteChannel channel = STREAMS.newByteChannel(source);
    assertEquals(1, channel.read(ByteBuffer.allocate(1)));
    channel.close();
    assertThrows(ClosedChannelException.class, () -> channel.read(ByteBuffer.allocate(1)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anInterruptStopsACopyAndKeepsItsFlag(int threads) throws IOException {
    OcaStreams streams = STREAMS.threads(threads);
    byte[] file = Samples.encrypt(STREAMS, MESSAGE);
    Sink sink = new Sink(Integer.MAX_VALUE);
    for (Executable copy :
        List.<Executable>of(
            () -> streams.encrypt(new ByteArrayInputStream(MESSAGE), sink),
            () ->
                streams.decrypt(new ByteArrayInputStream(file), OutputStream.nullOutputStream()))) {
      Thread.currentThread().interrupt();
      try {
        assertThrows(InterruptedIOException.class, copy);
      } finally {
        assertTrue(Thread.interrupted());
      }
    }
    assertUnreadable(sink);
  }

  @Test
  void abortLeavesAStreamThatReadersRefuse() throws IOException {
    Sink sink = new Sink(Integer.MAX_VALUE);
    try (EncryptingOutputStream out = STREAMS.newOutputStream(sink)) {
      out.write(MESSAGE);
      out.abort();
      assertThrows(IOException.class, () -> out.write(1));
    }
    assertTrue(sink.closed);
    assertUnreadable(sink);
  }

  @Test
  void aFileAppearsOnlyOnSuccessAndNeverOverItsSource() throws IOException {
    Path plain = Files.write(folder.resolve("plain"), MESSAGE);
    Path sealed = folder.resolve("sealed");
    Path old = Files.writeString(folder.resolve("old"), "old");
    assertEquals(MESSAGE.length, STREAMS.encrypt(plain, sealed));
    Path damaged =
        Files.write(
            folder.resolve("damaged"),
            Reference.flip(Files.readAllBytes(sealed), 8 * (FILE_BYTES - 1)));
    assertThrows(FileAlreadyExistsException.class, () -> STREAMS.decrypt(sealed, old));
    assertThrows(
        DamagedChunkException.class,
        () -> STREAMS.decrypt(damaged, old, StandardCopyOption.REPLACE_EXISTING));
    assertThrows(
        FileSystemException.class,
        () -> STREAMS.encrypt(plain, plain, StandardCopyOption.REPLACE_EXISTING));
    assertEquals("old", Files.readString(old));
    assertEquals(Set.of("plain", "sealed", "old", "damaged"), Set.of(folder.toFile().list()));
    STREAMS.decrypt(sealed, old, StandardCopyOption.REPLACE_EXISTING);
    assertArrayEquals(MESSAGE, Files.readAllBytes(old));
  }

  @Test
  void aFileIsNeverWrittenOverALinkToItsSource() throws IOException {
    Needs.symbolicLinks(folder);
    Path plain = Files.write(folder.resolve("plain"), MESSAGE);
    Path link = Files.createSymbolicLink(folder.resolve("link"), plain);
    assertThrows(
        FileSystemException.class,
        () -> STREAMS.encrypt(plain, link, StandardCopyOption.REPLACE_EXISTING));
    assertArrayEquals(MESSAGE, Files.readAllBytes(plain));
    assertEquals(Set.of("plain", "link"), Set.of(folder.toFile().list()));
  }

  @Test
  void aNewFileIsPrivate() throws IOException {
    Needs.posix();
    Path sealed = folder.resolve("sealed");
    STREAMS.encrypt(Files.write(folder.resolve("plain"), MESSAGE), sealed);
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(sealed)));
  }
}
