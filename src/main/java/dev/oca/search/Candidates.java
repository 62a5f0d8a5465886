package dev.oca.search;

import dev.oca.automata.Pair;
import java.util.List;
import java.util.concurrent.Callable;

/** What one nonlinear search tries, in batches and in an order that its seed fixes. */
interface Candidates {
  /** {@link Long#MAX_VALUE} if they never end. */
  long batches();

  /** An estimate, for the progress. */
  double findsPerBatch();

  /** Returns the work of finding a batch's maximal pairs. One thread asks for them, in order. */
  Callable<List<Pair>> batch(long number);
}
