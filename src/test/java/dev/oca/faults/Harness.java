package dev.oca.faults;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/**
 * Cuts every mutating method of every stateful object short, with a real StackOverflowError or
 * OutOfMemoryError, and uses the object again. It needs only the public API, so it runs on a
 * release too, and exits with 1 if an object gave wrong bytes or failed to recover.
 *
 * <p>With the property {@code stride} set to n, it cuts only every nth call.
 *
 * <pre>Harness stack|heap WARM_UP_RUNS GROUP...</pre>
 */
public final class Harness {
  public static final List<String> GROUPS =
      List.of("generators", "ciphers", "streams", "one-call", "random");

  /** Small, so that reaching its end is quick. */
  private static final int STACK_BYTES = 200 * 1024;

  private Harness() {}

  static Map<String, Callable<Script>> scripts(String group) throws Exception {
    Map<String, Callable<Script>> scripts = new LinkedHashMap<>();
    switch (group) {
      case "generators" -> GeneratorScripts.addTo(scripts);
      case "ciphers" -> CipherScripts.addTo(scripts);
      case "streams" -> StreamScripts.addTo(scripts);
      case "one-call" -> OneCallScripts.addTo(scripts);
      case "random" -> RandomScripts.addTo(scripts);
      default -> throw new IllegalArgumentException(group);
    }
    return scripts;
  }

  static Shortage shortage(String name) {
    return name.equals("stack") ? new StackShortage() : new HeapShortage();
  }

  static int onSmallStack(Callable<Integer> work) throws Exception {
    FutureTask<Integer> task = new FutureTask<>(work);
    new Thread(null, task, "harness", STACK_BYTES).start();
    return task.get();
  }

  public static void main(String[] args) throws Exception {
    System.exit(onSmallStack(() -> run(args)));
  }

  private static int run(String[] args) throws Exception {
    Shortage shortage = shortage(args[0]);
    int faults = 0;
    int cuts = 0;
    int stride = Integer.getInteger("stride", 1);
    int calls = 0;
    for (String group : List.of(args).subList(2, args.length)) {
      for (Map.Entry<String, Callable<Script>> entry : scripts(group).entrySet()) {
        Callable<Script> factory = entry.getValue();
        // The control: with no shortage, the script passes.
        for (int i = 0; i <= Integer.parseInt(args[1]); i++) {
          factory.call().finish(-1, false);
        }
        List<Script.Step> steps = factory.call().steps;
        for (int i = 0; i < steps.size(); i++) {
          String name = entry.getKey() + ": " + steps.get(i).method();
          try {
            if (!steps.get(i).method().isEmpty() && calls++ % stride == 0) {
              cuts += shortage.sweep(factory, i);
            }
          } catch (Exception | AssertionError e) {
            faults++;
            System.out.println("FAULT " + name + ": " + e + ", from " + e.getCause());
          }
        }
      }
    }
    System.out.println(cuts + " calls cut short, " + faults + " faults");
    return faults == 0 ? 0 : 1;
  }
}
