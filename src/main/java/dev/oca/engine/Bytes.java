package dev.oca.engine;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The inner loops over byte arrays, in the forms that C2 compiles best. */
final class Bytes {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.nativeOrder());

  private Bytes() {}

  /** Writes a XOR b. C2 vectorises a byte loop over several arrays only at one common index. */
  static void xor(byte[] a, int aAt, byte[] b, int bAt, byte[] out, int outAt, int length) {
    if (b == out && aAt == outAt && bAt == outAt) {
      xorInto(a, out, outAt, outAt + length);
      return;
    }
    int i = 0;
    for (; i < length - 7; i += 8) {
      LONGS.set(out, outAt + i, (long) LONGS.get(a, aAt + i) ^ (long) LONGS.get(b, bAt + i));
    }
    for (; i < length; i++) {
      out[outAt + i] = (byte) (a[aAt + i] ^ b[bAt + i]);
    }
  }

  private static void xorInto(byte[] in, byte[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] ^= in[i];
    }
  }

  /**
   * Fills {@code out} and zeroes the source, if it has the length of an int, a long or a UUID. For
   * those, calling arraycopy and fill would cost more than making the bytes did.
   */
  static boolean moveIfWords(byte[] source, int from, byte[] out) {
    if (out.length == 4) {
      INTS.set(out, 0, (int) INTS.get(source, from));
      INTS.set(source, from, 0);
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

  private static void moveLong(byte[] source, int from, byte[] out, int to) {
    LONGS.set(out, to, (long) LONGS.get(source, from));
    LONGS.set(source, from, 0L);
  }
}
