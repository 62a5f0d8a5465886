package dev.oca.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SortedMap;

/**
 * An immutable polynomial over a finite field. Polynomials are ordered as their integers are.
 *
 * <pre>{@code
 * Polynomial p = Polynomial.parse(FiniteField.BINARY, "1 + x + x^2");
 * assert p.isIrreducible() && p.toHex().equals("0x7");
 * Polynomial square = p.multiply(p);
 * assert square.toString().equals("1+x^2+x^4");
 * assert square.factor().equals(Map.of(p, 2));
 * }</pre>
 */
public final class Polynomial implements Comparable<Polynomial> {
  /** The longest array that every JVM can make. */
  private static final int MAX_COEFFICIENTS = Integer.MAX_VALUE - 8;

  private final FiniteField field;

  /** From the constant term up, with no leading zero. */
  private final int[] coefficients;

  /** Takes the array over. */
  Polynomial(FiniteField field, int[] coefficients) {
    int length = coefficients.length;
    while (length > 0 && coefficients[length - 1] == 0) {
      length--;
    }
    this.field = field;
    this.coefficients =
        length == coefficients.length ? coefficients : Arrays.copyOf(coefficients, length);
  }

  /**
   * Returns the polynomial with these coefficients, from the constant term up.
   *
   * @throws IllegalArgumentException unless each coefficient is from 0 to q - 1
   */
  public static Polynomial of(FiniteField field, int... coefficients) {
    field.checkElements(coefficients);
    return new Polynomial(field, coefficients.clone());
  }

  /**
   * Returns the polynomial whose coefficient k is digit k of the number in base q.
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public static Polynomial fromInteger(FiniteField field, BigInteger number) {
    return new Polynomial(field, field.digits(number, number.bitLength()));
  }

  /**
   * Reads a hex integer such as {@code 0x7}, or terms such as {@code 1 + 2x - X^3} in any order,
   * case or spacing. Parentheses are multiplied out, and like terms add up.
   *
   * @throws IllegalArgumentException if the text is neither, the degree is above 4,096, or the text
   *     is too long to read or to multiply out
   */
  public static Polynomial parse(FiniteField field, String text) {
    return PolynomialText.parse(field, text);
  }

  /**
   * Returns det(X I - M) for a square matrix M, given by rows.
   *
   * @throws IllegalArgumentException unless the matrix is square, with entries from 0 to q - 1
   */
  public static Polynomial characteristic(FiniteField field, int[][] matrix) {
    return new Hessenberg(field, matrix).characteristicPolynomial();
  }

  /** Returns the field of the coefficients. */
  public FiniteField field() {
    return field;
  }

  /** Returns the degree, which is -1 for zero. */
  public int degree() {
    return coefficients.length - 1;
  }

  /**
   * Returns the coefficient of X^k, which is 0 above the degree.
   *
   * @throws IndexOutOfBoundsException if k is negative
   */
  public int coefficient(int k) {
    checkExponent(k, Integer.MAX_VALUE);
    return k < coefficients.length ? coefficients[k] : 0;
  }

  private static void checkExponent(int k, int greatest) {
    if (k < 0 || k > greatest) {
      throw new ArrayIndexOutOfBoundsException(
          "the exponent of X must be from 0 to " + greatest + ", not " + k);
    }
  }

  /** Returns the number of nonzero coefficients. */
  public int terms() {
    return (int) Arrays.stream(coefficients).filter(c -> c != 0).count();
  }

  /** Whether this is the constant 1. */
  public boolean isOne() {
    return degree() == 0 && coefficients[0] == 1;
  }

  /**
   * Returns the sum.
   *
   * @throws IllegalArgumentException if the two are over different fields
   */
  public Polynomial add(Polynomial other) {
    return addMultiple(1, other);
  }

  /**
   * Returns the difference.
   *
   * @throws IllegalArgumentException if the two are over different fields
   */
  public Polynomial subtract(Polynomial other) {
    return addMultiple(field.negate(1), other);
  }

  Polynomial addMultiple(int scalar, Polynomial other) {
    int[] sum = Arrays.copyOf(coefficients, Math.max(coefficients.length, operand(other).length));
    field.addMultiple(sum, 0, scalar, other.coefficients);
    return new Polynomial(field, sum);
  }

  /**
   * Returns the product.
   *
   * @throws IllegalArgumentException if the two are over different fields
   */
  public Polynomial multiply(Polynomial other) {
    int[] product = new int[Math.max(0, degree() + operand(other).length)];
    for (int i = 0; i < coefficients.length; i++) {
      field.addMultiple(product, i, coefficients[i], other.coefficients);
    }
    return new Polynomial(field, product);
  }

  /**
   * Returns the product with X^k.
   *
   * @throws IndexOutOfBoundsException if k is negative, or the degree would pass 2^31 - 10
   */
  public Polynomial shift(int k) {
    checkExponent(k, MAX_COEFFICIENTS - coefficients.length);
    int[] shifted = new int[coefficients.length + k];
    System.arraycopy(coefficients, 0, shifted, k, coefficients.length);
    return new Polynomial(field, shifted);
  }

