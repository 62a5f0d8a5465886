package dev.oca.cli.console;

import java.io.IOException;
import java.io.PrintStream;
import me.tongfei.progressbar.ProgressBarConsumer;

/** The terminal row that a progress bar is drawn on, and that is blank again afterwards. */
final class ProgressLine implements ProgressBarConsumer {
  private final PrintStream err;

  /** One short of the terminal's width, since a row that wraps could not be erased. */
  private final int columns = Math.min(80, Terminal.columns()) - 1;

  private boolean closed;

  ProgressLine(PrintStream err) {
    this.err = err;
  }

  @Override
  public int getMaxRenderedLength() {
    return columns;
  }

  @Override
  public synchronized void accept(String bar) {
    if (!closed) {
      err.print("\r" + bar.substring(0, Math.min(bar.length(), columns)));
      err.flush();
    }
  }

  synchronized void aside(Progress.Printing printing) throws IOException {
    erase();
    printing.run();
  }

  private void erase() {
    accept(" ".repeat(columns));
    accept("");
  }

  @Override
  public synchronized void close() {
    erase();
    closed = true;
  }
}
