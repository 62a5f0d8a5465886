package dev.oca.stream;

import static dev.oca.stream.Samples.CHUNK;
import static dev.oca.stream.Samples.SEALED;
import static dev.oca.stream.Samples.STREAMS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.reference.Reference;
import dev.oca.tools.Insides;
import dev.oca.tools.Threads;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Scanner;
import java.util.concurrent.FutureTask;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;

/** {@code read} gives a result, and {@code decrypt} a file, only for a whole message. */
class ReadTest {
  private static final int LINES = 30_000;
  private static final byte[] PLAIN = "a line\n".repeat(LINES).getBytes(UTF_8);
  private static final byte[] WHOLE = seal(PLAIN);

  private static final List<ThrowingConsumer<InputStream>> READS =
      List.of(
          InputStream::read,
          in -> in.read(new byte[9]),
          in -> in.read(new byte[9], 0, 9),
          in -> in.readNBytes(new byte[9], 0, 9),
          in -> in.readNBytes(9),
          InputStream::readAllBytes,
          in -> in.skip(9),
          in -> in.skipNBytes(9),
          in -> in.transferTo(OutputStream.nullOutputStream()),
          InputStream::available);

  @TempDir Path folder;

  private static byte[] seal(byte[] plain) {
    return Reference.stream(
        Samples.KEY, Reference.header(0, 0, 0, new byte[32]), new byte[0], plain);
  }

  private static InputStream whole() {
    return new ByteArrayInputStream(WHOLE);
  }

  private static InputStream damaged(byte[] sealed, int chunk) {
    byte[] copy = sealed.clone();
    copy[80 + chunk * SEALED + 5] ^= 1;
    return new ByteArrayInputStream(copy);
  }

  private static long countLines(InputStream in) {
    try (Scanner lines = new Scanner(in, UTF_8).useDelimiter("\n")) {
      return lines.tokens().count();
    }
  }

  @Test
  void aScannerCannotHideDamageOrACut() throws IOException {
    assertEquals(
        LINES, STREAMS.read(Files.write(folder.resolve("file"), WHOLE), ReadTest::countLines));
    assertEquals(
        80 + SEALED,
        assertThrows(
                DamagedChunkException.class,
                () -> STREAMS.read(damaged(WHOLE, 1), ReadTest::countLines))
            .offset());
    InputStream cut = new ByteArrayInputStream(WHOLE, 0, 80 + 2 * SEALED);
    assertThrows(TruncatedStreamException.class, () -> STREAMS.read(cut, ReadTest::countLines));
  }

  @Test
  void aScannerThatFindsNothingCarriesTheRefusal() {
    NoSuchElementException failure =
        assertThrows(
            NoSuchElementException.class,
            () -> STREAMS.read(damaged(WHOLE, 0), in -> new Scanner(in, UTF_8).nextLine()));
    assertInstanceOf(DamagedChunkException.class, failure.getSuppressed()[0]);
    OcaStreams.Consumer<Void, SQLException> counting =
        in -> {
          throw new SQLException("only " + countLines(in));
        };
    SQLException own =
        assertThrows(SQLException.class, () -> STREAMS.read(damaged(WHOLE, 1), counting));
    assertInstanceOf(DamagedChunkException.class, own.getSuppressed()[0]);
  }

  @Test
  void aCauseIsAttachedOnlyIfItWasHidden() {
    assertEquals(0, failureOnABrokenSource(InputStream::readAllBytes).getSuppressed().length);
    Exception hidden =
        failureOnABrokenSource(
            in -> {
              throw new SQLException("only " + countLines(in));
            });
    assertEquals("injected", hidden.getSuppressed()[0].getMessage());
    OcaStreams.Consumer<Void, IOException> unrelated =
        in -> {
          throw new IOException("only " + countLines(in), new TruncatedStreamException(0));
        };
    IOException own =
        assertThrows(IOException.class, () -> STREAMS.read(damaged(WHOLE, 1), unrelated));
    assertInstanceOf(DamagedChunkException.class, own.getSuppressed()[0]);
    assertEquals(
        0,
        assertThrows(DamagedChunkException.class, () -> STREAMS.read(damaged(WHOLE, 1), in -> null))
            .getSuppressed()
            .length);
    Exception sameWords =
        failureOnABrokenSource(
            in -> {
              assertTrue(countLines(in) > 0);
              throw new IOException("injected");
            });
    assertEquals(1, sameWords.getSuppressed().length);
    OutputStream full = OutputStream.nullOutputStream();
    assertDoesNotThrow(full::close);
    IOException sinks =
        assertThrows(IOException.class, () -> STREAMS.read(whole(), in -> in.transferTo(full)));
    assertEquals(0, sinks.getSuppressed().length);
  }

