package dev.oca.support.workers;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs tasks on a pool and hands their results back in order, with a bounded number under way. */
public final class Workers<T> implements AutoCloseable {
  /** An idle thread ends by itself, in case an error keeps {@link #close} from running. */
  private static final long IDLE_SECONDS = 10;

  private final @Nullable ThreadPoolExecutor pool;
  private final Deque<Job<T>> pending = new ArrayDeque<>();
  private final int depth;

  /**
   * Creates the workers. The caller is one of the threads, and works while it would wait.
   *
   * @param depth how many results may be outstanding before {@link #isFull}
   */
  public Workers(int threads, int depth) {
    this.pool = threads == 1 ? null : newPool(threads - 1);
    this.depth = threads == 1 ? 1 : depth;
  }

  private static ThreadPoolExecutor newPool(int threads) {
    ThreadFactory daemons =
        new ThreadFactory() {
          @Override
          public Thread newThread(Runnable work) {
            Thread thread = new Thread(work, "oca-worker");
            thread.setDaemon(true);
            return thread;
          }
        };
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            threads, threads, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), daemons);
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }

  public void submit(Callable<T> task) {
    Job<T> job = new Job<>(task);
    pending.add(job);
    if (pool != null) {
      pool.execute(job);
    }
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
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    Job<T> oldest = pending.element();
    // A job that has begun is passed over. A full heap can leave the pool with no worker at all.
    for (Iterator<Job<T>> jobs = pending.iterator(); jobs.hasNext() && !oldest.isDone(); ) {
      jobs.next().run();
    }
    pending.remove();
    try {
      return oldest.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
