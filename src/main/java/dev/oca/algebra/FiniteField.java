package dev.oca.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The field with q = p^k elements, for q up to 256. There is one instance for each q.
 *
 * <pre>{@code
 * FiniteField f4 = FiniteField.of(4);
 * assert f4.add(2, 3) == 1;
 * assert f4.multiply(2, 2) == 3; // not arithmetic modulo 4, since 4 is no prime
 * assert f4.inverse(2) == 3;
 * }</pre>
 *
 * <p>Elements are the integers 0 to q - 1. The base-p digits of one are its coefficients as a
 * polynomial in a root of the modulus, which is the smallest monic primitive polynomial of degree
 * k, compared as integers in base p. For a prime q that is arithmetic modulo q.
 */
public final class FiniteField {
  private static final int MAX_SIZE = 256;
  private static final Map<Integer, FiniteField> FIELDS = new ConcurrentHashMap<>();

  /** The field with two elements. */
  public static final FiniteField BINARY = of(2);

  private final int size;
  private final int characteristic;
  private final int[][] sums;
  private final int[][] products;
  private final int[] inverses;

  private FiniteField(int size, int characteristic) {
    this.size = size;
    this.characteristic = characteristic;
    sums = new int[size][size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        // The higher digits are a smaller sum, which is already in the table.
        sums[a][b] =
            (a + b) % characteristic
                + characteristic * sums[a / characteristic][b / characteristic];
      }
    }
    int[] powers = generatorPowers();
    products = new int[size][size];
    inverses = new int[size];
    for (int i = 0; i < powers.length; i++) {
      inverses[powers[i]] = powers[(powers.length - i) % powers.length];
      for (int j = 0; j < powers.length; j++) {
        products[powers[i]][powers[j]] = powers[(i + j) % powers.length];
      }
    }
  }

  /**
   * Returns the field with {@code size} elements.
   *
   * @throws IllegalArgumentException unless the size is a prime power from 2 to 256
   */
  public static FiniteField of(int size) {
    if (size >= 2 && size <= MAX_SIZE) {
      int prime = smallestFactor(size);
      int rest = size;
      while (rest % prime == 0) {
        rest /= prime;
      }
      if (rest == 1) {
        return FIELDS.computeIfAbsent(size, q -> new FiniteField(q, prime));
      }
    }
    throw new IllegalArgumentException(
        "a field's size is a prime power from 2 to 256, not " + size);
  }

  private static int smallestFactor(int value) {
    int factor = 2;
    while (value % factor != 0) {
      factor++;
    }
    return factor;
  }

  /** Tries each modulus X^k + tail in turn, until X generates every nonzero element. */
  private int[] generatorPowers() {
    int top = size / characteristic;
    for (int tail = 1; ; tail++) {
      int[] powers = new int[size - 1];
      int power = 1;
      int count = 0;
      do {
        powers[count++] = power;
        int overflow = power / top;
        power = power % top * characteristic;
        for (int i = 0; i < (characteristic - overflow) % characteristic; i++) {
          power = sums[power][tail];
        }
      } while (power != 1 && count < powers.length);
      if (power == 1 && count == powers.length) {
        return powers;
      }
    }
  }

  /** Returns q, the number of elements. */
  public int size() {
    return size;
  }

  /** Returns p, the prime of which q is a power. */
  public int characteristic() {
    return characteristic;
  }

  /**
   * Returns a + b.
   *
   * @throws IndexOutOfBoundsException unless both are from 0 to q - 1
   */
  public int add(int a, int b) {
    return sums[index(a)][index(b)];
  }

  /**
   * Returns -a.
   *
   * @throws IndexOutOfBoundsException unless a is from 0 to q - 1
   */
  public int negate(int a) {
    return products[characteristic - 1][index(a)];
  }

  /**
   * Returns the product of a and b.
   *
   * @throws IndexOutOfBoundsException unless both are from 0 to q - 1
   */
  public int multiply(int a, int b) {
    return products[index(a)][index(b)];
  }

  /**
   * Returns 1 / a.
   *
   * @throws ArithmeticException if a is 0
   * @throws IndexOutOfBoundsException unless a is from 0 to q - 1
   */
  public int inverse(int a) {
    if (a == 0) {
      throw new ArithmeticException("0 has no inverse");
    }
    return inverses[index(a)];
  }

  private int index(int value) {
    if (value < 0 || value >= size) {
      throw new ArrayIndexOutOfBoundsException(notAnElement(value));
    }
    return value;
  }

  private String notAnElement(int value) {
    return value + " is not an element of " + this + ", which has 0 to " + (size - 1);
  }

  /**
   * Returns the base-q digits of a number, least significant first.
   *
   * @param length how many digits to return, with zeros above the highest
   * @throws IllegalArgumentException unless the number is from 0 to q^length - 1
   * @throws NegativeArraySizeException if the length is negative
   */
  public int[] digits(BigInteger number, int length) {
    if (length < 0) {
      throw new NegativeArraySizeException("a number has 0 or more digits, not " + length);
    }
    int[] digits = new int[length];
    BigInteger rest = number;
    if (size == 2) {
      Arrays.setAll(digits, i -> number.testBit(i) ? 1 : 0);
      rest = number.shiftRight(length);
    } else {
      for (int i = 0; i < length && rest.signum() > 0; i++) {
        BigInteger[] split = rest.divideAndRemainder(BigInteger.valueOf(size));
        digits[i] = split[1].intValue();
        rest = split[0];
      }
    }
    if (rest.signum() != 0) {
      throw new IllegalArgumentException(
          "the value must be from 0 to " + size + "^" + length + " - 1");
    }
    return digits;
  }

  /**
   * Returns the number with these base-q digits, least significant first.
   *
   * @throws IllegalArgumentException unless each digit is from 0 to q - 1
   */
  public BigInteger number(int... digits) {
    checkElements(digits);
    if (size == 2) {
      byte[] bytes = new byte[digits.length / 8 + 1];
      for (int i = 0; i < digits.length; i++) {
        bytes[bytes.length - 1 - i / 8] |= (byte) (digits[i] << (i % 8));
      }
      return new BigInteger(bytes);
    }
    BigInteger number = BigInteger.ZERO;
    for (int i = digits.length - 1; i >= 0; i--) {
      number = number.multiply(BigInteger.valueOf(size)).add(BigInteger.valueOf(digits[i]));
    }
    return number;
  }

  void checkElements(int... values) {
    for (int value : values) {
      if (value < 0 || value >= size) {
        throw new IllegalArgumentException(notAnElement(value));
      }
    }
  }

  /** Adds {@code scalar} times {@code source} to {@code target} from {@code offset} on. */
  void addMultiple(int[] target, int offset, int scalar, int[] source) {
    if (scalar != 0) {
      int[] scaled = products[scalar];
      for (int i = 0; i < source.length; i++) {
        target[offset + i] = sums[target[offset + i]][scaled[source[i]]];
      }
    }
  }

  @Override
  public String toString() {
    return "F" + size;
  }
}
