package dev.oca.stream;

import static dev.oca.stream.Samples.CHUNK;
import static dev.oca.stream.Samples.SEALED;
import static dev.oca.stream.Samples.STREAMS;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import dev.oca.reference.Reference;
import dev.oca.stream.Samples.Reader;
import dev.oca.stream.Samples.Source;
import dev.oca.support.io.KeyText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources, sinks and wrappers that bend the contract of a stream. */
class CarelessNeighboursTest {
  private static final byte[] SECRET =
      "a secret record.".repeat(40 * CHUNK / 16).getBytes(US_ASCII);

  /** The arrays that the side of the ciphertext has seen. */
  private final Set<byte[]> kept = ConcurrentHashMap.newKeySet();

  private void assertNoPlaintextIsKept() {
    for (byte[] array : kept) {
      assertNotEquals(-1, Arrays.mismatch(array, 16, 48, SECRET, 16, 48));
    }
  }

  private ByteArrayOutputStream keepingSink() {
    return new ByteArrayOutputStream() {
      @Override
      public synchronized void write(byte[] bytes, int offset, int length) {
        kept.add(bytes);
        super.write(bytes, offset, length);
      }
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void anArrayThatTheSinkKeepsNeverHoldsPlaintext(int threads) throws IOException {
    InputStream source =
        new ByteArrayInputStream(SECRET) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            int count = super.read(bytes, offset, length);
            assertNoPlaintextIsKept();
            return count;
          }
        };
    ByteArrayOutputStream sink = keepingSink();
    STREAMS.threads(threads).encrypt(source, sink);
    assertArrayEquals(SECRET, Reader.STREAM.read(STREAMS, sink.toByteArray()));
  }

