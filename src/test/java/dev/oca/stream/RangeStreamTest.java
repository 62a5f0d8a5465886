package dev.oca.stream;

import static dev.oca.stream.Samples.CHUNK;
import static dev.oca.stream.Samples.SEALED;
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
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A range takes at most two requests, and trusts neither the stated size nor a response. */
class RangeStreamTest {
  private static final byte[] PLAIN = Reference.message(3 * CHUNK + 100);
  private static final byte[] WHOLE = seal(PLAIN);

  /** An object's store. It gives fewer bytes than were asked for if the object is shorter. */
  private static final class Store implements OcaStreams.Ranges {
    final byte[] object;
    final List<String> requests = new ArrayList<>();
    int open;
    Runnable onRequest = () -> {};
    Runnable onRead = () -> {};

    Store(byte[] object) {
      this.object = object;
    }

    @Override
    public InputStream open(long offset, long length) {
      assertTrue(length > 0 && requests.size() < 2);
      requests.add(offset + "+" + length);
      onRequest.run();
      open++;
      return new ByteArrayInputStream(object, (int) offset, (int) length) {
        @Override
        public synchronized int read(byte[] out, int from, int count) {
          onRead.run();
          return super.read(out, from, count);
        }

        @Override
        public void close() {
          open--;
        }
      };
    }

    InputStream range(long offset, long length) throws IOException {
      return STREAMS.newRangeStream(this, object.length, offset, length);
    }
  }

