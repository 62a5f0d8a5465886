package dev.oca.bench;

import java.util.Arrays;
import java.util.concurrent.Callable;

/**
 * Two contenders' times, taken in short turns so that a slow spell of the machine falls on both.
 *
 * @param ours the median of OCA's nanoseconds for one operation
 * @param ratio the median, over the turns, of the peer's time divided by OCA's
 * @param low the first quartile of that ratio
 */
record Turns(double ours, double theirs, double ratio, double low, double high) {
  private static final long TURN_NANOS = 10_000_000;
  static final long WARM_UP_NANOS = 3_000_000_000L;
  private static final int TURNS = 61;

  /** Keeps the compiler from dropping the work. */
  static volatile long sink;

  static Turns of(Work ours, Work theirs) throws Exception {
    int ourTimes = 1;
    int theirTimes = 1;
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
      ourTimes = timesPerTurn(ours, ourTimes);
      theirTimes = timesPerTurn(theirs, theirTimes);
    }
    int a = ourTimes;
    int b = theirTimes;
    return of(TURNS, () -> nanos(ours, a), () -> nanos(theirs, b));
  }

  /** Takes turns of two things that each return their own time. They go first in turn too. */
  static Turns of(int turns, Callable<Double> ours, Callable<Double> theirs) throws Exception {
    double[] a = new double[turns];
    double[] b = new double[turns];
    double[] ratios = new double[turns];
    for (int i = 0; i < turns; i++) {
      if (i % 2 == 0) {
        a[i] = ours.call();
        b[i] = theirs.call();
      } else {
        b[i] = theirs.call();
        a[i] = ours.call();
      }
      ratios[i] = b[i] / a[i];
    }
    return new Turns(
        quartile(a, 2),
        quartile(b, 2),
        quartile(ratios, 2),
        quartile(ratios, 1),
        quartile(ratios, 3));
  }

  /** Returns the median nanoseconds of one operation, for a peer that must be in another JVM. */
  static double alone(Work work) throws Exception {
    Callable<Double> turn = warmed(work, WARM_UP_NANOS);
    double[] nanos = new double[TURNS / 2];
    for (int i = 0; i < nanos.length; i++) {
      nanos[i] = turn.call();
    }
    return quartile(nanos, 2);
  }

  /** Runs the work for so long, and returns what times one turn of it. */
  static Callable<Double> warmed(Work work, long warmUpNanos) throws Exception {
    int times = 1;
    for (long start = System.nanoTime(); System.nanoTime() - start < warmUpNanos; ) {
      times = timesPerTurn(work, times);
    }
    int settled = times;
    return () -> nanos(work, settled);
  }

  private static int timesPerTurn(Work work, int times) throws Exception {
    return (int) Math.max(1, Math.min(4.0 * times, TURN_NANOS / nanos(work, times)));
  }

  static double nanos(Work work, int times) throws Exception {
    long start = System.nanoTime();
    sink = work.repeat(times);
    return (double) (System.nanoTime() - start) / times;
  }

  static double quartile(double[] values, int which) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[(int) Math.round((sorted.length - 1) * which / 4.0)];
  }

  String encode() {
    return ours + " " + theirs + " " + ratio + " " + low + " " + high;
  }

  static Turns decode(String line) {
    double[] v = Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    return new Turns(v[0], v[1], v[2], v[3], v[4]);
  }
}
