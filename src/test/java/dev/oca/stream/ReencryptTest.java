package dev.oca.stream;

import static dev.oca.stream.Samples.CHUNK;
import static dev.oca.stream.Samples.STREAMS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oca.reference.Reference;
import dev.oca.stream.Samples.Reader;
import dev.oca.tools.Needs;
import dev.oca.tools.Syncs;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReencryptTest {
  private static final byte[] PLAIN = Reference.message(3 * CHUNK + 1);
  private static final SecretKey OLD = new SecretKeySpec(Samples.KEY, "OCA");
  private static final SecretKey NEW = new SecretKeySpec(Reference.ascending(40, 32), "OCA");
  private static final OcaStreams NEXT = OcaStreams.withKey(NEW);

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void store() throws IOException {
    file = Files.write(folder.resolve("file"), Samples.encrypt(STREAMS, PLAIN));
  }

  private void assertMoves(OcaStreams from, OcaStreams to) throws IOException {
    assertTrue(from.reencrypt(file, to));
    byte[] moved = Files.readAllBytes(file);
    FileTime time = Files.getLastModifiedTime(file);
    assertArrayEquals(PLAIN, Reader.STREAM.read(to, moved));
    assertFalse(from.reencrypt(file, to));
    assertArrayEquals(moved, Files.readAllBytes(file));
    assertEquals(time, Files.getLastModifiedTime(file));
  }

  private <T extends IOException> T assertRefused(Class<T> type, OcaStreams from)
      throws IOException {
    byte[] before = Files.readAllBytes(file);
    List<String> names = Arrays.stream(folder.toFile().list()).sorted().toList();
    T refusal = assertThrows(type, () -> from.reencrypt(file, NEXT));
    assertArrayEquals(before, Files.readAllBytes(file));
    assertEquals(names, Arrays.stream(folder.toFile().list()).sorted().toList());
    return refusal;
  }

  @Test
  void aFileMovesOnceToAnotherKeyContextPassphraseOrCost() throws IOException {
    assertMoves(STREAMS, NEXT.threads(2));
    byte[] moved = Files.readAllBytes(file);
    assertArrayEquals(
        Reference.stream(NEW.getEncoded(), Arrays.copyOf(moved, 48), new byte[0], PLAIN), moved);
    OcaStreams bound = NEXT.context(new byte[] {1});
    OcaStreams cheap = OcaStreams.withPassphrase(new char[] {'a'}, new Argon2Cost(8, 1, 1));
    OcaStreams dearer = OcaStreams.withPassphrase(new char[] {'a'}, new Argon2Cost(16, 1, 1));
    assertMoves(NEXT, bound);
    assertMoves(bound, cheap);
    assertMoves(cheap, dearer);
    assertMoves(dearer, STREAMS);
    assertEquals(List.of("file"), List.of(folder.toFile().list()));
  }

  @Test
  void aRingMovesAFileToItsOwnFirstKey() throws IOException {
    OcaStreams ring = OcaStreams.withKeys(List.of(NEW, OLD));
    assertMoves(ring, ring);
    assertArrayEquals(PLAIN, Reader.STREAM.read(NEXT, Files.readAllBytes(file)));
  }

  @Test
  void aFileThatCannotBeReadToItsEndIsLeftAsItIs() throws IOException {
    assertRefused(WrongKeyException.class, STREAMS.context(new byte[1]));
    byte[] sealed = Files.readAllBytes(file);
    Files.write(file, Reference.flip(sealed, 8 * sealed.length - 1));
    assertRefused(DamagedChunkException.class, STREAMS);
    Files.write(file, Arrays.copyOf(sealed, 80 + 2 * Samples.SEALED));
    assertRefused(TruncatedStreamException.class, STREAMS);
    Files.write(file, PLAIN);
    assertRefused(NotOcaStreamException.class, STREAMS);
  }

  @Test
  void anInterruptLeavesTheFileAndItsFlag() throws IOException {
    byte[] before = Files.readAllBytes(file);
    Thread.currentThread().interrupt();
    try {
      assertThrows(ClosedByInterruptException.class, () -> STREAMS.reencrypt(file, NEXT));
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertArrayEquals(before, Files.readAllBytes(file));
  }

  @Test
  void theTimeIsTheOldOnePlusTwoSeconds() throws IOException {
    Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2020-02-03T04:05:06.789Z")));
    STREAMS.reencrypt(file, NEXT);
    assertEquals(
        Instant.parse("2020-02-03T04:05:08.789Z"), Files.getLastModifiedTime(file).toInstant());
  }

  @Test
  void theModeIsKeptAndAsRootSoAreAnotherUsersOwnerAndGroup() throws IOException {
    Needs.posix();
    if (Files.getAttribute(file, "unix:uid").equals(0)) {
      Files.setAttribute(file, "unix:uid", 1002);
      Files.setAttribute(file, "unix:gid", 1003);
    }
    for (int mode : new int[] {0640, 0400, 0751}) {
      Files.setAttribute(file, "unix:mode", mode);
      Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
      assertMoves(STREAMS, NEXT);
      assertMoves(NEXT, STREAMS);
      assertEquals(before, Files.readAttributes(file, "unix:uid,gid,mode"));
    }
  }

  @Test
  void aSymbolicLinkStaysAndItsFileMoves() throws IOException {
    Needs.symbolicLinks(folder);
    Path link = Files.createDirectory(folder.resolve("far")).resolve("link");
    Files.createSymbolicLink(link, Path.of("../file"));
    assertTrue(STREAMS.reencrypt(link, NEXT));
    assertTrue(Files.isSymbolicLink(link));
    assertArrayEquals(PLAIN, Reader.STREAM.read(NEXT, Files.readAllBytes(file)));
  }

  @Test
  void aFileWithAnotherHardLinkIsRefused() throws IOException {
    Needs.posix();
    Files.createLink(folder.resolve("twin"), file);
    assertTrue(assertRefused(FileSystemException.class, STREAMS).getReason().contains("hard link"));
  }

  @Test
  void whatIsNoRegularFileIsRefused() {
    assertThrows(NoSuchFileException.class, () -> STREAMS.reencrypt(folder.resolve("no"), NEXT));
    for (Path other : List.of(folder, Path.of("/dev/null"))) {
      assumeTrue(Files.exists(other));
      assertEquals(
          "is not a regular file",
          assertThrows(FileSystemException.class, () -> STREAMS.reencrypt(other, NEXT))
              .getReason());
    }
  }

  @Test
  void theFileAndThenItsFolderAreSyncedEvenIfTheFileHadMovedBefore() throws Exception {
    Needs.posix();
    List<Path> first = Syncs.during(folder, () -> STREAMS.reencrypt(file, NEXT));
    assertTrue(first.get(0).getFileName().toString().startsWith(".oca-"));
    assertEquals(List.of(folder), first.subList(1, first.size()));
    assertEquals(List.of(file, folder), Syncs.during(folder, () -> STREAMS.reencrypt(file, NEXT)));
  }

  @Test
  void aCreatedKeyIsTheSavedOneAndIsNeverOverwritten() throws IOException {
    Path saved = folder.resolve("key");
    SecretKey key = KeyFile.create(saved);
    assertThrows(FileAlreadyExistsException.class, () -> KeyFile.create(saved));
    assertEquals(key, KeyFile.read(saved));
    assertFalse(key.equals(KeyFile.create(folder.resolve("another"))));
  }
}
