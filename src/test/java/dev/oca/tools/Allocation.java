package dev.oca.tools;

/** Counts the bytes that the current thread has allocated. */
public final class Allocation {
  private Allocation() {}

  public static long soFar() {
    return ((com.sun.management.ThreadMXBean)
            java.lang.management.ManagementFactory.getThreadMXBean())
        .getCurrentThreadAllocatedBytes();
  }

  /** The bytes that are reachable in the whole heap. */
  public static long live() {
    System.gc();
    return java.lang.management.ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
