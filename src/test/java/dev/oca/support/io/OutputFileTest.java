package dev.oca.support.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.stream.KeyFile;
import dev.oca.stream.Samples;
import dev.oca.tools.Insides;
import dev.oca.tools.Needs;
import dev.oca.tools.Syncs;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  private static final SecretKey KEY = new SecretKeySpec(Samples.KEY, "OCA");

  @TempDir Path folder;

  private static void write(Path file, boolean replace, int value) throws IOException {
    try (OutputFile out = OutputFile.open(file, replace, true)) {
      out.stream().write(value);
      out.commit();
    }
  }

  /** Returns its own byte if it won, and 0 if it was refused. */
  private static Callable<Integer> racer(Path file, int value, AtomicInteger waiting) {
    return () -> {
      try (OutputFile out = OutputFile.open(file, false, true)) {
        out.stream().write(value);
        waiting.decrementAndGet();
        for (long spins = 0; waiting.get() > 0 && spins < 1L << 32; spins++) {
          Thread.onSpinWait();
        }
        out.commit();
        return value;
      } catch (FileAlreadyExistsException e) {
        return 0;
      }
    };
  }

  @Test
  void ofTwoWritersOfOneNewFileOneWins() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      for (int i = 0; i < 300; i++) {
        Path file = folder.resolve("file" + i);
        AtomicInteger waiting = new AtomicInteger(2);
        List<Future<Integer>> both =
            pool.invokeAll(List.of(racer(file, 1, waiting), racer(file, 2, waiting)));
        assertEquals(Files.readAllBytes(file)[0], both.get(0).get() + both.get(1).get());
      }
    } finally {
      pool.shutdown();
    }
    assertEquals(300, folder.toFile().list().length);
  }

  @Test
  void ofTwoWritersOneWinsOnAFileSystemWithoutLinks() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", true))) {
      Path file = zip.getPath("/file");
      try (OutputFile late = OutputFile.open(file, false, true)) {
        write(file, false, 'a');
        assertThrows(FileAlreadyExistsException.class, late::commit);
      }
      assertEquals("a", Files.readString(file));
      try (Stream<Path> files = Files.list(zip.getPath("/"))) {
        assertEquals(List.of(file), files.toList());
      }
    }
  }

  @Test
  void aKeyFileIsSyncedAndThenItsFolder() throws Exception {
    Needs.posix();
    List<Path> synced = Syncs.during(folder, () -> KeyFile.create(folder.resolve("key")));
    assertEquals(List.of(folder, folder), List.of(synced.get(0).getParent(), synced.get(1)));
  }

  @Test
  void aNewFileIsSyncedBeforeItHasItsName() throws Exception {
    Path sealed = folder.resolve("sealed");
    for (Callable<?> call :
        List.<Callable<?>>of(
            () -> Samples.STREAMS.write(sealed, OutputStream::close),
            () -> Samples.STREAMS.decrypt(sealed, folder.resolve("opened")))) {
      List<Path> synced = Syncs.during(folder, call);
      assertTrue(TemporaryFile.isTemporaryName(synced.get(0).getFileName().toString()));
      assertEquals(
          FileStamp.isUnix(folder) ? List.of(folder) : List.of(), synced.subList(1, synced.size()));
    }
  }

  @Test
  void afterTheRenameAnInterruptStopsNoSyncAndKeepsItsFlag() throws Exception {
    Needs.posix();
    Path file = Files.createFile(folder.resolve("file"));
    Callable<?> interrupted =
        () -> {
          Thread.currentThread().interrupt();
          try {
            Disk.syncRenamed(file);
            Disk.syncFolderIfPossible(file);
          } finally {
            assertTrue(Thread.interrupted());
          }
          return null;
        };
    assertEquals(
        List.of(file, folder), Syncs.during(folder, interrupted).stream().distinct().toList());
  }

  @Test
  void aLinkThatLeadsNowhereIsWrittenThroughOrRefused() throws IOException {
    Needs.symbolicLinks(folder);
    Files.createDirectory(folder.resolve("far"));
    Files.createSymbolicLink(folder.resolve("far/second"), Path.of("end"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("far/second"));
    assertTrue(
        assertThrows(FileAlreadyExistsException.class, () -> write(link, false, 'a'))
            .getReason()
            .contains("link"));
    write(link, true, 'a');
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("a", Files.readString(folder.resolve("far/end")));
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertTrue(
        assertThrows(FileSystemException.class, () -> write(loop, true, 'a'))
            .getReason()
            .contains("loop"));
  }

  @Test
  void anInterruptKeepsItsTypeAndItsFlagAndLeavesNothing() throws IOException {
    Path plain = Files.writeString(folder.resolve("plain"), "hello");
    for (Executable write :
        List.<Executable>of(
            () -> Samples.STREAMS.encrypt(plain, folder.resolve("sealed")),
            () -> KeyFile.write(folder.resolve("key"), KEY))) {
      Thread.currentThread().interrupt();
      try {
        assertThrows(ClosedByInterruptException.class, write);
      } finally {
        assertTrue(Thread.interrupted());
      }
    }
    assertEquals(Set.of("plain"), Set.of(folder.toFile().list()));
  }

  /** A hook that stayed would hold its file for the life of the JVM. */
  @Test
  void anOutputHasAHookAndADescriptorOnlyUntilItEnds(@TempDir Path empty) throws IOException {
    OutputFile abandoned = OutputFile.open(empty.resolve("abandoned"), false, true);
    Thread hook = Insides.all(abandoned, Thread.class).get(0);
    assertThrows(IllegalArgumentException.class, () -> Runtime.getRuntime().addShutdownHook(hook));
    abandoned.close();
    assertFalse(Runtime.getRuntime().removeShutdownHook(hook));
    assertThrows(ClosedChannelException.class, () -> abandoned.stream().write(0));

    TemporaryFile failed = new TemporaryFile(empty.resolve("no folder/file"));
    assertThrows(IOException.class, () -> failed.create(true));
    assertFalse(Runtime.getRuntime().removeShutdownHook(Insides.all(failed, Thread.class).get(0)));

    try (OutputFile committed = OutputFile.open(empty.resolve("file"), false, true)) {
      committed.commit();
      assertEquals(List.of("file"), List.of(empty.toFile().list()));
    }
  }
}
