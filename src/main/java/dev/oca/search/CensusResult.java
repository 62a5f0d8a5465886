package dev.oca.search;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The counts of a census, or one shard's share of them. All count ordered pairs. Only the sum of
 * all shards has a meaning, because symmetry lets one shard count for pairs of another.
 *
 * @param field q, the size of the field
 * @param diameter d, the number of cells that a rule reads
 * @param allRules whether nonlinear rules were covered
 * @param shard this shard's number, from 1
 * @param shards the number of shards; 1 for a whole census
 * @param orthogonal the orthogonal pairs
 * @param maximal those with a cycle of length q^2n - 1
 * @param maximalAscending those with f below g, as polynomials or, for all rules, as Wolfram codes
 * @param maximalNonlinear the maximal pairs with a rule that is not affine
 * @param longestCycles for all rules, how many pairs have each length of longest cycle; empty for
 *     linear rules
 */
public record CensusResult(
    int field,
    int diameter,
    boolean allRules,
    int shard,
    int shards,
    long orthogonal,
    long maximal,
    long maximalAscending,
    long maximalNonlinear,
    SortedMap<Integer, Long> longestCycles) {

  /**
   * Checks the values.
   *
   * @throws IllegalArgumentException if the shard is not from 1 to the number of shards, there are
   *     more than a million, or a count is negative
   */
  public CensusResult {
    Census.checkShard(shard, shards);
    if ((orthogonal | maximal | maximalAscending | maximalNonlinear) < 0
        || longestCycles.values().stream().anyMatch(count -> count < 0)) {
      throw new IllegalArgumentException("a count is negative");
    }
    longestCycles = Collections.unmodifiableSortedMap(new TreeMap<>(longestCycles));
  }

  /**
   * Adds up the shards of one census, given in any order.
   *
   * @throws IllegalArgumentException if the list is empty, or a shard is missing, repeated, or from
   *     another census
   */
  public static CensusResult merge(List<CensusResult> parts) {
    if (parts.isEmpty()) {
      throw new IllegalArgumentException("there are no shards to merge");
    }
    CensusResult first = parts.get(0);
    BitSet seen = new BitSet();
    Tally total = new Tally();
    for (CensusResult part : parts) {
      if (!part.census().equals(first.census())) {
        throw new IllegalArgumentException(
            "mismatched shards: one is of " + first.census() + ", another of " + part.census());
      }
      if (seen.get(part.shard)) {
        throw new IllegalArgumentException(
            "shard " + part.shard + "/" + part.shards + " is repeated");
      }
      seen.set(part.shard);
      total.add(
          part.orthogonal,
          part.maximal,
          part.maximalAscending,
          part.maximalNonlinear,
          part.longestCycles);
    }
    if (parts.size() < first.shards) {
      String missing =
          IntStream.rangeClosed(1, first.shards)
              .filter(i -> !seen.get(i))
              .limit(20)
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(", "));
      int count = first.shards - parts.size();
      throw new IllegalArgumentException(
          "missing "
              + count
              + " of "
              + first.shards
              + " shards: "
              + missing
              + (count > 20 ? ", ..." : ""));
    }
    return total.result(first.field, first.diameter, first.allRules, 1, 1);
  }

  private String census() {
    return (allRules ? "all" : "linear")
        + " rules over F"
        + field
        + " at d = "
        + diameter
        + " in "
        + shards
        + " shards";
  }
}
