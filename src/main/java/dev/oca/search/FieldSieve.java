package dev.oca.search;

import dev.oca.algebra.FiniteField;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * For one f, marks each g for which r = X^n f - g has a factor other than X, over any field.
 *
 * <p>An irreducible p divides r when g = X^n f modulo p, and the solutions differ by multiples of
 * p. A polynomial is its integer in base q. For sums it is packed, with a third of its digits in
 * each of three bytes, so that the table of sums is small enough to stay in the cache.
 */
final class FieldSieve {
  private final FiniteField field;
  private final int q;

  /** q^(n+1), the number of polynomials of degree up to n. */
  private final int size;

  /** The number of values of one third: at most 256 in any census. */
  private final int third;

  private final byte[] sums = new byte[1 << 16];

  /** For each monic irreducible p of degree 1 to n but X, each c X^k p up to degree n, packed. */
  private final int[][] multiples;

  /** For each k, coefficient c and prime, the residue of c X^(n+k), packed. */
  private final int[][][] residues;

  FieldSieve(FiniteField field, int n) {
    this.field = field;
    q = field.size();
    size = (int) Math.pow(q, n + 1);
    third = (int) Math.pow(q, n / 3 + 1);
    if (third > 256) {
      throw new IllegalArgumentException("no sieve over " + field + " for degree " + n);
    }
    for (int a = 0; a < third; a++) {
      for (int b = 0; b < third; b++) {
        sums[a << 8 | b] = (byte) (field.add(a % q, b % q) + q * sum(a / q, b / q));
      }
    }
    multiples = multiplesOfPrimes();
    residues = new int[n + 1][q][multiples.length];
    for (int i = 0; i < multiples.length; i++) {
      int lead = leadingPower(unpack(multiples[i][0]));
      for (int exponent = 0, power = 1; exponent <= 2 * n; exponent++) {
        for (int c = 1; exponent >= n && c < q; c++) {
          residues[exponent - n][c][i] = pack(scale(power, c));
        }
        power *= q;
        if (power >= lead) {
          power = unpack(add(pack(power), multiples[i][field.negate(power / lead) - 1]));
        }
      }
    }
  }

  private int[][] multiplesOfPrimes() {
    Marks composites = new Marks();
    List<int[]> primes = new ArrayList<>();
    for (int p = q + 1; p < size; p++) {
      if (p % q != 0 && !composites.marked[p] && p / leadingPower(p) == 1) {
        IntStream.Builder packed = IntStream.builder();
        for (int shifted = p; shifted < size; shifted *= q) {
          for (int c = 1; c < q; c++) {
            packed.add(pack(scale(shifted, c)));
          }
        }
        int[] ofPrime = packed.build().toArray();
        primes.add(ofPrime);
        composites.markCoset(0, ofPrime);
      }
    }
    return primes.toArray(int[][]::new);
  }

  /** Returns true at the integer of each such g. */
  boolean[] mark(int f) {
    int[] residue = new int[multiples.length];
    for (int k = 0, rest = f; rest != 0; k++, rest /= q) {
      if (rest % q != 0) {
        int[] term = residues[k][rest % q];
        for (int i = 0; i < residue.length; i++) {
          residue[i] = add(residue[i], term[i]);
        }
      }
    }
    Marks marks = new Marks();
    for (int i = 0; i < multiples.length; i++) {
      marks.markCoset(residue[i], multiples[i]);
    }
    return marks.marked;
  }

  private final class Marks {
    final boolean[] marked = new boolean[size];
    private final int[] solutions = new int[size / q];

    /** Each shift of the prime multiplies the solutions found so far by q. */
    void markCoset(int residue, int[] ofPrime) {
      solutions[0] = residue;
      marked[unpack(residue)] = true;
      for (int at = 0, known = 1; at < ofPrime.length; known *= q) {
        for (int c = 1; c < q; c++) {
          markSums(ofPrime[at++], known, c * known);
        }
      }
    }

    private void markSums(int multiple, int known, int to) {
      for (int i = 0; i < known; i++) {
        int solution = add(multiple, solutions[i]);
        solutions[to + i] = solution;
        marked[unpack(solution)] = true;
      }
    }
  }

  private int add(int a, int b) {
    return sum(a >> 16, b >> 16) << 16 | sum(a >> 8, b >> 8) << 8 | sum(a, b);
  }

  private int sum(int a, int b) {
    return sums[(a & 0xff) << 8 | (b & 0xff)] & 0xff;
  }

  private int pack(int polynomial) {
    return (polynomial / third / third) << 16
        | (polynomial / third % third) << 8
        | (polynomial % third);
  }

  private int unpack(int packed) {
    return ((packed >> 16) * third + ((packed >> 8) & 0xff)) * third + (packed & 0xff);
  }

  private int scale(int polynomial, int scalar) {
    return polynomial == 0
        ? 0
        : field.multiply(polynomial % q, scalar) + q * scale(polynomial / q, scalar);
  }

  private int leadingPower(int polynomial) {
    return polynomial < q ? 1 : q * leadingPower(polynomial / q);
  }
}
