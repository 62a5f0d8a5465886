package dev.oca.stream;

import static dev.oca.stream.Samples.CHUNK;
import static dev.oca.stream.Samples.STREAMS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.oca.reference.Reference;
import dev.oca.stream.OcaStreams.Producer;
import dev.oca.stream.Samples.Reader;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code write} seals only what a producer has finished. */
class WriteTest {
  @TempDir Path folder;

  /** Closing it would commit an upload. It can fail once. */
  private static final class Upload extends OutputStream {
    final ByteArrayOutputStream taken = new ByteArrayOutputStream();
    int flushedBytes;
    boolean failNext;

    @Override
    public void write(int value) throws IOException {
      failOnce();
      taken.write(value);
    }

    @Override
    public void flush() throws IOException {
      failOnce();
      flushedBytes = taken.size();
    }

    private void failOnce() throws IOException {
      if (failNext) {
        failNext = false;
        throw new IOException("disk full");
      }
    }

    @Override
    public void close() {
      fail("the sink was closed");
    }

    byte[] open() throws IOException {
      return Reader.STREAM.read(STREAMS, taken.toByteArray());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, CHUNK, 2 * CHUNK + 1})
  void aSinkGetsTheReferencesStreamAndIsFlushedButLeftOpen(int length) throws IOException {
    byte[] plain = Reference.message(length);
    Upload sink = new Upload();
    long written =
        STREAMS.write(
            sink,
            out -> {
              try (out) {
                out.write(plain, 0, length / 2);
                for (int i = length / 2; i < length; i++) {
                  out.write(plain[i]);
                }
              }
            });
    assertEquals(length, written);
    byte[] sealed = sink.taken.toByteArray();
    assertArrayEquals(Samples.expectedStream(sealed, plain), sealed);
    assertEquals(sealed.length, sink.flushedBytes);
  }

  @Test
  void aSinkMayQueueItsArraysWithoutCopyingThem() throws IOException {
    byte[] plain = Reference.message(3 * CHUNK + 1);
    List<byte[]> queue = new ArrayList<>();
    OutputStream sink =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int offset, int length) {
            assertEquals(bytes.length, length);
            queue.add(bytes);
          }
        };
    STREAMS.write(
        sink,
        out -> {
          try (out) {
            out.write(plain);
          }
        });
    byte[] sent = Reference.concat(queue.toArray(byte[][]::new));
    assertArrayEquals(Samples.expectedStream(sent, plain), sent);
  }

  @Test
  void wrappersMayCloseAndFlushMoreThanOnce() throws IOException {
    Path file = folder.resolve("report");
    STREAMS.write(
        file,
        out -> {
          try (out;
              OutputStream buffered = new BufferedOutputStream(out);
              Writer text = new OutputStreamWriter(new GZIPOutputStream(buffered), UTF_8)) {
            text.write("all is well");
            buffered.flush();
          }
        });
    byte[] zipped = Reader.STREAM.read(STREAMS, Files.readAllBytes(file));
    byte[] text = new GZIPInputStream(new ByteArrayInputStream(zipped)).readAllBytes();
    assertEquals("all is well", new String(text, UTF_8));
    assertThrows(
        FileAlreadyExistsException.class, () -> STREAMS.write(file, out -> fail("it ran")));
  }

  /** Returns what the call threw, once it has left a file untouched and a sink unreadable. */
  private <T extends Throwable> T assertNothingIsSealed(Class<T> type, Producer<?> producer)
      throws IOException {
    Path file = Files.writeString(folder.resolve("backup"), "yesterday");
    assertThrows(type, () -> STREAMS.write(file, producer, REPLACE_EXISTING));
    assertEquals("yesterday", Files.readString(file));
    assertEquals(List.of("backup"), List.of(folder.toFile().list()));
    Upload sink = new Upload();
    T thrown = assertThrows(type, () -> STREAMS.write(sink, producer));
    assertThrows(TruncatedStreamException.class, sink::open);
    return thrown;
  }

  @Test
  void aFailureUnderAWrapperThatClosesReachesTheCallerAsItself() throws IOException {
    TimeoutException checked = new TimeoutException();
    Producer<TimeoutException> zipping =
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(0);
            zip.putNextEntry(new ZipEntry("first"));
            zip.write(new byte[3 * CHUNK]);
            throw checked;
          }
        };
    assertSame(checked, assertNothingIsSealed(TimeoutException.class, zipping));
    assertNothingIsSealed(
        StackOverflowError.class,
        out -> {
          out.close();
          throw new StackOverflowError();
        });
  }

  @Test
  void aWrapperThatWasLeftOpenIsAMistakeThatNamesItsRemedy() throws IOException {
    IllegalStateException mistake =
        assertNothingIsSealed(
            IllegalStateException.class, out -> new OutputStreamWriter(out, UTF_8).write("held"));
    assertTrue(mistake.getMessage().contains("close the outermost wrapper"));
  }

  @Test
  void aSwallowedWriteAfterCloseOrWithBadArgumentsSealsNothing() throws IOException {
    assertNothingIsSealed(
        IOException.class,
        out -> {
          try (PrintWriter text = new PrintWriter(out, false, UTF_8);
              out) {
            text.print("still held when out is closed");
          }
        });
    assertNothingIsSealed(
        IOException.class,
        out -> {
          assertThrows(IndexOutOfBoundsException.class, () -> out.write(new byte[1], 0, 2));
          assertThrows(IOException.class, () -> out.write(1));
          out.close();
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3 * CHUNK})
  void aFailureOfTheSinkThatAPrintWriterSwallowsIsReported(int length) {
    Upload sink = new Upload();
    Producer<RuntimeException> printing =
        out -> {
          sink.failNext = true;
          try (PrintWriter text = new PrintWriter(out, true, UTF_8)) {
            text.println("x".repeat(length));
            text.println("the end");
          }
        };
    IOException failure = assertThrows(IOException.class, () -> STREAMS.write(sink, printing));
    assertEquals("disk full", failure.getCause().getMessage());
    assertThrows(TruncatedStreamException.class, sink::open);
  }

  @Test
  void aStreamThatOutlivesTheCallRefuses() throws IOException {
    AtomicReference<OutputStream> kept = new AtomicReference<>();
    Upload sink = new Upload();
    assertThrows(IllegalStateException.class, () -> STREAMS.write(sink, kept::set));
    assertThrows(IOException.class, () -> kept.get().write(new byte[2 * CHUNK]));
    kept.get().close();
    assertEquals(80, sink.taken.size());
  }
}
