package dev.oca.agent;

import dev.oca.OcaProvider;
import java.security.ProviderException;
import org.jspecify.annotations.Nullable;

/** What {@code -javaagent} runs. It instruments nothing: it is only a way to run before main. */
public final class Agent {
  private static final String OR_REMOVE = ", or start without -javaagent";

  private Agent() {}

  /** Tests and installs the provider, or ends the JVM. */
  public static void premain(@Nullable String options) {
    try {
      if (options != null && !options.isEmpty()) {
        exit("the agent takes no options; remove the = and all that follows it");
      }
      OcaProvider.selfTest();
      OcaProvider.install();
    } catch (Throwable failure) {
      exit(explain(failure));
    }
  }

  private static String explain(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SecurityException) {
        return "the security manager stops the agent: "
            + cause.getMessage()
            + "; grant java.security.AllPermission to OCA's jar in the policy"
            + OR_REMOVE;
      }
      if (cause instanceof VirtualMachineError) {
        return "the agent met " + cause + "; raise -Xmx or -Xss" + OR_REMOVE;
      }
    }
    if (failure instanceof NoSuchMethodError) {
      return "an older OCA comes before the agent on the class path; upgrade or remove it";
    }
    return (failure instanceof ProviderException
            ? failure.getMessage()
            : "the agent met " + failure)
        + "; mend that"
        + OR_REMOVE;
  }

  /** An exception from an agent would be reported as a crash of the JVM. */
  private static void exit(String cause) {
    System.err.println("oca: error: " + cause.replace('\r', ' ').replace('\n', ' '));
    System.exit(1);
  }
}
