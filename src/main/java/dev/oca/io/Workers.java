package dev.oca.io;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs tasks on a pool and hands their results back in order, with a bounded number under way. */
public final class Workers<T> implements AutoCloseable {
  private final @Nullable ExecutorService pool;
  private final Deque<Future<T>> pending = new ArrayDeque<>();
  private final int depth;

  /**
   * Creates the workers. With one thread, tasks run in the caller's own.
   *
   * @param depth how many results may be outstanding before {@link #isFull}
   */
  public Workers(int threads, int depth) {
    this.pool = threads == 1 ? null : Executors.newFixedThreadPool(threads, Workers::daemon);
    this.depth = threads == 1 ? 1 : depth;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "oca-worker");
    thread.setDaemon(true);
    return thread;
  }

  public void submit(Supplier<T> task) {
    pending.add(
        pool == null ? CompletableFuture.completedFuture(task.get()) : pool.submit(task::get));
  }

  public boolean isFull() {
    return pending.size() >= depth;
  }

  public boolean isEmpty() {
    return pending.isEmpty();
  }

  /**
   * Waits for the oldest task, and throws what it threw.
   *
   * @throws CancellationException if the caller is interrupted
   */
  public T take() {
    try {
      return pending.remove().get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
