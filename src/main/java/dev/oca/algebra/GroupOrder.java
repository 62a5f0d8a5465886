package dev.oca.algebra;

import dev.oca.support.io.Resource;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The prime factors of q^m - 1, the order of the multiplicative group of the field with q^m
 * elements.
 *
 * <p>The number splits into cyclotomic values, and each of those by trial division, stored hints
 * and a bounded run of Pollard's rho method. Factors are confirmed by division, and by the JDK's
 * primality test with an error below 2^-100.
 */
public final class GroupOrder {
  private static final int MAX_DEGREE = 512;
  private static final int CERTAINTY_BITS = 100;
  private static final int TRIAL_LIMIT = 1 << 10;

  /** Steps of the rho method times the bits of the number: under a second at any length. */
  private static final int RHO_BUDGET = 1 << 25;

  private static final int RHO_STEPS_PER_GCD = 64;

  private static final Map<List<Integer>, Optional<SortedMap<BigInteger, Integer>>> KNOWN =
      new ConcurrentHashMap<>();

  private GroupOrder() {}

  /**
   * Returns q^m - 1.
   *
   * @param degree m
   * @throws ArithmeticException if the degree is negative
   */
  public static BigInteger of(FiniteField field, int degree) {
    return BigInteger.valueOf(field.size()).pow(degree).subtract(BigInteger.ONE);
  }

  /**
   * Returns the primes of q^m - 1 with their exponents, in an unmodifiable map.
   *
   * @param degree m
   * @throws IllegalArgumentException unless the degree is from 1 to 512
   * @throws OutOfReachException if the bounded search leaves a composite part unsplit
   */
  public static SortedMap<BigInteger, Integer> factors(FiniteField field, int degree) {
    if (degree < 1 || degree > MAX_DEGREE) {
      throw new IllegalArgumentException("the degree is from 1 to 512, not " + degree);
    }
    return KNOWN
        .computeIfAbsent(List.of(field.size(), degree), key -> compute(field, degree))
        .orElseThrow(
            () ->
                new OutOfReachException(
                    "the factors of " + field.size() + "^" + degree + " - 1 are out of reach"));
  }

  private static Optional<SortedMap<BigInteger, Integer>> compute(FiniteField field, int degree) {
    int exponent = 0;
    for (int rest = field.size(); rest > 1; rest /= field.characteristic()) {
      exponent += degree;
    }
    SortedMap<BigInteger, Integer> primes = new TreeMap<>();
    Map<Integer, BigInteger> cyclotomic = new HashMap<>();
    for (int k = 1; k <= exponent; k++) {
      if (exponent % k != 0) {
        continue;
      }
      BigInteger value = of(FiniteField.of(field.characteristic()), k);
      for (Map.Entry<Integer, BigInteger> smaller : cyclotomic.entrySet()) {
        if (k % smaller.getKey() == 0) {
          value = value.divide(smaller.getValue());
        }
      }
      cyclotomic.put(k, value);
      for (int trial = 2; trial < TRIAL_LIMIT; trial++) {
        value = divideOut(value, BigInteger.valueOf(trial), primes);
      }
      if (field.characteristic() == 2 && value.bitLength() > 24) {
        for (BigInteger hint : hints(k)) {
          value = hint.isProbablePrime(CERTAINTY_BITS) ? divideOut(value, hint, primes) : value;
        }
      }
      if (!split(value, primes)) {
        return Optional.empty();
      }
    }
    return Optional.of(Collections.unmodifiableSortedMap(primes));
  }

  private static BigInteger divideOut(
      BigInteger value, BigInteger prime, Map<BigInteger, Integer> primes) {
    BigInteger rest = value;
    while (rest.mod(prime).signum() == 0) {
      rest = rest.divide(prime);
      primes.merge(prime, 1, Integer::sum);
    }
    return rest;
  }

  private static boolean split(BigInteger value, Map<BigInteger, Integer> primes) {
    if (value.equals(BigInteger.ONE)) {
      return true;
    }
    if (value.isProbablePrime(CERTAINTY_BITS)) {
      primes.merge(value, 1, Integer::sum);
      return true;
    }
    // A run can meet every factor at once. Then it is repeated with another map, a step at a time.
    BigInteger part = rho(value, 1, RHO_STEPS_PER_GCD);
    for (int shift = 2; part.equals(value); shift++) {
      part = rho(value, shift, 1);
    }
    return !part.equals(BigInteger.ONE) && split(part, primes) && split(value.divide(part), primes);
  }

  /** Returns a divisor, with Brent's cycle finding, or 1 when the budget is spent. */
  private static BigInteger rho(BigInteger value, int shift, int stepsPerGcd) {
    BigInteger x = BigInteger.TWO;
    BigInteger saved = x;
    BigInteger product = BigInteger.ONE;
    for (int step = 1; step <= RHO_BUDGET / Math.max(64, value.bitLength()); step++) {
      x = x.multiply(x).add(BigInteger.valueOf(shift)).mod(value);
      product = product.multiply(x.subtract(saved)).mod(value);
      if (step % stepsPerGcd == 0 && !product.gcd(value).equals(BigInteger.ONE)) {
        return product.gcd(value);
      }
      if (Integer.bitCount(step) == 1) {
        saved = x;
      }
    }
    return BigInteger.ONE;
  }

  /** Read on first use. Each line is an index k and a prime factor of the k-th cyclotomic value. */
  private static final class Hints {
    static final List<String> LINES = Resource.lines(GroupOrder.class, "large-primes.txt");
  }

  private static List<BigInteger> hints(int k) {
    String prefix = k + " ";
    return Hints.LINES.stream()
        .filter(line -> line.startsWith(prefix))
        .map(line -> new BigInteger(line.substring(prefix.length())))
        .toList();
  }
}
