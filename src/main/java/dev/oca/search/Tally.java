package dev.oca.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Running counts, and the maximal pairs themselves while a census lists them. */
final class Tally {
  long orthogonal;
  long maximal;
  long ascending;
  long nonlinear;
  final SortedMap<Integer, Long> longestCycles = new TreeMap<>();

  /** Each is f and g, as the enumeration numbers its rules. */
  final List<long[]> pairs = new ArrayList<>();

  /** Counts a maximal pair whose rules are numbered in their order. */
  void countMaximal(long f, long g, boolean listing) {
    maximal++;
    ascending += f < g ? 1 : 0;
    if (listing) {
      pairs.add(new long[] {f, g});
    }
  }

  void add(
      long moreOrthogonal,
      long moreMaximal,
      long moreAscending,
      long moreNonlinear,
      Map<Integer, Long> moreCycles) {
    orthogonal += moreOrthogonal;
    maximal += moreMaximal;
    ascending += moreAscending;
    nonlinear += moreNonlinear;
    moreCycles.forEach((length, count) -> longestCycles.merge(length, count, Long::sum));
  }

  CensusResult result(int field, int diameter, boolean allRules, int shard, int shards) {
    return new CensusResult(
        field,
        diameter,
        allRules,
        shard,
        shards,
        orthogonal,
        maximal,
        ascending,
        nonlinear,
        longestCycles);
  }
}
