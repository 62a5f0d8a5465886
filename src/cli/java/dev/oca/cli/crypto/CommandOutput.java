package dev.oca.cli.crypto;

import static dev.oca.cli.console.SystemProgram.WINDOWS;

import dev.oca.cli.console.FileName;
import dev.oca.cli.console.SystemProgram;
import dev.oca.support.io.Reads;
import dev.oca.support.io.Shutdown;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * What a command writes. The stream reaches its end only if the command has succeeded, and fails
 * otherwise. Closing it, or the JVM's shutdown, ends the command.
 */
final class CommandOutput extends InputStream {
  /** bin/oca sets this to the LC_ALL that it has replaced, or to "unset". */
  private static final String CALLERS_LOCALE = "oca.callersLocale";

  /** How long a command has to clean up before it is killed. */
  private static final long GRACE_SECONDS = 5;

  private final String program;
  private final Thread hook = new Thread(this::end);

  /** The command, and on Unix a cat after it. */
  private final List<Process> processes = new ArrayList<>();

  private final InputStream bytes;

  CommandOutput(List<String> words) throws IOException {
    program = words.get(0);
    List<ProcessBuilder> pipeline = new ArrayList<>(List.of(builder(words)));
    if (!WINDOWS) {
      // Java closes a pipe when its process exits, though that may have left writers behind. A cat
      // exits only when the last of them has closed it.
      String cat = SystemProgram.find("cat");
      if (cat == null) {
        throw new IOException("--run needs the system's /bin/cat or /usr/bin/cat");
      }
      pipeline.add(new ProcessBuilder(cat).redirectError(Redirect.DISCARD));
    }
    start(pipeline);
    bytes = processes.get(processes.size() - 1).getInputStream();
    // After a failure, writers that were left behind are not worth waiting for.
    CompletableFuture<?> unused =
        processes.get(0).onExit().thenAccept(ended -> endUnless(ended.exitValue() == 0));
  }

  /** Refuses an argument that would reach the command in another form than it was typed in. */
  static void requireExact(List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      String which = "word " + (i + 1) + " of the command ";
      if (WINDOWS ? word.indexOf('\ufffd') >= 0 : !survivesUnix(word)) {
        throw new IllegalArgumentException(
            which
                + "has characters that Java cannot pass on in this locale; use the locale of that"
                + " text, such as LC_ALL=C.UTF-8");
      }
      if (WINDOWS && word.matches("(?s).*[\"?].*")) {
        throw new IllegalArgumentException(
            which
                + "has a \" or a ?. On Windows, Java changes the first, and puts the second for"
                + " characters that it has lost; put the command in a script, and run that");
      }
      if (WINDOWS && i == 0 && word.matches("(?is).*\\.(bat|cmd)[. ]*")) {
        throw new IllegalArgumentException(
            "a batch file needs a shell, which reads its arguments again; write cmd /c before it");
      }
    }
  }

  /** JDK 17 decodes arguments in the locale's encoding, and encodes them in the default one. */
  private static boolean survivesUnix(String word) {
    Charset typed = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
    Charset passed = Runtime.version().feature() == 17 ? Charset.defaultCharset() : typed;
    return FileName.wasDecoded(word)
        && typed.newEncoder().canEncode(word)
        && Arrays.equals(word.getBytes(typed), word.getBytes(passed));
  }

  /** With no PATH, Java would look in the current folder first. */
  private static List<String> located(List<String> words) throws IOException {
    String name = words.get(0);
    if (WINDOWS || System.getenv("PATH") != null || name.contains("/")) {
      return words;
    }
    String path = SystemProgram.find(name);
    if (path == null) {
      throw new IOException("cannot run " + name + ": PATH is not set; give its whole path");
    }
    return Stream.concat(Stream.of(path), words.stream().skip(1)).toList();
  }

  private static ProcessBuilder builder(List<String> words) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(located(words))
            .redirectInput(Redirect.INHERIT)
            .redirectError(Redirect.INHERIT);
    String locale = System.getProperty(CALLERS_LOCALE);
    if ("unset".equals(locale)) {
      command.environment().remove("LC_ALL");
    } else if (locale != null) {
      command.environment().put("LC_ALL", locale);
    }
    return command;
  }

  /** Under the lock, so that the hook sees the processes if there are any. */
  private synchronized void start(List<ProcessBuilder> pipeline) throws IOException {
    Shutdown.runAtExit(hook);
    Plaintext.requireNoSignal();
    try {
      processes.addAll(ProcessBuilder.startPipeline(pipeline));
    } catch (IOException e) {
      Shutdown.forget(hook);
      String cause = (e.getCause() == null ? e : e.getCause()).getMessage();
      throw new IOException("cannot run " + program + ": " + cause, e);
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return Reads.upTo(this, one, 0, 1) == 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] out, int offset, int length) throws IOException {
    int count = bytes.read(out, offset, length);
    if (count < 0) {
      try {
        requireSuccess();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw Plaintext.interrupted();
      }
    }
    return count;
  }

  private void requireSuccess() throws IOException, InterruptedException {
    Process command = processes.get(0);
    Process last = processes.get(processes.size() - 1);
    // A command whose cat has died could wait for ever to write.
    boolean whole = last.waitFor() == 0;
    int status = whole || !command.isAlive() ? command.waitFor() : 0;
    Plaintext.requireNoSignal();
    if (status != 0) {
      throw new IOException(program + " ended with status " + status + ", so nothing was sealed");
    }
    if (!whole) {
      throw new IOException("the pipe from " + program + " was broken, so nothing was sealed");
    }
  }

  private void endUnless(boolean succeeded) {
    if (!succeeded) {
      end();
    }
  }

  /**
   * Asks the command and its descendants to end, and kills those that do not. Orphans are out of
   * reach.
   */
  private synchronized void end() {
    List<ProcessHandle> all = new ArrayList<>();
    for (Process process : processes) {
      if (process.isAlive()) {
        all.add(process.toHandle());
        process.descendants().forEach(all::add);
      }
    }
    all.forEach(ProcessHandle::destroy);
    CompletableFuture.allOf(
            all.stream().map(ProcessHandle::onExit).toArray(CompletableFuture[]::new))
        .completeOnTimeout(null, GRACE_SECONDS, TimeUnit.SECONDS)
        .join();
    all.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() throws IOException {
    end();
    Shutdown.forget(hook);
    bytes.close();
  }
}