  /**
   * Returns the quotient of division with remainder.
   *
   * @throws ArithmeticException if the divisor is zero
   * @throws IllegalArgumentException if the two are over different fields
   */
  public Polynomial divide(Polynomial divisor) {
    int[] quotient = new int[coefficients.length];
    reduce(divisor, quotient);
    return new Polynomial(field, quotient);
  }

  /**
   * Returns the remainder.
   *
   * @throws ArithmeticException if the divisor is zero
   * @throws IllegalArgumentException if the two are over different fields
   */
  public Polynomial mod(Polynomial divisor) {
    return new Polynomial(field, reduce(divisor, new int[coefficients.length]));
  }

  private int[] reduce(Polynomial divisor, int[] quotient) {
    int degree = operand(divisor).length - 1;
    if (degree < 0) {
      throw new ArithmeticException("division by the zero polynomial");
    }
    int scale = field.inverse(divisor.coefficients[degree]);
    int[] rest = coefficients.clone();
    for (int i = degree() - degree; i >= 0; i--) {
      quotient[i] = field.multiply(rest[i + degree], scale);
      field.addMultiple(rest, i, field.negate(quotient[i]), divisor.coefficients);
    }
    return rest;
  }

  /**
   * Returns the monic greatest common divisor, or zero if both are zero.
   *
   * @throws IllegalArgumentException if {@code other} is over another field, and is not zero
   */
  public Polynomial gcd(Polynomial other) {
    Polynomial a = this;
    Polynomial b = other;
    while (b.degree() >= 0) {
      Polynomial rest = a.mod(b);
      a = b;
      b = rest;
    }
    return a.monic();
  }

  Polynomial monic() {
    return degree() < 0 ? this : multiply(of(field, field.inverse(coefficients[degree()])));
  }

  /**
   * Returns this to a power of either sign, modulo a polynomial of degree 1 or more.
   *
   * @throws ArithmeticException if the modulus is a constant, or if the exponent is negative and
   *     this has no inverse
   * @throws IllegalArgumentException if the two are over different fields
   */
  public Polynomial modPow(BigInteger exponent, Polynomial modulus) {
    if (modulus.degree() < 1) {
      throw new ArithmeticException("a modulus has degree 1 or more");
    }
    Polynomial base = exponent.signum() < 0 ? modInverse(modulus) : mod(modulus);
    BigInteger magnitude = exponent.abs();
    if (field.size() == 2) {
      return new BinaryRing(modulus).power(base, magnitude);
    }
    Polynomial power = of(field, 1);
    for (int bit = magnitude.bitLength() - 1; bit >= 0; bit--) {
      power = power.multiply(power).mod(modulus);
      if (magnitude.testBit(bit)) {
        power = base.multiply(power).mod(modulus);
      }
    }
    return power;
  }

  /** The extended Euclidean algorithm. Invariant: a = u this and b = v this, modulo the modulus. */
  private Polynomial modInverse(Polynomial modulus) {
    Polynomial a = modulus;
    Polynomial b = mod(modulus);
    Polynomial u = of(field);
    Polynomial v = of(field, 1);
    while (b.degree() > 0) {
      Polynomial quotient = a.divide(b);
      Polynomial nextB = a.subtract(quotient.multiply(b));
      Polynomial nextV = u.subtract(quotient.multiply(v));
      a = b;
      b = nextB;
      u = v;
      v = nextV;
    }
    if (b.degree() < 0) {
      throw new ArithmeticException("no inverse: the modulus shares the factor " + a.monic());
    }
    return v.divide(b);
  }

  /** Whether this has degree 1 or more and no proper factor. */
  public boolean isIrreducible() {
    return degree() >= 1
        && (field.size() == 2 ? new BinaryRing(this).isField() : Factoring.isIrreducible(this));
  }

  /**
   * Returns the monic irreducible factors with their multiplicities, in an unmodifiable map.
   *
   * @throws ArithmeticException if this is zero
   */
  public SortedMap<Polynomial, Integer> factor() {
    return Factoring.factor(this);
  }

  /** Returns the integer whose base-q digits are the coefficients. */
  public BigInteger toInteger() {
    return field.number(coefficients);
  }

  /** Returns {@link #toInteger} in hex, as {@code 0x7}. */
  public String toHex() {
    return "0x" + toInteger().toString(16);
  }

  /** Returns the terms from the constant up, as {@code 1+x+x^2}. */
  @Override
  public String toString() {
    return PolynomialText.format(this);
  }

  @Override
  public int compareTo(Polynomial other) {
    int byField = Integer.compare(field.size(), other.field.size());
    return byField != 0 ? byField : toInteger().compareTo(other.toInteger());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Polynomial that
        && field == that.field
        && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    return 31 * field.size() + Arrays.hashCode(coefficients);
  }

  private int[] operand(Polynomial other) {
    if (other.field != field) {
      throw new IllegalArgumentException(
          "the polynomials are over different fields, " + field + " and " + other.field);
    }
    return other.coefficients;
  }
}
