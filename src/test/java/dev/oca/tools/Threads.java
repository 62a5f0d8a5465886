package dev.oca.tools;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.LockInfo;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;

/** Shows without timing that a method takes a lock. */
public final class Threads {
  private Threads() {}

  /**
   * Returns once the thread waits for this lock, which the caller holds. Fails if it ends first.
   */
  public static void awaitBlockedOn(Object lock, Thread thread) throws InterruptedException {
    while (true) {
      ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(thread.getId());
      LockInfo wanted = info == null ? null : info.getLockInfo();
      if (wanted != null && wanted.getIdentityHashCode() == System.identityHashCode(lock)) {
        return;
      }
      assertTrue(thread.isAlive(), "the thread did not wait for the lock");
      Thread.sleep(1);
    }
  }
}