  @ParameterizedTest
  @EnumSource
  @SuppressWarnings("ByteBufferBackingArray") // The whole array is what counts.
  void anArrayThatTheSourceKeepsNeverHoldsPlaintext(Reader reader) throws IOException {
    Source source = new Source(Samples.encrypt(STREAMS, SECRET));
    source.onBuffer = buffer -> kept.add(buffer.array());
    ByteArrayOutputStream sink =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int offset, int length) {
            assertNoPlaintextIsKept();
            super.write(bytes, offset, length);
          }
        };
    reader.read(STREAMS, source, sink);
    assertArrayEquals(SECRET, sink.toByteArray());
  }

  /**
   * Keystream that is sent before its ciphertext gives the plaintext away as well. It would be
   * there for a microsecond, so this looks many times.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anArrayThatIsSentFromAnotherThreadNeverHoldsKeystream(boolean pulled) throws Exception {
    for (int round = 0; round < 30; round++) {
      kept.clear();
      encryptWhileAnotherThreadLooks(pulled);
    }
  }

  private void encryptWhileAnotherThreadLooks(boolean pulled) throws Exception {
    Set<Long> seen = ConcurrentHashMap.newKeySet();
    AtomicBoolean done = new AtomicBoolean();
    Thread sender =
        new Thread(
            () -> {
              while (!done.get()) {
                kept.forEach(array -> seen.add(ByteBuffer.wrap(array).getLong()));
              }
            });
    ByteArrayOutputStream sink = keepingSink();
    sender.start();
    try {
      if (pulled) {
        InputStream body = STREAMS.newEncryptingInputStream(new ByteArrayInputStream(SECRET));
        byte[] buffer = new byte[SEALED];
        for (int count; (count = body.read(buffer)) > 0; ) {
          sink.write(buffer, 0, count);
        }
      } else {
        try (OutputStream out = STREAMS.newOutputStream(sink)) {
          out.write(SECRET);
        }
      }
    } finally {
      done.set(true);
      sender.join();
    }
    ByteBuffer sealed = ByteBuffer.wrap(sink.toByteArray());
    for (int at = 80; at < sealed.limit(); at += SEALED) {
      assertFalse(seen.contains(sealed.getLong(at) ^ ByteBuffer.wrap(SECRET).getLong()));
    }
  }

  /** Its {@code readNBytes} reads once. */
  private static InputStream shortReads(byte[] bytes, int most) {
    return new ByteArrayInputStream(bytes) {
      private int calls;

      @Override
      public synchronized int read(byte[] out, int offset, int length) {
        return ++calls % 3 == 0 ? 0 : super.read(out, offset, Math.min(length, most));
      }
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 1000})
  void onlyMinusOneEndsASource(int most) throws IOException {
    byte[] message = Reference.message(200_000);
    byte[] pulled = STREAMS.newEncryptingInputStream(shortReads(message, most)).readAllBytes();
    assertArrayEquals(message, STREAMS.newInputStream(shortReads(pulled, most)).readAllBytes());
    for (int threads : new int[] {1, 2}) {
      ByteArrayOutputStream sealed = new ByteArrayOutputStream();
      ByteArrayOutputStream opened = new ByteArrayOutputStream();
      STREAMS.threads(threads).encrypt(shortReads(message, most), sealed);
      STREAMS.threads(threads).decrypt(shortReads(sealed.toByteArray(), most), opened);
      assertArrayEquals(message, opened.toByteArray());
    }
    byte[] keyFile = HexFormat.of().formatHex(Samples.KEY).getBytes(US_ASCII);
    assertArrayEquals(Samples.KEY, new KeyText().read(shortReads(keyFile, most), "key"));
  }

  /** Takes the header, and then throws one object from every method. */
  private static OutputStream brokenSink(IOException failure) {
    return new OutputStream() {
      private int taken;

      @Override
      public void write(int value) throws IOException {
        if (taken++ >= 80) {
          throw failure;
        }
      }

      @Override
      public void close() throws IOException {
        throw failure;
      }
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 2 * CHUNK})
  void aSinkMayThrowOneObjectFromWriteAndClose(int length) {
    SocketException reset = new SocketException("reset");
    Executable write =
        () -> {
          try (OutputStream out = STREAMS.newOutputStream(brokenSink(reset))) {
            out.write(SECRET, 0, length);
          }
        };
    assertSame(reset, assertThrows(SocketException.class, write));
  }

  private static InputStream failingAfterHeader(byte[] sealed, Executable failure) {
    return new FilterInputStream(new ByteArrayInputStream(sealed)) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        if (in.available() < sealed.length) {
          close();
        }
        return super.read(bytes, offset, length);
      }

      @Override
      public int available() throws IOException {
        close();
        return 0;
      }

      @Override
      public void close() throws IOException {
        try {
          failure.execute();
        } catch (IOException | RuntimeException | Error e) {
          throw e;
        } catch (Throwable e) {
          throw new AssertionError(e);
        }
      }
    };
  }

  private static void readThroughWrapperThatDrainsInClose(InputStream sealed) throws IOException {
    try (InputStream in = STREAMS.newInputStream(sealed);
        InputStream wrapper =
            new FilterInputStream(in) {
              @Override
              public void close() throws IOException {
                readAllBytes();
              }
            }) {
      wrapper.readAllBytes();
    }
  }

  @Test
  void aWrapperMayReadAgainInItsClose() throws IOException {
    byte[] sealed = Samples.encrypt(STREAMS, SECRET);
    byte[] damaged = Reference.flip(sealed, 8 * (80 + SEALED));
    DamagedChunkException first =
        assertThrows(
            DamagedChunkException.class,
            () -> readThroughWrapperThatDrainsInClose(new ByteArrayInputStream(damaged)));
    assertEquals(80 + SEALED, ((DamagedChunkException) first.getSuppressed()[0]).offset());
    TruncatedStreamException cut =
        assertThrows(
            TruncatedStreamException.class,
            () ->
                readThroughWrapperThatDrainsInClose(
                    new ByteArrayInputStream(sealed, 0, 80 + SEALED)));
    assertEquals(cut.toString(), cut.getSuppressed()[0].toString());

    SocketException reset = new SocketException("reset");
    InputStream broken =
        failingAfterHeader(
            sealed,
            () -> {
              throw reset;
            });
    assertSame(
        reset,
        assertThrows(SocketException.class, () -> readThroughWrapperThatDrainsInClose(broken)));

    SeekableByteChannel channel = STREAMS.newByteChannel(new Source(damaged)).position(CHUNK);
    assertThrows(
        DamagedChunkException.class,
        () -> {
          try (AutoCloseable unused = channel::size) {
            channel.read(ByteBuffer.allocate(1));
          }
        });
  }

  static List<Throwable> failures() {
    return List.of(new SocketException("reset"), new CancellationException(), new LinkageError());
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aSourceMayThrowOneObjectFromEveryMethod(Throwable failure) throws IOException {
    byte[] sealed = Samples.encrypt(STREAMS, SECRET);
    Executable failing =
        () -> {
          throw failure;
        };
    for (boolean reads : new boolean[] {false, true}) {
      Executable use =
          () -> {
            try (InputStream in = STREAMS.newInputStream(failingAfterHeader(sealed, failing));
                AutoCloseable closingTwice = in;
                AutoCloseable draining = in::readAllBytes) {
              fail("it gave " + (reads ? in.read() : in.available()));
            }
          };
      assertSame(failure, assertThrows(Throwable.class, use));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aCancellationFromTheCallersStreamReachesTheCaller(int threads) throws IOException {
    OcaStreams streams = STREAMS.threads(threads);
    byte[] sealed = Samples.encrypt(STREAMS, SECRET);
    CancellationException cancelled = new CancellationException("by the user");
    Executable cancel =
        () -> {
          throw cancelled;
        };
    OutputStream sink =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int offset, int length) {
            if (length > 80) {
              throw cancelled;
            }
          }
        };
    for (Executable copy :
        new Executable[] {
          () -> streams.encrypt(new ByteArrayInputStream(SECRET), sink),
          () -> streams.decrypt(new ByteArrayInputStream(sealed), sink),
          () -> streams.encrypt(failingAfterHeader(SECRET, cancel), new ByteArrayOutputStream()),
          () -> streams.decrypt(failingAfterHeader(sealed, cancel), new ByteArrayOutputStream())
        }) {
      assertSame(cancelled, assertThrows(CancellationException.class, copy));
    }
  }
}
