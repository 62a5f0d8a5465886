package dev.oca.it.apps;

import dev.oca.OcaProvider;
import dev.oca.random.OcaSecureRandom;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.security.SecureRandom;
import java.security.Security;
import java.util.function.Supplier;

/**
 * Sends a context's notices, and says whether two copies would repeat each other.
 *
 * <pre>Checkpointed CONTEXT_API APPLICATION_API early|late</pre>
 *
 * <p>Early, OCA registers at start-up, and the generator has no clock rule to help it. Late, OCA is
 * the default, and its first use is in the application's own {@code beforeCheckpoint}.
 */
public final class Checkpointed {
  /** Contexts hold their resources weakly. */
  static Object resource;

  private static SecureRandom random;
  private static byte[] atSnapshot;

  private Checkpointed() {}

  public static void main(String[] args) throws Exception {
    boolean early = args[2].equals("early");
    // Registered before OCA, so that Lambda's context tells it of the restore first.
    resource = register(args[1], early ? OcaSecureRandom::new : SecureRandom::new);
    if (early) {
      OcaProvider.selfTest();
    } else {
      Security.insertProviderAt(new OcaProvider(), 1);
    }
    System.gc();
    notify(args[0], "beforeCheckpoint");
    atSnapshot = Clones.upcoming(random);
    if (!early) {
      Resumed.pause();
    }
    notify(args[0], "afterRestore");
    Clones.control(random);
  }

  private static Object register(String api, Supplier<SecureRandom> first) throws Exception {
    Class<?> type = Class.forName(api + ".Resource");
    Object identity = new Object();
    Object created =
        Proxy.newProxyInstance(
            Checkpointed.class.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              switch (method.getName()) {
                case "beforeCheckpoint" -> {
                  random = first.get();
                  random.nextLong();
                }
                case "afterRestore" ->
                    Clones.report("afterRestore", atSnapshot, Clones.next(random));
                default -> {
                  return method.invoke(identity, arguments);
                }
              }
              return null;
            });
    Class.forName(api + ".Context").getMethod("register", type).invoke(context(api), created);
    return created;
  }

  private static Object context(String api) throws Exception {
    try {
      return Class.forName(api + ".Core").getMethod("getGlobalContext").invoke(null);
    } catch (NoSuchMethodException moved) {
      return Class.forName(api + ".Context").getMethod("getGlobalContext").invoke(null);
    }
  }

  private static void notify(String api, String notice) throws Exception {
    Class<?> type = Class.forName(api + ".Context");
    try {
      type.getMethod(notice, type).invoke(context(api), context(api));
    } catch (InvocationTargetException e) {
      // After the last resource, Lambda's context clears its DNS cache in native code.
      if (!(e.getCause() instanceof UnsatisfiedLinkError)) {
        throw e;
      }
    }
  }
}
