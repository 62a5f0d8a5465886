package dev.oca.support.workers;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * A task that runs at most once, and whose end is seen however it ends. FutureTask promises neither
 * when the heap is full, since recording its outcome can itself fail.
 */
final class Job<T> implements Runnable {
  /** How soon a waiter finds out if the notification was lost to an error. */
  private static final long RECHECK_MILLIS = 200;

  private final Callable<T> task;
  private @Nullable Thread runner;
  private @Nullable T result;
  private @Nullable Throwable failure;
  private volatile boolean done;

  Job(Callable<T> task) {
    this.task = task;
  }

  @Override
  public void run() {
    synchronized (this) {
      if (runner != null) {
        return;
      }
      runner = Thread.currentThread();
    }
    try {
      result = task.call();
    } catch (Throwable e) {
      failure = e;
    }
    done = true;
    synchronized (this) {
      notifyAll();
    }
  }

  boolean isDone() {
    return done;
  }

  /** Waits for a job that has begun, and throws what it threw. */
  synchronized T await() throws InterruptedException {
    while (Objects.requireNonNull(runner).isAlive() && !done) {
      wait(RECHECK_MILLIS);
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (result == null) {
      throw new IllegalStateException("a worker ended without a result", failure);
    }
    return result;
  }
}