  @Test
  void aCauseThatTheConsumerUnwrapsIsNotMadeCircular() {
    IOException reset = new IOException("connection reset");
    InputStream broken =
        new SequenceInputStream(
            new ByteArrayInputStream(WHOLE, 0, 100),
            new ByteArrayInputStream(new byte[0]) {
              @Override
              public synchronized int read(byte[] out, int offset, int length) {
                throw new UncheckedIOException(reset);
              }
            });
    OcaStreams.Consumer<Void, IOException> unwrapping =
        in -> {
          throw assertThrows(UncheckedIOException.class, in::read).getCause();
        };
    assertSame(reset, assertThrows(IOException.class, () -> STREAMS.read(broken, unwrapping)));
    assertEquals(0, reset.getSuppressed().length);
  }

  private static Exception failureOnABrokenSource(OcaStreams.Consumer<Object, Exception> consumer) {
    Samples.Source source = new Samples.Source(WHOLE);
    source.failAt = 80 + SEALED + 9;
    return assertThrows(
        Exception.class, () -> STREAMS.read(Channels.newInputStream(source), consumer));
  }

  /** The first chunk ends between two members, where GZIPInputStream hides any exception. */
  @Test
  void gzipCannotLoseMembers() throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream zip = new GZIPOutputStream(member)) {
      zip.write('x');
    }
    int padding = CHUNK - member.size();
    byte[] sealed =
        seal(Reference.concat(new byte[padding], member.toByteArray(), member.toByteArray()));
    OcaStreams.Consumer<String, RuntimeException> unzip =
        in -> {
          in.skipNBytes(padding);
          return new String(new GZIPInputStream(in).readAllBytes(), UTF_8);
        };
    assertEquals("xx", STREAMS.read(new ByteArrayInputStream(sealed), unzip));
    assertThrows(DamagedChunkException.class, () -> STREAMS.read(damaged(sealed, 1), unzip));
  }

  @Test
  void whatTheConsumerLeavesUnreadIsVerified() throws IOException {
    assertNull(STREAMS.read(whole(), in -> null));
    assertThrows(DamagedChunkException.class, () -> STREAMS.read(damaged(WHOLE, 3), in -> null));
    InputStream longer = new ByteArrayInputStream(Arrays.copyOf(WHOLE, WHOLE.length + 1));
    assertThrows(DamagedChunkException.class, () -> STREAMS.read(longer, InputStream::read));
  }

  @Test
  void eachWayToReadGivesThePlaintextAndNoneClosesTheSource() throws IOException {
    Samples.Source source = new Samples.Source(WHOLE);
    byte[] got = new byte[PLAIN.length];
    STREAMS.read(
        Channels.newInputStream(source),
        in -> {
          got[0] = (byte) in.read();
          in.close();
          assertEquals(CHUNK - 1, in.available());
          assertEquals(6, in.read(got, 1, 6));
          assertEquals(7, in.skip(7));
          assertEquals(7, in.read(new byte[7]));
          assertArrayEquals("a line\n".getBytes(UTF_8), in.readNBytes(7));
          assertEquals(PLAIN.length - 28, in.readNBytes(got, 7, PLAIN.length - 7));
          in.skipNBytes(0);
          return assertThrows(EOFException.class, () -> in.skipNBytes(1));
        });
    assertArrayEquals(
        Arrays.copyOf(PLAIN, PLAIN.length - 21), Arrays.copyOf(got, PLAIN.length - 21));
    assertTrue(source.isOpen());
  }

  @Test
  void aSwallowedFailureOfTheSourceOrOfAReadFailsTheCall() {
    Samples.Source source = new Samples.Source(WHOLE);
    source.failAt = 80 + SEALED + 9;
    assertEquals(
        "injected",
        assertThrows(
                IOException.class,
                () -> STREAMS.read(Channels.newInputStream(source), ReadTest::countLines))
            .getMessage());
    for (ThrowingConsumer<InputStream> bad :
        List.<ThrowingConsumer<InputStream>>of(
            in -> in.read(null),
            in -> in.read(new byte[1], 0, 2),
            in -> in.readNBytes(new byte[1], 0, 2),
            in -> in.readNBytes(-1),
            in -> in.transferTo(null))) {
      assertThrows(
          IOException.class,
          () ->
              STREAMS.read(
                  whole(), in -> assertThrows(RuntimeException.class, () -> bad.accept(in))));
    }
  }

  @Test
  void whatTheConsumerThrowsArrivesAsItself() {
    SQLException planned = new SQLException();
    OcaStreams.Consumer<Void, SQLException> failing =
        in -> {
          throw planned;
        };
    assertSame(planned, assertThrows(SQLException.class, () -> STREAMS.read(whole(), failing)));
  }

  @Test
  void aStreamThatEscapesRefusesAndHoldsNoPlaintext() throws Exception {
    InputStream[] escaped = new InputStream[2];
    STREAMS.read(whole(), in -> escaped[0] = in);
    assertThrows(
        ArithmeticException.class,
        () ->
            STREAMS.read(
                whole(),
                in -> {
                  escaped[1] = in;
                  throw new ArithmeticException("after " + in.read());
                }));
    for (InputStream in : escaped) {
      for (ThrowingConsumer<InputStream> read : READS) {
        assertThrows(IllegalStateException.class, () -> read.accept(in));
      }
      assertThrows(IllegalStateException.class, () -> countLines(in));
      assertFalse(Insides.hold(in, "a line\na line\na line\n".getBytes(UTF_8)));
    }
  }

  @Test
  void readsTakeTheStreamsLock() throws Exception {
    for (ThrowingConsumer<InputStream> read : READS) {
      STREAMS.read(
          whole(),
          in -> {
            FutureTask<Void> task =
                new FutureTask<>(() -> assertDoesNotThrow(() -> read.accept(in)), null);
            Thread other = new Thread(task);
            synchronized (in) {
              other.start();
              Threads.awaitBlockedOn(in, other);
            }
            return task.get();
          });
    }
  }

  @Test
  void anInterruptStopsTheVerifyingOfTheRest() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(InterruptedIOException.class, () -> STREAMS.read(whole(), in -> null));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void aDownloadLeavesAFileOnlyIfItIsWhole() throws IOException {
    Path target = folder.resolve("target");
    assertThrows(DamagedChunkException.class, () -> STREAMS.decrypt(damaged(WHOLE, 2), target));
    assertEquals(List.of(), List.of(folder.toFile().list()));
    Files.writeString(target, "yesterday");
    assertThrows(FileAlreadyExistsException.class, () -> STREAMS.decrypt(whole(), target));
    Samples.Source source = new Samples.Source(WHOLE);
    source.failAt = 80 + 2 * SEALED;
    InputStream download = Channels.newInputStream(source);
    assertThrows(IOException.class, () -> STREAMS.decrypt(download, target, REPLACE_EXISTING));
    assertEquals("yesterday", Files.readString(target));
    source.position(0);
    assertEquals(PLAIN.length, STREAMS.decrypt(download, target, REPLACE_EXISTING));
    assertArrayEquals(PLAIN, Files.readAllBytes(target));
    assertEquals(List.of("target"), List.of(folder.toFile().list()));
    assertTrue(source.isOpen());
  }
}
