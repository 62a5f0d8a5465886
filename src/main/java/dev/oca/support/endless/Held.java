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

  /**
   * Returns the JDK's own stream after a step that it can run in parallel, unless an earlier step
   * has ruled that out.
   */
  final S afterBoundedStep(S next) {
    return plan.staysSequential() ? keep(next) : plan.release(next);
  }

  /** Keeps the pipeline sequential after a step that the JDK would buffer without bound. */
  final S afterUnboundedStep(S next) {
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
    return afterBoundedStep(stream.unordered());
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
