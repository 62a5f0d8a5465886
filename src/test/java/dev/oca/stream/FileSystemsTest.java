package dev.oca.stream;

import static dev.oca.stream.Samples.STREAMS;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.oca.reference.Reference;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods that take a Path, on file systems other than the default. */
class FileSystemsTest {
  @TempDir Path temporary;

  private FileSystem create(String kind) throws IOException {
    // With no features, there is no FileChannel and no link of either kind.
    Configuration.Builder bare = Configuration.unix().toBuilder().setSupportedFeatures();
    return switch (kind) {
      case "Windows" -> Jimfs.newFileSystem(Configuration.windows());
      case "macOS" -> Jimfs.newFileSystem(Configuration.osX());
      case "bare" -> Jimfs.newFileSystem(bare.build());
      case "bare, with modes" -> Jimfs.newFileSystem(bare.setAttributeViews("posix").build());
      default -> FileSystems.newFileSystem(temporary.resolve("a.zip"), Map.of("create", "true"));
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"Windows", "macOS", "bare", "bare, with modes", "zip"})
  void filesAppearWholeOrNotAtAll(String kind) throws IOException {
    try (FileSystem system = create(kind)) {
      Path folder = Files.createDirectory(system.getPath("folder"));
      Path key = folder.resolve("key");
      KeyFile.write(key, new SecretKeySpec(Samples.KEY, "OCA"));
      assertThrows(FileAlreadyExistsException.class, () -> KeyFile.write(key, KeyFile.read(key)));

      byte[] message = Reference.message(70_000);
      Path plain = Files.write(folder.resolve("plain"), message);
      Path sealed = folder.resolve("sealed");
      Path opened = Files.writeString(folder.resolve("opened"), "old");
      OcaStreams.withKey(KeyFile.read(key)).encrypt(plain, sealed);
      assertThrows(FileAlreadyExistsException.class, () -> STREAMS.decrypt(sealed, opened));
      assertThrows(
          FileSystemException.class, () -> STREAMS.decrypt(sealed, sealed, REPLACE_EXISTING));
      assertThrows(
          NotOcaStreamException.class, () -> STREAMS.decrypt(plain, opened, REPLACE_EXISTING));
      assertEquals("old", Files.readString(opened));
      STREAMS.decrypt(sealed, opened, REPLACE_EXISTING);
      assertArrayEquals(message, Files.readAllBytes(opened));
      OcaStreams next = STREAMS.context(new byte[1]);
      STREAMS.write(
          sealed,
          out -> {
            try (out) {
              out.write(message);
            }
          },
          REPLACE_EXISTING);
      assertTrue(STREAMS.reencrypt(sealed, next));
      assertFalse(STREAMS.reencrypt(sealed, next));
      assertTrue(next.reencrypt(sealed, STREAMS));
      byte[] body = STREAMS.newBody(plain).newInputStream().readAllBytes();
      assertArrayEquals(message, Samples.Reader.COPY.read(STREAMS, body));
      try (Stream<Path> files = Files.list(folder)) {
        assertEquals(
            List.of("key", "opened", "plain", "sealed"),
            files.map(file -> file.getFileName().toString()).sorted().toList());
      }
      STREAMS.decrypt(sealed, temporary.resolve("across"));
      assertArrayEquals(message, Files.readAllBytes(temporary.resolve("across")));
    }
  }

  /** Without Unix's numbers, the owner and the permissions are set only at the end. */
  @Test
  void aRewrittenFileKeepsItsPermissions() throws IOException {
    try (FileSystem system = create("bare, with modes")) {
      Path file = Files.write(system.getPath("file"), Samples.encrypt(STREAMS, new byte[1]));
      Set<PosixFilePermission> shared = PosixFilePermissions.fromString("rw-r-----");
      Files.setPosixFilePermissions(file, shared);
      STREAMS.reencrypt(file, STREAMS.context(new byte[1]));
      assertEquals(shared, Files.getPosixFilePermissions(file));
    }
  }
}
