package dev.oca.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * For one f, marks each g for which r = X^n f + g is reducible over F2.
 *
 * <p>With u and v the middle coefficients of g and f, r = 1 + X u + X^(n+1) v + X^2n. An
 * irreducible p other than X divides r when u = 1/X + X^(2n-1) + X^n v modulo p. That residue is
 * linear in v, and the other solutions differ from it by multiples of p. Polynomials are ints.
 */
final class IrreducibleSieve {
  private final int n;

  /** The irreducibles of degree 1 to n, without X. */
  private final int[] primes;

  /** For each prime, the residue when v = 0. */
  private final int[] constants;

  /** For each bit b of v and each prime, X^(n+b). */
  private final int[][] shifts;

  IrreducibleSieve(int n) {
    this.n = n;
    primes = irreducibles(n);
    constants = new int[primes.length];
    shifts = new int[n - 1][primes.length];
    for (int i = 0; i < primes.length; i++) {
      int prime = primes[i];
      int power = 1;
      for (int exponent = 0; exponent < 2 * n - 1; exponent++) {
        if (exponent >= n) {
          shifts[exponent - n][i] = power;
        }
        power = Math.min(power << 1, (power << 1) ^ prime);
      }
      constants[i] = (prime >> 1) ^ power;
    }
  }

  /** Returns 1 at each u whose r is reducible, and 0 at the others. */
  byte[] mark(int v) {
    int[] residues = constants.clone();
    for (int rest = v; rest != 0; rest &= rest - 1) {
      int[] shift = shifts[Integer.numberOfTrailingZeros(rest)];
      for (int i = 0; i < residues.length; i++) {
        residues[i] ^= shift[i];
      }
    }
    // Residues modulo a prime of degree n may have one bit too many. Those land in a spare half.
    byte[] reducible = new byte[1 << n];
    for (int i = 0; i < primes.length; i++) {
      markCoset(reducible, residues[i], primes[i], n - 1);
    }
    return Arrays.copyOf(reducible, 1 << (n - 1));
  }

  /** Marks the residue plus each multiple of the prime below degree {@code bits}, in Gray order. */
  private static void markCoset(byte[] marks, int residue, int prime, int bits) {
    int count = 1 << Math.max(0, bits - degree(prime));
    int at = residue;
    marks[at] = 1;
    for (int i = 1; i < count; i++) {
      at ^= prime * (i & -i);
      marks[at] = 1;
    }
  }

  private static int[] irreducibles(int maxDegree) {
    byte[] multiples = new byte[2 << maxDegree];
    IntStream.Builder found = IntStream.builder();
    for (int candidate = 3; candidate < multiples.length; candidate += 2) {
      if (multiples[candidate] == 0) {
        found.add(candidate);
        markCoset(multiples, 0, candidate, maxDegree + 1);
      }
    }
    return found.build().toArray();
  }

  private static int degree(int polynomial) {
    return 31 - Integer.numberOfLeadingZeros(polynomial);
  }
}
