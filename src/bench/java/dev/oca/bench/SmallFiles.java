package dev.oca.bench;

import dev.oca.stream.OcaStreams;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.crypto.spec.SecretKeySpec;

/** What it costs to put a small file on the disk, in the folder target. */
final class SmallFiles {
  private SmallFiles() {}

  /** Without the commit, the same ciphertext goes straight to the file, and is not synced. */
  static Work work(boolean committed) {
    OcaStreams streams = OcaStreams.withKey(new SecretKeySpec(new byte[32], "OCA"));
    Path file = Path.of("target", "small.oca");
    byte[] plain = new byte[1000];
    return times -> {
      for (int i = 0; i < times; i++) {
        if (committed) {
          streams.write(
              file,
              out -> {
                try (out) {
                  out.write(plain);
                }
              });
        } else {
          try (OutputStream out = Files.newOutputStream(file)) {
            streams.encrypt(new ByteArrayInputStream(plain), out);
          }
        }
        Files.delete(file);
      }
      return times;
    };
  }
}
