package dev.oca.it.crac;

/**
 * A stand-in for the JDK's CRaC API, which takes no checkpoint. A test compiles it under the JDK's
 * names, and sends its context's notices.
 */
public final class Core {
  private static final Context<Resource> GLOBAL = new Context<>();

  private Core() {}

  public static Context<Resource> getGlobalContext() {
    return GLOBAL;
  }

  /** org.crac takes a package only if it has this method. */
  public static void checkpointRestore() throws Exception {
    GLOBAL.beforeCheckpoint(GLOBAL);
    GLOBAL.afterRestore(GLOBAL);
  }
}
