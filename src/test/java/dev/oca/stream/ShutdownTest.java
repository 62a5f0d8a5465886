package dev.oca.stream;

import static dev.oca.stream.Samples.STREAMS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oca.support.io.Rewrite;
import dev.oca.support.io.Shutdown;
import dev.oca.tools.Jvms;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Calls that are under way when a server's JVM shuts down. */
@Timeout(120)
class ShutdownTest {
  private static final byte[] DATA = {1, 2, 3};

  /** Exits amid its calls. Its own hook waits for some of them, and abandons the others. */
  @SuppressWarnings("FutureReturnValueIgnored")
  static final class Server {
    private static final CountDownLatch EARLY = new CountDownLatch(4);
    private static final CountDownLatch LATE = new CountDownLatch(1);

    private Server() {}

    public static void main(String[] args) throws Exception {
      Path folder = Path.of(args[0]);
      FileSystem zip = FileSystems.newFileSystem(folder.resolve("zip"), Map.of("create", true));
      List<FutureTask<?>> awaited =
          List.of(
              start(() -> write(folder.resolve("drained"), Server::outlastOtherHooks)),
              start(() -> write(zip.getPath("/drained"), Server::outlastOtherHooks)),
              start(() -> rewrite(folder.resolve("rewritten"))));
      start(() -> write(folder.resolve("abandoned"), () -> hang(EARLY)));
      Callable<?> drain =
          () -> {
            start(() -> write(folder.resolve("begun late"), () -> hang(LATE)));
            LATE.await();
            write(folder.resolve("from the hook"), () -> null);
            for (FutureTask<?> call : awaited) {
              call.get();
            }
            zip.close();
            System.out.print("drained");
            return null;
          };
      Runtime.getRuntime().addShutdownHook(new Thread(new FutureTask<>(drain)));
      EARLY.await();
      System.exit(0);
    }

    private static FutureTask<?> start(Callable<?> call) {
      FutureTask<?> task = new FutureTask<>(call);
      new Thread(task).start();
      return task;
    }

    private static Object outlastOtherHooks() throws InterruptedException {
      EARLY.countDown();
      while (!Shutdown.hasBegun()) {
        Thread.sleep(5);
      }
      Thread.sleep(200);
      return null;
    }

    private static Object hang(CountDownLatch started) throws InterruptedException {
      started.countDown();
      Thread.sleep(100_000);
      return null;
    }

    private static long write(Path file, Callable<?> meanwhile) throws Exception {
      return STREAMS.write(
          file,
          out -> {
            try (out) {
              out.write(DATA);
              meanwhile.call();
            }
          },
          StandardCopyOption.REPLACE_EXISTING);
    }

    /** The steps of reencrypt, which itself cannot be made to wait. */
    private static Object rewrite(Path file) throws Exception {
      try (Rewrite rewrite = new Rewrite(file)) {
        OutputStream out = rewrite.out();
        out.write(Samples.encrypt(STREAMS, DATA));
        outlastOtherHooks();
        rewrite.commit();
      }
      return null;
    }
  }

  private static void assertHoldsData(Path file) throws IOException {
    assertArrayEquals(DATA, Samples.Reader.COPY.read(STREAMS, Files.readAllBytes(file)));
  }

  @Test
  void aCallThatAHookWaitsForFinishesAndTheOthersLeaveNothing(@TempDir Path folder)
      throws Exception {
    Files.writeString(folder.resolve("rewritten"), "old");
    Process server =
        new ProcessBuilder(Jvms.java(Server.class, folder)).redirectError(Redirect.INHERIT).start();
    assertEquals("drained", new String(server.getInputStream().readAllBytes(), UTF_8));
    assertEquals(0, server.waitFor());
    assertEquals(
        List.of("drained", "from the hook", "rewritten", "zip"),
        Stream.of(folder.toFile().list()).sorted().toList());
    for (String name : List.of("drained", "from the hook", "rewritten")) {
      assertHoldsData(folder.resolve(name));
    }
    try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("zip"))) {
      assertHoldsData(zip.getPath("/drained"));
    }
  }
}