  private static byte[] seal(byte[] plain) {
    return Reference.stream(
        Samples.KEY, Reference.header(0, 0, 0, new byte[32]), new byte[0], plain);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, CHUNK, CHUNK + 1, 2 * CHUNK})
  void everyRangeAtAnEdgeIsCutAtTheEnd(int size) throws IOException {
    byte[] sealed = seal(Arrays.copyOf(PLAIN, size));
    long[] edges = {0, 1, CHUNK - 1, CHUNK, CHUNK + 1, 2 * CHUNK, 5 * CHUNK, Long.MAX_VALUE};
    for (long offset : edges) {
      for (long length : edges) {
        Store store = new Store(sealed);
        int from = (int) Math.min(offset, size);
        assertArrayEquals(
            Arrays.copyOfRange(PLAIN, from, from + (int) Math.min(length, size - from)),
            store.range(offset, length).readAllBytes());
        assertEquals(0, store.open);
      }
    }
  }

  /** Chunk j starts at 80 + 65,552 j, and the last has 116 bytes. */
  @ParameterizedTest
  @CsvSource({
    "5, 0, ''",
    "0, 65536, 80+65552",
    "65535, 2, 80+131104",
    "65536, 131072, 65632+131104",
    "196607, 101, 131184+65668",
    "196708, 0, 196736+116",
    "999999, 5, 196736+116"
  })
  void onlyTheChunksOfTheRangeAreFetched(long offset, long length, String request)
      throws IOException {
    Store store = new Store(WHOLE);
    InputStream range = store.range(offset, length);
    assertEquals(List.of("0+80"), store.requests);
    range.readAllBytes();
    assertEquals(("0+80 " + request).strip(), String.join(" ", store.requests));
    assertEquals(0, range.available());
  }

  @ParameterizedTest
  @ValueSource(
      ints = {0, 79, 80, 96, 80 + SEALED, 81 + SEALED, 96 + SEALED, 97 + SEALED, 80 + 2 * SEALED})
  void aCutObjectNeverPassesForAShortRange(int size) {
    for (long offset : new long[] {0, CHUNK, 2 * CHUNK, 9 * CHUNK}) {
      Store store = new Store(Arrays.copyOf(WHOLE, size));
      assertThrows(OcaStreamException.class, () -> store.range(offset, 2 * CHUNK).readAllBytes());
      assertEquals(0, store.open);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 80, 80 + SEALED, 90 + SEALED, 80 + 3 * SEALED + 115})
  void aResponseThatEndsEarlyIsRefused(int size) {
    Store store = new Store(Arrays.copyOf(WHOLE, size));
    assertTrue(
        assertThrows(
                TruncatedStreamException.class,
                () -> STREAMS.newRangeStream(store, WHOLE.length, 0, PLAIN.length).readAllBytes())
            .getMessage()
            .contains("after " + size + " bytes"));
    assertEquals(0, store.open);
  }

  @Test
  void aServerThatIgnoresTheRangeIsRefused() throws IOException {
    InputStream range =
        STREAMS.newRangeStream(
            (offset, length) -> new ByteArrayInputStream(WHOLE), WHOLE.length, CHUNK, 9);
    assertThrows(DamagedChunkException.class, range::read);
    assertThrows(DamagedChunkException.class, range::read);
  }

  @Test
  void aCloseEndsTheResponseAndWipesThePlaintext() throws Exception {
    Store store = new Store(WHOLE);
    InputStream range = store.range(0, PLAIN.length);
    assertArrayEquals(Arrays.copyOf(PLAIN, CHUNK), range.readNBytes(CHUNK));
    assertEquals(1, range.available());
    assertEquals(1, store.open);
    range.close();
    range.close();
    assertEquals(0, store.open);
    assertFalse(Insides.hold(range, Arrays.copyOf(PLAIN, 32)));
    assertThrows(IOException.class, range::read);
  }

  @Test
  void aCloseDuringTheRequestEndsItsResponse() throws IOException {
    Store store = new Store(WHOLE);
    InputStream range = store.range(0, PLAIN.length);
    store.onRequest = () -> assertDoesNotThrow(range::close);
    assertEquals("the stream is closed", assertThrows(IOException.class, range::read).getMessage());
    assertEquals(0, store.open);
  }

  /** With the shorter object, the close seems to have cut the response. */
  @ParameterizedTest
  @ValueSource(ints = {100, 3 * CHUNK})
  void aCloseDuringAReadLeavesNoPlaintextAndIsNoDamage(int stored) throws IOException {
    Store store = new Store(Arrays.copyOf(WHOLE, stored));
    InputStream range = STREAMS.newRangeStream(store, WHOLE.length, 0, PLAIN.length);
    store.onRead = () -> assertDoesNotThrow(range::close);
    assertEquals("the stream is closed", assertThrows(IOException.class, range::read).getMessage());
    assertFalse(Insides.hold(range, Arrays.copyOf(PLAIN, CHUNK)));
  }

  @Test
  void aRefusalWipesTheChunkBeforeIt() throws IOException {
    InputStream range = new Store(Reference.flip(WHOLE, 8 * (80 + SEALED))).range(0, PLAIN.length);
    assertThrows(DamagedChunkException.class, range::readAllBytes);
    assertFalse(Insides.hold(range, Arrays.copyOf(PLAIN, CHUNK)));
  }

  @Test
  void aRefusedHeaderClosesItsResponse() {
    Store store = new Store(WHOLE);
    assertThrows(
        WrongKeyException.class,
        () -> STREAMS.context(new byte[1]).newRangeStream(store, WHOLE.length, 0, 1));
    assertEquals(0, store.open);
  }

  @ParameterizedTest
  @CsvSource({"-1, 0, 0", "9223372036854775807, 0, 0", "96, -1, 0", "96, 0, -1"})
  void badNumbersAreRefusedBeforeAnyRequest(long size, long offset, long length) {
    Store store = new Store(WHOLE);
    assertThrows(
        IllegalArgumentException.class, () -> STREAMS.newRangeStream(store, size, offset, length));
    assertEquals(List.of(), store.requests);
  }

  @Test
  void aBodyServesRanges(@TempDir Path folder) throws IOException {
    EncryptedBody body = STREAMS.newBody(Files.write(folder.resolve("file"), PLAIN));
    assertArrayEquals(
        Arrays.copyOfRange(PLAIN, 70_000, PLAIN.length),
        STREAMS.newRangeStream(body::newInputStream, body.size(), 70_000, 1 << 20).readAllBytes());
  }
}
