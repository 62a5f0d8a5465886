package dev.oca.it.crac;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/** Holds its resources weakly, as the real one does. */
public class Context<R extends Resource> {
  private final List<WeakReference<R>> resources = new ArrayList<>();

  public void register(R resource) {
    resources.add(new WeakReference<>(resource));
  }

  public void beforeCheckpoint(Context<? extends Resource> context) throws Exception {
    for (WeakReference<R> resource : List.copyOf(resources)) {
      resource.get().beforeCheckpoint(context);
    }
  }

  public void afterRestore(Context<? extends Resource> context) throws Exception {
    for (WeakReference<R> resource : List.copyOf(resources)) {
      resource.get().afterRestore(context);
    }
  }
}
