package dev.oca.support.io;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oca.tools.Needs;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What others may do to a folder while a file in it is rewritten. */
class RewriteTest {
  private static final FileTime THEN = FileTime.fromMillis(1_000_000_000_000L);

  @TempDir Path folder;
  private Path file;
  private Path other;

  @BeforeEach
  void store() throws IOException {
    file = Files.setLastModifiedTime(Files.writeString(folder.resolve("file"), "old"), THEN);
    other = Files.setLastModifiedTime(Files.writeString(folder.resolve("other"), "two"), THEN);
  }

  private List<Path> temporaryFiles() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(path -> path.toString().endsWith(".tmp")).toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"written", "deleted", "replaced", "linked", "chmod"})
  void aFileThatChangesMeanwhileIsNotReplaced(String change) throws IOException {
    if (!change.equals("written")) {
      Needs.posix();
    }
    try (Rewrite rewrite = new Rewrite(file)) {
      rewrite.out().write('!');
      switch (change) {
        case "written" -> Files.writeString(file, "new");
        case "deleted" -> Files.delete(file);
        case "replaced" -> Files.move(other, file, REPLACE_EXISTING);
        case "linked" -> Files.createLink(folder.resolve("twin"), file);
        default -> Files.setAttribute(file, "unix:mode", 0400);
      }
      assertTrue(
          assertThrows(FileSystemException.class, rewrite::commit).getReason().contains("changed"));
    }
    assertTrue(change.equals("deleted") ? Files.notExists(file) : Files.size(file) == 3);
    assertEquals(List.of(), temporaryFiles());
  }

  private Map<String, Object> attributesOfOther() throws IOException {
    return Files.readAttributes(other, "unix:uid,gid,mode,lastModifiedTime");
  }

  private void giveTheFileAway() throws IOException {
    Needs.posix();
    if (Files.getAttribute(file, "unix:uid").equals(0)) {
      Files.setAttribute(file, "unix:uid", 1002);
      Files.setAttribute(file, "unix:gid", 1002);
    }
    Files.setAttribute(file, "unix:mode", 0666);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLinkInPlaceOfTheTemporaryFileChangesNoOtherFile(boolean hard) throws IOException {
    giveTheFileAway();
    Map<String, Object> before = attributesOfOther();
    try (Rewrite rewrite = new Rewrite(file)) {
      rewrite.out().write('!');
      Path temporary = temporaryFiles().get(0);
      Files.delete(temporary);
      assertEquals(
          temporary,
          hard ? Files.createLink(temporary, other) : Files.createSymbolicLink(temporary, other));
      assertThrows(FileSystemException.class, rewrite::commit);
    }
    assertEquals(before, attributesOfOther());
    assertEquals("old", Files.readString(file));
  }

  @ParameterizedTest
  @ValueSource(ints = {04644, 02664, 01644})
  void aFileWithASpecialBitIsRefused(int mode) throws IOException {
    Needs.posix();
    Files.setAttribute(file, "unix:mode", mode);
    try (Rewrite rewrite = new Rewrite(file)) {
      assertTrue(
          assertThrows(FileSystemException.class, rewrite::out).getReason().contains("setuid"));
    }
    assertEquals("old", Files.readString(file));
    assertEquals(List.of(), temporaryFiles());
  }

  @Test
  void ownershipIsNeverGivenThroughALink() throws IOException {
    giveTheFileAway();
    Map<String, Object> before = attributesOfOther();
    Path link = Files.createSymbolicLink(folder.resolve("link"), other);
    Ownership ownership = new Ownership(file, FileStamp.ofEntry(file));
    assertThrows(FileSystemException.class, () -> ownership.giveTo(link, file));
    assertEquals(before, attributesOfOther());
  }

  @Test
  void anotherUsersLinkInASharedFolderIsNotFollowed() throws IOException {
    Needs.posix();
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "needs root");
    Path shared = Files.createDirectory(folder.resolve("shared"));
    Files.setAttribute(shared, "unix:mode", 01777);
    Path link = Files.createSymbolicLink(shared.resolve("link"), file);
    new Rewrite(link).close();
    Files.setAttribute(link, "unix:uid", 1002, LinkOption.NOFOLLOW_LINKS);
    assertThrows(AccessDeniedException.class, () -> new Rewrite(link));
  }
}
