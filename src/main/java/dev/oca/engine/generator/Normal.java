package dev.oca.engine.generator;

/**
 * One standard normal value from one long, by the inverse of the distribution function.
 *
 * <p>It is Wichura's algorithm AS 241, PPND16 (Applied Statistics 37, 1988). The specification
 * fixes every operation and their order, so the bits are the same on every JDK and processor.
 */
public final class Normal {
  /** The central formula covers the values of u up to this far from one half. */
  private static final double CENTRE = 0.425;

  /** The far tail starts at e^-25 from either end, so the near tail's formula holds up to here. */
  private static final double SURELY_NEAR = 0.5 - 1e-10;

  private Normal() {}

  public static double of(long bits) {
    return ofOffset(offset(bits));
  }

  /** Returns q = u - 1/2. It is exact, symmetric about 0, and never 0 or a half. */
  public static double offset(long bits) {
    return ((double) (bits >>> 12) + 0.5) * 0x1.0p-52 - 0.5;
  }

  private static double ofOffset(double q) {
    return Math.abs(q) <= CENTRE ? centre(q) : Math.copySign(tail(0.5 - Math.abs(q)), q);
  }

  /**
   * Replaces each {@link #offset} in a range of at most 65,536 with what {@link #of} gives. Each
   * step is a loop of its own with no unpredictable branch, and HotSpot vectorises both formulas.
   */
  public static void replaceOffsets(double[] values, int from, int to) {
    char[] places = new char[to - from];
    double[] offsets = new double[listTails(values, from, places)];
    double[] tails = new double[offsets.length];
    takeLogarithms(values, from, places, offsets, tails);
    applyCentre(values, from, to);
    applyNearTail(tails);
    putTailsBack(values, from, places, offsets, tails);
  }

  /** Stores every place, and counts only those in a tail. The next overwrites any other. */
  private static int listTails(double[] values, int from, char[] places) {
    int count = 0;
    for (int i = 0; i < places.length; i++) {
      places[count] = (char) i;
      count += (int) (Double.doubleToRawLongBits(CENTRE - Math.abs(values[from + i])) >>> 63);
    }
    return count;
  }

  private static void takeLogarithms(
      double[] values, int from, char[] places, double[] offsets, double[] tails) {
    for (int i = 0; i < tails.length; i++) {
      offsets[i] = values[from + places[i]];
      tails[i] = StrictMath.log(0.5 - Math.abs(offsets[i]));
    }
  }

  private static void applyCentre(double[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] = centre(values[i]);
    }
  }

  private static void applyNearTail(double[] tails) {
    for (int i = 0; i < tails.length; i++) {
      tails[i] = near(Math.sqrt(-tails[i]) - 1.6);
    }
  }

  private static void putTailsBack(
      double[] values, int from, char[] places, double[] offsets, double[] tails) {
    for (int i = 0; i < tails.length; i++) {
      double q = offsets[i];
      values[from + places[i]] =
          Math.abs(q) < SURELY_NEAR ? Math.copySign(tails[i], q) : ofOffset(q);
    }
  }

  private static double centre(double q) {
    double r = 0.180625 - q * q;
    return horner(
            r,
            3.3871328727963665,
            133.14166789178438,
            1971.5909503065513,
            13731.69376550946,
            45921.95393154987,
            67265.7709270087,
            33430.57558358813,
            2509.0809287301227)
        * q
        / horner(
            r,
            1.0,
            42.31333070160091,
            687.1870074920579,
            5394.196021424751,
            21213.794301586597,
            39307.89580009271,
            28729.085735721943,
            5226.495278852854);
  }

  private static double tail(double beyond) {
    double t = StrictMath.sqrt(-StrictMath.log(beyond));
    return t <= 5 ? near(t - 1.6) : far(t - 5);
  }

  private static double near(double r) {
    return horner(
            r,
            1.4234371107496835,
            4.630337846156546,
            5.769497221460691,
            3.6478483247632045,
            1.2704582524523684,
            0.2417807251774506,
            0.022723844989269184,
            0.0007745450142783414)
        / horner(
            r,
            1.0,
            2.053191626637759,
            1.6763848301838038,
            0.6897673349851,
            0.14810397642748008,
            0.015198666563616457,
            0.0005475938084995345,
            1.0507500716444169e-9);
  }

  private static double far(double r) {
    return horner(
            r,
            6.657904643501103,
            5.463784911164114,
            1.7848265399172913,
            0.29656057182850487,
            0.026532189526576124,
            0.0012426609473880784,
            2.7115555687434876e-5,
            2.0103343992922881e-7)
        / horner(
            r,
            1.0,
            0.599832206555888,
            0.1369298809227358,
            0.014875361290850615,
            0.0007868691311456133,
            1.8463183175100548e-5,
            1.421511758316446e-7,
            2.0442631033899397e-15);
  }

  /** Takes no array, which would need a static initialiser. */
  private static double horner(
      double r,
      double c0,
      double c1,
      double c2,
      double c3,
      double c4,
      double c5,
      double c6,
      double c7) {
    return ((((((c7 * r + c6) * r + c5) * r + c4) * r + c3) * r + c2) * r + c1) * r + c0;
  }
}
