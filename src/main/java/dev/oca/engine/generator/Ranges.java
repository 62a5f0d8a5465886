package dev.oca.engine.generator;

import java.util.function.DoubleUnaryOperator;

/**
 * Scales a number from 0 up to 1 into a range: origin + u · (bound - origin), in halves if that
 * difference overflows, and always below the bound.
 *
 * <p>These are the values of JDK 25. JDK 17 agrees, except that it refuses a range that overflows,
 * and can pass a bound that is not positive.
 */
public final class Ranges {
  private Ranges() {}

  public static void check(double origin, double bound) {
    if (!(Double.isFinite(origin) && Double.isFinite(bound) && origin < bound)) {
      throw new IllegalArgumentException(
          "the range from " + origin + " to " + bound + " must be finite and not empty");
    }
  }

  public static double scale(double unit, double origin, double bound) {
    double value =
        Double.isFinite(bound - origin)
            ? origin + unit * (bound - origin)
            : (origin / 2 + unit * (bound / 2 - origin / 2)) * 2;
    return value < bound ? value : Math.nextDown(bound);
  }

  public static float scale(float unit, float origin, float bound) {
    float value =
        Float.isFinite(bound - origin)
            ? origin + unit * (bound - origin)
            : (origin / 2 + unit * (bound / 2 - origin / 2)) * 2;
    return value < bound ? value : Math.nextDown(bound);
  }

  /** Checks the range, and returns the scaling for a stream. */
  public static DoubleUnaryOperator scaling(double origin, double bound) {
    check(origin, bound);
    return new DoubleUnaryOperator() {
      @Override
      public double applyAsDouble(double unit) {
        return scale(unit, origin, bound);
      }
    };
  }
}
