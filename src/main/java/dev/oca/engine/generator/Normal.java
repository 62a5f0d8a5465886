package dev.oca.engine.generator;

/**
 * One standard normal value from one long, by the inverse of the distribution function.
 *
 * <p>It is Wichura's algorithm AS 241, PPND16 (Applied Statistics 37, 1988). The specification
 * fixes every operation and their order, so the bits are the same on every JDK and processor.
 */
public final class Normal {
  private Normal() {}

  public static double of(long bits) {
    // Exact, symmetric about one half, and never 0 or 1.
    double u = ((double) (bits >>> 12) + 0.5) * 0x1.0p-52;
    double q = u - 0.5;
    return Math.abs(q) <= 0.425 ? centre(q) : Math.copySign(tail(Math.min(u, 1 - u)), q);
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
