package dev.oca.engine.keystream;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** A byte array seen as little-endian longs, which C2 compiles better than a loop over bytes. */
public final class Longs {
  private static final VarHandle VIEW =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Longs() {}

  public static long get(byte[] bytes, int offset) {
    return (long) VIEW.get(bytes, offset);
  }

  static void set(byte[] bytes, int offset, long value) {
    VIEW.set(bytes, offset, value);
  }
}
