package dev.oca.engine.generator;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Takes short values out of a lane's buffer. No VarHandle stands in a branch, where C2 would leave
 * it slow for good if other lengths had come first.
 */
final class Words {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.nativeOrder());

  private Words() {}

  /**
   * Fills {@code out} and zeroes the source, if it has the length of an int, a long or a UUID. For
   * those, calling arraycopy and fill would cost more than making the bytes did.
   */
  static boolean moveIfWords(byte[] source, int from, byte[] out) {
    if (out.length == 4) {
      moveInt(source, from, out);
      return true;
    }
    if (out.length != 8 && out.length != 16) {
      return false;
    }
    moveLong(source, from, out, 0);
    if (out.length == 16) {
      moveLong(source, from + 8, out, 8);
    }
    return true;
  }

  /** Reads 4 or 8 bytes and zeroes them. */
  static long take(byte[] source, int from, int length) {
    return length == Integer.BYTES ? takeInt(source, from) : takeLong(source, from);
  }

  private static int takeInt(byte[] source, int from) {
    int word = (int) INTS.get(source, from);
    INTS.set(source, from, 0);
    return word;
  }

  private static long takeLong(byte[] source, int from) {
    long word = (long) LONGS.get(source, from);
    LONGS.set(source, from, 0L);
    return word;
  }

  private static void moveInt(byte[] source, int from, byte[] out) {
    INTS.set(out, 0, takeInt(source, from));
  }

  private static void moveLong(byte[] source, int from, byte[] out, int to) {
    LONGS.set(out, to, takeLong(source, from));
  }
}
