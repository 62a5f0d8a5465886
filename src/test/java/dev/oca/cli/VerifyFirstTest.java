package dev.oca.cli;

import static dev.oca.stream.Samples.STREAMS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.cli.console.Io;
import dev.oca.reference.Reference;
import dev.oca.stream.Samples;
import dev.oca.tools.Jvms;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With --verify-first, decrypt writes nothing unless the whole file is authentic. */
class VerifyFirstTest {
  private static final byte[] PLAIN = Reference.message(300_000);

  @TempDir Path folder;
  private Path key;
  private Path file;
  private byte[] sealed;

  @BeforeEach
  void writeFiles() throws IOException {
    key = Files.writeString(folder.resolve("key"), HexFormat.of().formatHex(Samples.KEY));
    sealed = Samples.encrypt(STREAMS, PLAIN);
    file = Files.write(folder.resolve("file"), sealed);
  }

  private Run decrypt(long offset, long length) {
    return Run.of(
        "decrypt", "-k", key, "--verify-first", "--offset", offset, "--length", length, file);
  }

  @ParameterizedTest
  @CsvSource({"0, 999999", "70000, 5", "299999, 9", "300000, 1", "5, 0"})
  void aWholeFileGivesItsRange(int offset, int length) {
    Run run = decrypt(offset, length);
    run.ok();
    assertArrayEquals(
        Arrays.copyOfRange(PLAIN, offset, Math.min(offset + length, PLAIN.length)), run.bytes);
  }

  @Test
  void anOffsetPastTheEndIsAnError() {
    decrypt(300_001, 1).fails(1, "past the end");
  }

  @ParameterizedTest
  @ValueSource(ints = {80 + 3 * 65_552, 300_159, 300_161})
  void aFaultOutsideTheRangeGivesNothing(int size) throws IOException {
    Files.write(file, Arrays.copyOf(sealed, size));
    for (Run run : new Run[] {decrypt(0, 999_999), decrypt(5, 5)}) {
      run.fails(1, "truncated");
      assertEquals(0, run.bytes.length);
    }
  }

  /** The file is written over in place, once the first pass has ended. */
  @Test
  void theSecondPassVerifiesToo() throws IOException {
    byte[] other = Samples.encrypt(STREAMS, new byte[PLAIN.length]);
    ByteArrayOutputStream got = new ByteArrayOutputStream();
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            if (got.size() == 0) {
              Files.write(file, other);
            }
            got.write(value);
          }
        };
    PrintStream err =
        new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8);
    Io io = new Io(InputStream.nullInputStream(), out, err, false);
    assertEquals(
        1, Main.run(io, "decrypt", "-k", key.toString(), "--verify-first", file.toString()));
    assertArrayEquals(Arrays.copyOf(PLAIN, 65_536), got.toByteArray());
  }

  @Test
  void standardInputMustBeARegularFile() throws Exception {
    ProcessBuilder oca =
        new ProcessBuilder(Jvms.java(Main.class, "decrypt", "-k", key, "--verify-first"));
    Process piped = oca.start();
    piped.getOutputStream().close();
    String said = piped.errorReader(StandardCharsets.UTF_8).readLine();
    assertTrue(piped.waitFor() == 2 && said.contains("reads its input twice"), said);
    Process redirected = oca.redirectInput(file.toFile()).start();
    assertArrayEquals(PLAIN, redirected.getInputStream().readAllBytes());
    assertEquals(0, redirected.waitFor());
  }
}
