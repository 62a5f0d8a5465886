package dev.oca.search;

import dev.oca.algebra.FiniteField;

/**
 * Linear pairs over F2: a sieve for irreducible r, then a test of f, 64 pairs at a time.
 *
 * <p>A rule's number is its n - 1 middle coefficients. Reversing the cells takes (f, g) to (g*, f*)
 * and keeps the period, so a count tests only the pairs with f at most g*.
 */
final class BinaryEnumeration extends LinearEnumeration {
  private final int n;
  private final IrreducibleSieve sieve;
  private final SlicedPrimitivity.Plan plan;

  BinaryEnumeration(int diameter) {
    super(FiniteField.BINARY, diameter);
    n = diameter - 1;
    sieve = new IrreducibleSieve(n);
    plan = SlicedPrimitivity.plan(2 * n);
  }

  @Override
  public void scan(long number, boolean listing, Tally tally) {
    int f = (int) number;
    byte[] reducible = sieve.mark(f);
    SlicedPrimitivity test = new SlicedPrimitivity(n, plan);
    int[] batch = new int[Long.SIZE];
    int count = 0;
    for (int g = 0; g < reducible.length; g++) {
      // Without a branch, which would be mispredicted at every survivor.
      batch[count] = g;
      count += (reducible[g] ^ 1) & (listing ? 1 : ~(reverse(g) - f) >>> 31);
      if (count == batch.length || (g == reducible.length - 1 && count > 0)) {
        tally(f, batch, test.primitiveLanes(f, batch, count), listing, tally);
        count = 0;
      }
    }
  }

  private void tally(int f, int[] batch, long lanes, boolean listing, Tally tally) {
    for (long rest = lanes; rest != 0; rest &= rest - 1) {
      int g = batch[Long.numberOfTrailingZeros(rest)];
      tally.countMaximal(f, g, listing);
      if (!listing && reverse(g) != f) {
        tally.countMaximal(reverse(g), reverse(f), false);
      }
    }
  }

  private int reverse(int middle) {
    return Integer.reverse(middle) >>> (33 - n);
  }
}
