package dev.oca.engine.keystream;

/**
 * XOR over byte arrays, in the forms that C2 compiles best.
 *
 * <p>Each loop has a method of its own. C2 does not inline a VarHandle in a branch that was cold
 * when it compiled the method, and may never compile it again: that loop then runs at a tenth of
 * its speed for the life of the JVM.
 */
final class Xor {
  private Xor() {}

  /** Writes a XOR b. C2 vectorises a loop over several arrays only at one common index. */
  static void apply(byte[] a, int aAt, byte[] b, int bAt, byte[] out, int outAt, int length) {
    int whole = length & -Long.BYTES;
    if (b == out && aAt == outAt && bAt == outAt) {
      into(a, out, outAt, outAt + whole);
    } else {
      shifted(a, aAt, b, bAt, out, outAt, whole);
    }
    bytes(a, aAt + whole, b, bAt + whole, out, outAt + whole, length - whole);
  }

  private static void into(byte[] in, byte[] out, int from, int to) {
    for (int i = from; i < to; i += Long.BYTES) {
      Longs.set(out, i, Longs.get(out, i) ^ Longs.get(in, i));
    }
  }

  private static void shifted(
      byte[] a, int aAt, byte[] b, int bAt, byte[] out, int outAt, int length) {
    for (int i = 0; i < length; i += Long.BYTES) {
      Longs.set(out, outAt + i, Longs.get(a, aAt + i) ^ Longs.get(b, bAt + i));
    }
  }

  private static void bytes(
      byte[] a, int aAt, byte[] b, int bAt, byte[] out, int outAt, int length) {
    for (int i = 0; i < length; i++) {
      out[outAt + i] = (byte) (a[aAt + i] ^ b[bAt + i]);
    }
  }
}
