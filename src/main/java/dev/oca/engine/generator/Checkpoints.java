package dev.oca.engine.generator;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.security.ProviderException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reseeds every generator around a CRaC checkpoint, where that API exists. It is reached by
 * reflection, because no build of the JDK need have it, and it goes by three names.
 */
final class Checkpoints implements InvocationHandler {
  /** Each resource and its API. CRaC holds resources weakly, so this map keeps them alive. */
  private static @Nullable Map<Object, String> registered;

  private boolean suspended;

  private Checkpoints() {}

  /**
   * Registers with every API that is present, because org.crac can be routed past the JDK's. It
   * holds no lock while it calls them. A race only registers twice, which does no harm.
   */
  static void register() {
    for (String api : new String[] {"jdk.crac.", "javax.crac.", "org.crac."}) {
      if (!registered().containsValue(api)) {
        registerWith(api);
      }
    }
  }

  private static synchronized Map<Object, String> registered() {
    if (registered == null) {
      registered = new ConcurrentHashMap<>();
    }
    return registered;
  }

  private static void registerWith(String api) {
    Class<?> resource;
    try {
      resource = Class.forName(api + "Resource");
    } catch (ClassNotFoundException absent) {
      return;
    }
    try {
      Object proxy =
          Proxy.newProxyInstance(
              Checkpoints.class.getClassLoader(), new Class<?>[] {resource}, new Checkpoints());
      Object context = globalContextMethod(api).invoke(null);
      Class.forName(api + "Context").getMethod("register", resource).invoke(context, proxy);
      registered().put(proxy, api);
    } catch (ReflectiveOperationException e) {
      // Going on would let restored copies repeat each other, with no sign of it.
      throw new ProviderException("OCA cannot register for checkpoints with " + api + "Context", e);
    }
  }

  /** Newer versions of the API have it in Context, and deprecate the one in Core. */
  private static Method globalContextMethod(String api) throws ReflectiveOperationException {
    try {
      return Class.forName(api + "Context").getMethod("getGlobalContext");
    } catch (NoSuchMethodException older) {
      return Class.forName(api + "Core").getMethod("getGlobalContext");
    }
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) {
    switch (method.getName()) {
      case "beforeCheckpoint" -> setSuspended(true);
      case "afterRestore" -> setSuspended(false);
      case "hashCode" -> {
        return System.identityHashCode(proxy);
      }
      case "equals" -> {
        return proxy == arguments[0];
      }
      case "toString" -> {
        return "OCA's generators";
      }
      default -> throw new UnsupportedOperationException(method.getName());
    }
    return null;
  }

  /** Notices need not come in pairs: a resource that registers during a checkpoint misses one. */
  private synchronized void setSuspended(boolean wanted) {
    if (wanted == suspended) {
      Epoch.advance();
    } else if (wanted) {
      Epoch.suspend();
    } else {
      Epoch.resume();
    }
    suspended = wanted;
  }
}
