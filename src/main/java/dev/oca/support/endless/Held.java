package dev.oca.support.endless;

import java.util.stream.BaseStream;

/** What the four kinds of stream share. The JDK's stream behind one is always sequential. */
abstract class Held<T, S extends BaseStream<T, S>> implements BaseStream<T, S> {
  final S stream;
  final Plan plan;

  Held(S stream, Plan plan) {
    this.stream = stream;
    this.plan = plan;
  }

  abstract S self();

  abstract S keep(S next);

  /** Follows a step that the JDK can run in parallel, unless an earlier one has ruled that out. */
  final S harmless(S next) {
    return plan.staysSequential() ? keep(next) : plan.release(next);
  }

  /** Follows a step that the JDK would buffer without bound. */
  final S unbounded(S next) {
    plan.staySequential();
    return keep(next);
  }

  @Override
  public final S parallel() {
    plan.parallel = true;
    return self();
  }

  @Override
  public final S sequential() {
    plan.parallel = false;
    return self();
  }

  @Override
  public final boolean isParallel() {
    return plan.parallel;
  }

  @Override
  public final S unordered() {
    return harmless(stream.unordered());
  }

  @Override
  public final S onClose(Runnable handler) {
    return keep(stream.onClose(handler));
  }

  @Override
  public final void close() {
    stream.close();
  }

  /** For a stream that reads this one's spliterator, and must close it too. */
  final Runnable closer() {
    return new Runnable() {
      @Override
      public void run() {
        close();
      }
    };
  }
}
