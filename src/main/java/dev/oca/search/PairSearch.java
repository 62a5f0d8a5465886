package dev.oca.search;

import dev.oca.algebra.FiniteField;
import dev.oca.algebra.GroupOrder;
import dev.oca.algebra.OutOfReachException;
import dev.oca.algebra.Polynomial;
import dev.oca.automata.LinearPair;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Finds linear pairs of maximal period.
 *
 * <pre>{@code
 * PairSearch search = new PairSearch(FiniteField.BINARY, 17, 42);
 * LinearPair fewTerms = search.sparse().findFirst().orElseThrow();
 * assert fewTerms.order().longValue() == (1L << 32) - 1;
 * List<LinearPair> three = search.any().limit(3).toList();
 * }</pre>
 *
 * <p>Each pair is proved by {@link LinearPair#isMaximal}, and none is repeated. The same arguments
 * give the same pairs. The streams are lazy: use {@code limit} or {@code findFirst}.
 */
public final class PairSearch {
  private final FiniteField field;
  private final int diameter;
  private final long seed;

  /**
   * Prepares a search.
   *
   * @param seed any value; it chooses the order in which pairs are tried
   * @throws IllegalArgumentException unless the diameter is from 2 to 257
   * @throws OutOfReachException if the factors of q^2n - 1 cannot be found, since a proof needs
   *     them
   */
  public PairSearch(FiniteField field, int diameter, long seed) {
    if (diameter < 2 || diameter > 257) {
      throw new IllegalArgumentException(
          "a search takes a diameter from 2 to 257, not " + diameter);
    }
    GroupOrder.factors(field, 2 * (diameter - 1));
    this.field = field;
    this.diameter = diameter;
    this.seed = seed;
  }

  /** Returns every maximal pair, in an order that the seed chooses. */
  public Stream<LinearPair> any() {
    LinearRules rules = new LinearRules(field, diameter);
    BigInteger count = rules.count();
    return shuffled(count.pow(2))
        .map(i -> LinearPair.of(rules.get(i.divide(count)), rules.get(i.mod(count))))
        .filter(LinearPair::isMaximal);
  }

  /**
   * Returns maximal pairs with few terms, the fewest first. It tries up to 200 d pairs with each
   * number of terms, so a sparser pair than the first may exist.
   */
  public Stream<LinearPair> sparse() {
    int places = 2 * (diameter - 2);
    long tries = 200L * diameter;
    // With no middle term, f lies in a subfield. Over F2, an even number lets X + 1 divide r.
    return IntStream.rangeClosed(Math.min(1, places), places)
        .filter(weight -> field.size() > 2 || weight % 2 == 1)
        .boxed()
        .flatMap(
            weight ->
                shuffled(countWithWeight(weight)).limit(tries).map(i -> withWeight(weight, i)))
        .filter(LinearPair::isMaximal);
  }

  /**
   * Returns every maximal pair with this many nonzero middle coefficients, as a parallel stream.
   */
  Stream<LinearPair> allWithWeight(int weight) {
    return LongStream.range(0, countWithWeight(weight).longValueExact())
        .parallel()
        .mapToObj(i -> withWeight(weight, BigInteger.valueOf(i)))
        .filter(LinearPair::isMaximal);
  }

  private BigInteger countWithWeight(int weight) {
    return binomial(2 * (diameter - 2), weight)
        .multiply(BigInteger.valueOf(field.size() - 1L).pow(weight + 4));
  }

  /** The pair with this number among those with {@code weight} nonzero middle coefficients. */
  private LinearPair withWeight(int weight, BigInteger number) {
    int middle = diameter - 2;
    BigInteger[] scalarsAndPlaces = number.divideAndRemainder(binomial(2 * middle, weight));
    int[] both = new int[2 * diameter];
    both[0] = both[diameter - 1] = both[diameter] = both[both.length - 1] = 1;
    // The combinatorial number system names the places.
    BigInteger rank = scalarsAndPlaces[1];
    int above = 2 * middle;
    for (int left = weight; left > 0; left--) {
      above = largestPlace(rank, left, above);
      rank = rank.subtract(binomial(above, left));
      both[above < middle ? above + 1 : above + 3] = 1;
    }
    BigInteger scalars = scalarsAndPlaces[0];
    for (int i = 0; i < both.length; i++) {
      if (both[i] != 0) {
        BigInteger[] restAndDigit =
            scalars.divideAndRemainder(BigInteger.valueOf(field.size() - 1L));
        both[i] += restAndDigit[1].intValue();
        scalars = restAndDigit[0];
      }
    }
    return LinearPair.of(
        Polynomial.of(field, Arrays.copyOf(both, diameter)),
        Polynomial.of(field, Arrays.copyOfRange(both, diameter, both.length)));
  }

  /** The largest place below {@code above} whose binomial with k is at most the rank. */
  private static int largestPlace(BigInteger rank, int k, int above) {
    int low = k - 1;
    int high = above - 1;
    while (low < high) {
      int place = (low + high + 1) / 2;
      if (binomial(place, k).compareTo(rank) <= 0) {
        low = place;
      } else {
        high = place - 1;
      }
    }
    return low;
  }

  private static BigInteger binomial(int n, int k) {
    BigInteger result = BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      result = result.multiply(BigInteger.valueOf((long) n - i)).divide(BigInteger.valueOf(i + 1L));
    }
    return result;
  }

  /** Each number below {@code count} once: a random start, and a random stride coprime to it. */
  private Stream<BigInteger> shuffled(BigInteger count) {
    // The algorithm of java.util.Random is specified, so the catalogue is the same on every JDK.
    Random random = new Random(seed);
    BigInteger start = below(count, random);
    BigInteger stride =
        Stream.generate(() -> below(count, random))
            .filter(step -> step.gcd(count).equals(BigInteger.ONE))
            .findFirst()
            .orElseThrow();
    return Stream.iterate(BigInteger.ZERO, i -> i.compareTo(count) < 0, i -> i.add(BigInteger.ONE))
        .map(i -> start.add(i.multiply(stride)).mod(count));
  }

  private static BigInteger below(BigInteger bound, Random random) {
    byte[] bytes = new byte[bound.bitLength() / 8 + 8];
    random.nextBytes(bytes);
    return new BigInteger(1, bytes).mod(bound);
  }
}
