package dev.oca.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.oca.reference.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RangeTest {
  private static final Path KEY = FixturesTest.V1.resolve("key.txt");

  @Test
  void damageOnEitherSideOfARangeDoesNotMatter(@TempDir Path folder) throws IOException {
    byte[] message = Reference.message(3 * 65_536);
    byte[] sealed = new Run(message, "encrypt", "-k", KEY).bytes;
    sealed[80 + 65_535] ^= 1;
    sealed[80 + 2 * 65_552] ^= 1;
    Path file = Files.write(folder.resolve("sealed"), sealed);
    for (int length : new int[] {0, 1, 65_536}) {
      Run range = Run.of("decrypt", "-k", KEY, "--offset", 65_536, "--length", length, file);
      range.ok();
      assertArrayEquals(Arrays.copyOfRange(message, 65_536, 65_536 + length), range.bytes);
    }
    Run.of("decrypt", "-k", KEY, "--offset", 5, "--length", 0, file).ok();
    Run.of("decrypt", "-k", KEY, "--offset", "1M", "--length", 0, file).fails(1, "damaged");
    Run.of("decrypt", "-k", KEY, "--offset", 65_535, "--length", 1, file).fails(1, "damaged");
    Run.of("decrypt", "-k", KEY, "--offset", 65_536, file).fails(1, "damaged");
  }
}
