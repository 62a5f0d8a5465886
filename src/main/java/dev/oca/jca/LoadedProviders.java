package dev.oca.jca;

import dev.oca.engine.generator.Epoch;
import java.lang.ref.WeakReference;
import java.security.Provider;
import java.security.ProviderException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The copies of OCA in other class loaders that this one has replaced, directly or not. Their
 * generators may live on, as the one behind UUIDs does when a web application is redeployed.
 *
 * <p>A provider hands over its list under {@link #KEY}, in the JDK's types, which no module
 * boundary hides. Each copy is listed as a Runnable that reseeds it. A copy of 1.0.0 cannot be
 * reseeded, and is listed as its provider's Class.
 */
public final class LoadedProviders {
  /** Copies of different versions find each other under this key, so it must never change. */
  public static final String KEY = "dev.oca.copies";

  private static @Nullable Runnable own;

  /** Held weakly, so that an unused copy can still be collected. */
  private static @Nullable List<WeakReference<Object>> replaced;

  /** Not a lambda, whose linking can fail for good. */
  private static final class Reseed implements Runnable {
    @Override
    public void run() {
      Epoch.advance();
    }
  }

  private LoadedProviders() {}

  /** Returns this copy and all that it knows. */
  public static synchronized Object[] known() {
    if (own == null) {
      own = new Reseed();
    }
    List<Object> copies = new ArrayList<>(List.of(own));
    if (replaced != null) {
      for (WeakReference<Object> reference : replaced) {
        Object copy = reference.get();
        if (copy != null && !copies.contains(copy)) {
          copies.add(copy);
        }
      }
    }
    return copies.toArray();
  }

  /** Takes over from the provider that is installed under OCA's name, if there is one. */
  public static void replace(@Nullable Provider installed, Provider successor) {
    // This also loads what reseeding needs, while this copy's class loader is certain to work.
    List<Object> all = new ArrayList<>(List.of(known()));
    if (installed != null && installed.get(KEY) instanceof Object[] theirs) {
      Collections.addAll(all, theirs);
    } else if (installed != null
        && installed.getClass().getName().equals(successor.getClass().getName())) {
      all.add(installed.getClass());
    }
    List<WeakReference<Object>> copies = new ArrayList<>();
    for (Object copy : all) {
      copies.add(new WeakReference<>(copy));
    }
    synchronized (LoadedProviders.class) {
      replaced = copies;
    }
  }

  /** Starts a new {@link Epoch} in every known copy that can be reseeded. */
  public static void advanceAll() {
    for (Object copy : known()) {
      if (copy instanceof Runnable reseed) {
        reseed.run();
      }
    }
  }

  /** Throws ProviderException if a copy of 1.0.0, which cannot be reseeded, is still loaded. */
  public static void checkReached() {
    for (Object copy : known()) {
      if (!(copy instanceof Runnable)) {
        throw new ProviderException(
            "a replaced copy of OCA 1.0.0 is still loaded, and could not be reseeded; upgrade it");
      }
    }
  }
}
