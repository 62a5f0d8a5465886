package dev.oca.support.notation;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A product of powers of variables, which count from 0. Immutable. */
public final class Monomial implements Comparable<Monomial> {
  static final Monomial ONE = new Monomial(new int[0]);

  /** Each is a variable in the high 16 bits and its exponent in the low, in ascending order. */
  private final int[] powers;

  private Monomial(int[] powers) {
    this.powers = powers;
  }

  static Monomial of(int variable) {
    return new Monomial(new int[] {variable << 16 | 1});
  }

  int variables() {
    return powers.length;
  }

  /** The highest variable, or -1 if there is none. */
  int lastVariable() {
    return powers.length == 0 ? -1 : powers[powers.length - 1] >> 16;
  }

  /** Returns the sum of the exponents. */
  public int degree() {
    return Arrays.stream(powers).map(power -> power & 0xffff).sum();
  }

  /** Returns the variables in ascending order, each as often as its exponent says. */
  public int[] factors() {
    return Arrays.stream(powers)
        .flatMap(power -> IntStream.range(0, power & 0xffff).map(time -> power >> 16))
        .toArray();
  }

  /** Multiplies, and passes each sum of two exponents through {@code reduce}. */
  Monomial times(Monomial other, IntUnaryOperator reduce) {
    int[] all = Arrays.copyOf(powers, powers.length + other.powers.length);
    System.arraycopy(other.powers, 0, all, powers.length, other.powers.length);
    Arrays.sort(all);
    int count = 0;
    for (int power : all) {
      if (count > 0 && all[count - 1] >> 16 == power >> 16) {
        all[count - 1] = (power & ~0xffff) | reduce.applyAsInt((all[count - 1] + power) & 0xffff);
      } else {
        all[count++] = power;
      }
    }
    return new Monomial(Arrays.copyOf(all, count));
  }

  @Override
  public int compareTo(Monomial other) {
    return Arrays.compare(powers, other.powers);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that && Arrays.equals(powers, that.powers);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(powers);
  }
}
