package dev.oca.cli.console;

import dev.oca.support.io.Shutdown;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on stderr, if that is a terminal and once the work has proved long. */
public final class Progress implements AutoCloseable {
  public static final long UNKNOWN = -1;

  /** Writes whole lines, and flushes them. */
  public interface Printing {
    void run() throws IOException;
  }

  private static final long QUIET_NANOS = 500_000_000;
  private static final int STEPS = 1000;

  private final PrintStream err;
  private final String task;
  private final long total;
  private final boolean bytes;
  private final boolean shown;

  /** Erases the bar if a signal ends the JVM. */
  private @Nullable Thread erase;

  /** Set at the first step, so that stretching a passphrase does not count as long work. */
  private @Nullable Long start;

  private @Nullable ProgressBar bar;
  private @Nullable ProgressLine line;
  private boolean closed;

  private Progress(Io io, String task, long total, boolean bytes, boolean wanted) {
    err = io.err();
    shown = wanted && io.isSystem() && TerminalCheck.isTerminal(2);
    this.task = task;
    this.total = total;
    this.bytes = bytes;
  }

  public static Progress ofBytes(Io io, String task, long total, boolean wanted) {
    return new Progress(io, task, total, true, wanted);
  }

  public static Progress ofFraction(Io io, String task, boolean wanted) {
    return new Progress(io, task, STEPS, false, wanted);
  }

  public void fraction(double done) {
    stepTo((long) (done * STEPS));
  }

  public boolean isShown() {
    return shown;
  }

  /** Prints a line while the bar is out of the way. */
  public synchronized void aside(Printing printing) throws IOException {
    if (line == null) {
      printing.run();
    } else {
      line.aside(printing);
    }
  }

  public synchronized void stepTo(long done) {
    if (start == null) {
      start = System.nanoTime();
    }
    if (bar == null && shown && !closed && System.nanoTime() - start > QUIET_NANOS) {
      line = new ProgressLine(err);
      erase = new Thread(line::close);
      Shutdown.runAtExit(erase);
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .setUnit(bytes ? " MiB" : "", bytes ? 1 << 20 : 1)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .startsFrom(done, Duration.ZERO)
              .setConsumer(line)
              .build();
    }
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  /** Counts what is read from a stream. */
  public InputStream watch(InputStream in) {
    return watch(in, 0);
  }

  /** Counts on from the work that was done before this stream. */
  public InputStream watch(InputStream in, long before) {
    return new FilterInputStream(in) {
      private long done = before;

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = super.read(bytes, offset, length);
        done += Math.max(count, 0);
        stepTo(done);
        return count;
      }
    };
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (bar != null && erase != null) {
      bar.close();
      Shutdown.forget(erase);
    }
  }
}
