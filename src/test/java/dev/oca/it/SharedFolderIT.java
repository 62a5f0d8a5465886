package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oca.stream.KeyFile;
import dev.oca.stream.OcaStreams;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import javax.crypto.SecretKey;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Output into a folder like /tmp. Only root can give a file to another user. */
class SharedFolderIT {
  @TempDir Path folder;

  @BeforeEach
  void makeASharedFolder() throws Exception {
    assumeTrue(Child.run(folder, "id", "-u").ok().equals("0"), "this needs root");
    Child.shell(
            folder,
            """
            mkdir -m 1777 tmp; chown 1001 tmp; mkdir theirs; chown 1002 theirs
            oca keygen -o key; echo secret | oca encrypt -k key -o sealed
            """)
        .ok();
  }

  /** The shell holds each pipe open, so that a wrong write would succeed and not wait. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "mkfifo tmp/out; chown 1002 tmp/out; exec 5<>tmp/out",
        "mkfifo theirs/pipe; ln -s ../theirs/pipe tmp/out; chown -h 1002 tmp/out; exec 5<>theirs/pipe",
        "mkfifo tmp/pipe; chown 1002 tmp/pipe; ln -s pipe tmp/out; exec 5<>tmp/pipe",
        "ln -s ../theirs/new tmp/out; chown -h 1002 tmp/out",
        "touch theirs/old; ln -s ../theirs/old tmp/next; chown -h 1002 tmp/next; ln -s next tmp/out",
        "ln -s /dev/null tmp/out; chown -h 1002 tmp/out"
      })
  void anotherUsersPipeOrLinkIsRefused(String planting) throws Exception {
    String script =
        """
        ; oca keygen -o tmp/out 2>said || oca decrypt -k key --force -o tmp/out sealed 2>>said ||
          grep -c 'belongs to another user' said
        find tmp theirs -type f '(' -size +0 -o -name '.oca*' ')'
        """;
    assertEquals("2", Child.shell(folder, planting + script).ok());
  }

  @Test
  void theLibraryRefusesAnotherUsersLink() throws Exception {
    Child.shell(folder, "ln -s ../theirs/new tmp/out; chown -h 1002 tmp/out").ok();
    Path out = folder.resolve("tmp/out");
    SecretKey key = KeyFile.read(folder.resolve("key"));
    assertThrows(AccessDeniedException.class, () -> KeyFile.write(out, key));
    assertThrows(
        AccessDeniedException.class,
        () ->
            OcaStreams.withKey(key)
                .decrypt(folder.resolve("sealed"), out, StandardCopyOption.REPLACE_EXISTING));
    assertTrue(Files.notExists(out));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mkfifo tmp/out",
        "mkfifo tmp/out; chown 1001 tmp/out",
        "mkfifo tmp/pipe; ln -s pipe tmp/out",
        "mkfifo tmp/out; chown 1002 tmp/out; chmod -t tmp",
        "mkfifo tmp/out; chown 1002 tmp/out; chmod o-w tmp"
      })
  void aPipeOfTheUserOrOfTheFoldersOwnerIsWritten(String making) throws Exception {
    String script =
        "; exec 5<>tmp/out; oca decrypt -k key -o tmp/out sealed; head -n 1 <&5; find tmp -type f";
    assertEquals("secret", Child.shell(folder, making + script).ok());
  }

  @Test
  void theUsersOwnLinksLeadToFilesAndDevices() throws Exception {
    String script =
        """
        ln -s ../new tmp/file; ln -s /dev/stdout tmp/stdout; ln -s /dev/null tmp/null
        for name in file stdout null; do oca decrypt -k key --force -o tmp/$name sealed | cat; done
        cat new
        """;
    assertEquals("secret\nsecret", Child.shell(folder, script).ok());
  }
}
