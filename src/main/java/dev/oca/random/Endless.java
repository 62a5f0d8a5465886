package dev.oca.random;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an endless stream sequential where the JDK would run out of memory in parallel.
 *
 * <p>In a parallel, ordered stream of unknown size, the JDK collects all the output of the first
 * stateful operation before it goes on. After {@code skip} or {@code distinct} that never ends, and
 * after a large {@code limit} it does not fit. Sequential evaluation gives the same values with no
 * buffer. So this stands before the JDK's stream, and holds back {@code parallel()} until that
 * first operation proves harmless.
 *
 * <p>Declaring a size would avoid the buffer too, but would change where pipelines leave the
 * generator: {@code limit(n).count()} would draw nothing.
 */
final class Endless implements InvocationHandler {
  /** The heap to have for each buffered number: a quarter of it, in a buffer that doubles. */
  private static final long HEAP_PER_NUMBER = 32;

  /** An object may be a generator, which grows to several kilobytes once it is used. */
  private static final long HEAP_PER_OBJECT = 16_384;

  private final BaseStream<?, ?> stream;
  private final boolean staysSequential;
  private boolean parallel;

  private Endless(BaseStream<?, ?> stream, boolean staysSequential, boolean parallel) {
    this.stream = stream;
    this.staysSequential = staysSequential;
    this.parallel = parallel;
  }

  static LongStream guard(LongStream sequential) {
    return (LongStream) new Endless(sequential, false, false).proxy();
  }

  private Object proxy() {
    Class<?> type = Stream.class;
    for (Class<?> numbers :
        new Class<?>[] {LongStream.class, IntStream.class, DoubleStream.class}) {
      type = numbers.isInstance(stream) ? numbers : type;
    }
    return Proxy.newProxyInstance(Endless.class.getClassLoader(), new Class<?>[] {type}, this);
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    switch (method.getName()) {
      case "parallel", "sequential" -> {
        parallel = method.getName().equals("parallel");
        return proxy;
      }
      case "isParallel" -> {
        return parallel;
      }
      case "equals" -> {
        return proxy == arguments[0];
      }
      default -> {
        Object result = call(method, arguments);
        return result != null && BaseStream.class.isAssignableFrom(method.getReturnType())
            ? after(method.getName(), arguments, (BaseStream<?, ?>) result)
            : result;
      }
    }
  }

  private @Nullable Object call(Method method, Object[] arguments) throws Throwable {
    try {
      return method.invoke(stream, arguments);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  private Object after(String operation, Object[] arguments, BaseStream<?, ?> next) {
    if (staysSequential) {
      return hold(next, true);
    }
    return switch (operation) {
      case "limit" -> fits((Long) arguments[0]) ? release(next) : hold(next, true);
      case "takeWhile", "unordered" -> release(next);
      case "skip", "dropWhile", "distinct", "sorted", "gather" -> hold(next, true);
      default -> hold(next, false);
    };
  }

  private boolean fits(long elements) {
    long each = stream instanceof Stream ? HEAP_PER_OBJECT : HEAP_PER_NUMBER;
    return elements <= Runtime.getRuntime().maxMemory() / each;
  }

  private Object release(BaseStream<?, ?> next) {
    return parallel ? next.parallel() : next;
  }

  private Object hold(BaseStream<?, ?> next, boolean forGood) {
    return new Endless(next, forGood, parallel).proxy();
  }
}
