package dev.oca.faults;

import java.util.concurrent.Callable;

/** A real shortage, from none of a resource at all up to enough. */
interface Shortage {
  /** Tries one step on a new script at each degree, and returns how often it was cut short. */
  int sweep(Callable<Script> scripts, int step) throws Exception;

  /** Tries one action again and again, with a little more each time, until it returns. */
  int easeUntilDone(Script.Action action) throws Exception;

  /** Whether this is the shortage, perhaps as the JDK wrapped it. */
  static boolean caused(Throwable thrown) {
    return thrown != null
        && (thrown instanceof VirtualMachineError
            || maskedByFileChannel(thrown)
            || caused(thrown.getCause()));
  }

  /** If a FileChannel fails before it has listed its thread, its finally removes entry -1. */
  private static boolean maskedByFileChannel(Throwable thrown) {
    return thrown instanceof ArrayIndexOutOfBoundsException
        && thrown.getStackTrace().length > 0
        && thrown.getStackTrace()[0].getClassName().equals("sun.nio.ch.NativeThreadSet");
  }

  static boolean cutShort(Throwable thrown) {
    if (thrown != null && !caused(thrown)) {
      throw new AssertionError("the call failed for another reason", thrown);
    }
    return thrown != null;
  }
}
