package dev.oca.reference;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Normal values as docs/specification.md gives them, with the coefficients read from its table. */
public final class NormalVectors {
  private static final byte[] SEED = {1};

  /** From degree 0 up, with the columns A to F. */
  private static final List<String[]> TABLE = table();

  private NormalVectors() {}

  private static List<String[]> table() {
    try {
      return Files.readAllLines(Path.of("docs/specification.md")).stream()
          .filter(line -> line.matches("\\| \\d( \\| [\\d.e-]+){6} \\|"))
          .map(line -> line.split("\\|", -1))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double at(char polynomial, double r) {
    double sum = 0;
    for (int degree = 7; degree >= 0; degree--) {
      sum = sum * r + Double.parseDouble(TABLE.get(degree)[2 + polynomial - 'A']);
    }
    return sum;
  }

  public static double normal(long x) {
    double u =
        (new BigInteger(Long.toUnsignedString(x)).shiftRight(12).doubleValue() + 0.5) / 0x1p52;
    double q = u - 0.5;
    if (Math.abs(q) <= 0.425) {
      double r = 0.180625 - q * q;
      return (at('A', r) * q) / at('B', r);
    }
    double t = StrictMath.sqrt(-StrictMath.log(q < 0 ? u : 1 - u));
    double z = t <= 5 ? at('C', t - 1.6) / at('D', t - 1.6) : at('E', t - 5) / at('F', t - 5);
    return q < 0 ? -z : z;
  }

  /** The long whose u is about this. */
  public static long near(double u) {
    return (long) (u * 0x1p52) << 12;
  }

  static VectorSet build() {
    VectorSet set = new VectorSet("OCA-Normal", "Normal values, as big-endian IEEE 754 doubles.");
    given(set, "the two ends", 0, -1);
    given(set, "either side of one half", Long.MAX_VALUE, Long.MIN_VALUE);
    given(set, "the low 12 bits are not used", 0x1234_5678_9abc_d000L, 0x1234_5678_9abc_dfffL);
    for (double u : new double[] {0.075, StrictMath.exp(-25)}) {
      long x = near(u);
      String border = u == 0.075 ? "the centre and the near tail" : "the near and the far tail";
      given(set, "the border of " + border, x - 4096, x, x + 4096, ~(x - 4096), ~x, ~(x + 4096));
    }
    given(
        set,
        "u is 10^-3, 10^-6, 10^-9 and 10^-12",
        near(1e-3),
        near(1e-6),
        near(1e-9),
        near(1e-12));
    drawn(set, "the first 32 of a substream", 0, 32);
    drawn(set, "the last of a substream", (1L << 49) - 1, 1);
    return set;
  }

  private static byte[] normals(long[] longs) {
    ByteBuffer out = ByteBuffer.allocate(8 * longs.length);
    for (long x : longs) {
      out.putDouble(normal(x));
    }
    return out.array();
  }

  private static void given(VectorSet set, String comment, long... longs) {
    ByteBuffer in = ByteBuffer.allocate(8 * longs.length);
    in.asLongBuffer().put(longs);
    set.add(comment, "EdgeCase", true, "longs", in.array(), "normals", normals(longs));
  }

  private static void drawn(VectorSet set, String comment, long position, int count) {
    long[] longs = new long[count];
    ByteBuffer.wrap(Reference.substream(SEED, 7, position, 8 * count))
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer()
        .get(longs);
    set.add(
        comment,
        "Normal",
        true,
        "seed",
        SEED,
        "index",
        "7",
        "position",
        position,
        "normals",
        normals(longs));
  }
}
