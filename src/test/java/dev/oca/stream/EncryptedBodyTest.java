package dev.oca.stream;

import static dev.oca.stream.Samples.CHUNK;
import static dev.oca.stream.Samples.SEALED;
import static dev.oca.stream.Samples.STREAMS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oca.reference.Reference;
import dev.oca.tools.Threads;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncryptedBodyTest {
  private static final FileTime THEN = FileTime.fromMillis(1_000_000_000_000L);

  @TempDir Path folder;
  private Path file;

  private EncryptedBody bodyOf(int length) throws IOException {
    file = Files.write(folder.resolve("plain"), Reference.message(length));
    return STREAMS.newBody(Files.setLastModifiedTime(file, THEN));
  }

  /** Neither the size, the time nor the identity shows this. */
  private void flipUnseen(long at) throws IOException {
    try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
      bytes.seek(at);
      int value = bytes.read();
      bytes.seek(at);
      bytes.write(value ^ 1);
    }
    Files.setLastModifiedTime(file, THEN);
  }

  private static void assertChanged(Executable read) {
    String said = assertThrows(IOException.class, read).getMessage();
    assertTrue(said.contains("has changed"), said);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, CHUNK, CHUNK + 1, 3 * CHUNK})
  void everyReadAndEveryRangeIsTheReferencesStream(int length) throws IOException {
    EncryptedBody body = bodyOf(length);
    byte[] whole = body.newInputStream().readAllBytes();
    assertArrayEquals(Samples.expectedStream(whole, Reference.message(length)), whole);
    assertEquals(whole.length, body.size());
    int[] cuts =
        IntStream.of(0, 1, 79, 80, 81, 79 + SEALED, 80 + SEALED, whole.length - 1, whole.length)
            .filter(cut -> cut <= whole.length)
            .toArray();
    for (int from : cuts) {
      for (int to : cuts) {
        if (from <= to) {
          assertArrayEquals(
              Arrays.copyOfRange(whole, from, to),
              body.newInputStream(from, to - from).readAllBytes());
        }
      }
    }
    assertFalse(Arrays.equals(whole, STREAMS.newBody(file).newInputStream().readAllBytes()));
  }

  @Test
  void threadsMayReadPartsInAnyOrder() throws IOException {
    EncryptedBody body = bodyOf(9 * CHUNK + 5);
    byte[] joined = new byte[(int) body.size()];
    int part = 50_000;
    IntStream.concat(new Random(1).ints(100, 0, 12), IntStream.range(0, 12))
        .parallel()
        .forEach(
            i -> {
              int length = Math.min(part, joined.length - i * part);
              try (InputStream in = body.newInputStream((long) i * part, length)) {
                assertEquals(length, in.readNBytes(joined, i * part, length));
              } catch (IOException e) {
                throw new AssertionError(e);
              }
            });
    assertArrayEquals(Reference.message(9 * CHUNK + 5), Samples.Reader.COPY.read(STREAMS, joined));
  }

  @Test
  void noByteOfAChangedChunkLeavesAndEveryStreamFailsForGood() throws IOException {
    EncryptedBody body = bodyOf(3 * CHUNK);
    byte[] first = body.newInputStream().readAllBytes();
    try (InputStream other = body.newInputStream()) {
      other.skipNBytes(100);
      flipUnseen(2 * CHUNK - 1);
      ByteArrayOutputStream second = new ByteArrayOutputStream();
      assertChanged(() -> body.newInputStream().transferTo(second));
      assertArrayEquals(Arrays.copyOf(first, 80 + SEALED), second.toByteArray());
      flipUnseen(2 * CHUNK - 1);
      assertChanged(other::read);
      assertChanged(body.newInputStream()::read);
    }
  }

  @Test
  void aRangeOfOneByteFixesItsWholeChunk() throws IOException {
    EncryptedBody body = bodyOf(2 * CHUNK);
    assertEquals(1, body.newInputStream(80, 1).readAllBytes().length);
    flipUnseen(CHUNK - 1);
    assertChanged(body.newInputStream(90, 1)::read);
  }

  @ParameterizedTest
  @ValueSource(strings = {"longer", "shorter", "later", "replaced"})
  void aChangeToWhatWasNotReadYetIsRefusedAtTheStartAndBeforeTheLastChunk(String change)
      throws IOException {
    EncryptedBody begun = bodyOf(3 * CHUNK);
    EncryptedBody unread = STREAMS.newBody(file);
    try (InputStream in = begun.newInputStream(0, 80 + 2 * SEALED)) {
      in.skipNBytes(80 + SEALED);
      switch (change) {
        case "longer" -> Files.write(file, new byte[3 * CHUNK + 1]);
        case "shorter" -> Files.write(file, new byte[CHUNK]);
        case "later" -> Files.write(file, new byte[3 * CHUNK]);
        default -> {
          assumeTrue(Files.readAttributes(file, BasicFileAttributes.class).fileKey() != null);
          Path other = Files.write(folder.resolve("other"), new byte[3 * CHUNK]);
          Files.move(other, file, StandardCopyOption.REPLACE_EXISTING);
        }
      }
      if (!change.equals("later")) {
        Files.setLastModifiedTime(file, THEN);
      }
      assertChanged(in::read);
      assertChanged(unread.newInputStream()::read);
    }
  }

  @Test
  void anInterruptOrACloseEndsOnlyItsOwnStream() throws IOException {
    EncryptedBody body = bodyOf(2 * CHUNK);
    InputStream interrupted = body.newInputStream(80, SEALED);
    Thread.currentThread().interrupt();
    try {
      assertThrows(ClosedByInterruptException.class, interrupted::read);
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertThrows(IOException.class, interrupted::read);
    InputStream closed = body.newInputStream();
    closed.skipNBytes(100);
    closed.close();
    assertThrows(IOException.class, closed::read);
    assertArrayEquals(
        Reference.message(2 * CHUNK),
        Samples.Reader.COPY.read(STREAMS, body.newInputStream().readAllBytes()));
  }

  @Test
  void aFileThatIsLongerThanItsSizeIsRefused() throws IOException {
    Path status = Path.of("/proc/self/status");
    assumeTrue(Files.isRegularFile(status) && Files.size(status) == 0);
    assertChanged(STREAMS.newBody(status).newInputStream()::readAllBytes);
  }

  @Test
  void whatCannotBeABodyOrARangeIsRefusedAtOnce() throws IOException {
    assertThrows(NoSuchFileException.class, () -> STREAMS.newBody(folder.resolve("missing")));
    assertThrows(FileSystemException.class, () -> STREAMS.newBody(folder));
    EncryptedBody body = bodyOf(4);
    for (long[] range : new long[][] {{-1, 1}, {0, -1}, {0, 101}, {101, 0}, {1, Long.MAX_VALUE}}) {
      assertThrows(IllegalArgumentException.class, () -> body.newInputStream(range[0], range[1]));
    }
  }

  /** Two streams that both found no tag would each release a chunk of their own. */
  @Test
  void aTagIsRecordedUnderTheFilesLock(@TempDir Path elsewhere) throws Exception {
    PinnedFile pinned = new PinnedFile(Files.write(elsewhere.resolve("file"), new byte[1]));
    FutureTask<?> check =
        new FutureTask<>(
            () -> {
              pinned.checkTag(0, Reference.message(16), 0);
              return null;
            });
    Thread other = new Thread(check);
    synchronized (pinned) {
      other.start();
      Threads.awaitBlockedOn(pinned, other);
      pinned.checkTag(0, Reference.ascending(1, 16), 0);
    }
    assertThrows(ExecutionException.class, check::get);
  }
}
