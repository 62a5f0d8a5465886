package dev.oca.premain;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.oca.OcaProvider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor.Version;
import java.net.URL;
import java.security.ProviderException;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * What {@code -javaagent} runs. It instruments nothing: it is only a way to run before main.
 *
 * <p>The agent's jar comes last, so an older OCA on the class path or the module path would run in
 * its place. {@link #isShadowed} detects that. Releases before 1.2.0 lack both the check and this
 * package, so their jars cannot stand in for this class. Do not move it.
 */
public final class Premain {
  private static final String OR_REMOVE = ", or start without -javaagent";

  private Premain() {}

  /** Tests and installs the provider, or ends the JVM. */
  public static void premain(@Nullable String options) {
    try {
      if (options != null && !options.isEmpty()) {
        exit("the agent takes no options; remove the = and all that follows it");
      }
      if (isShadowed()) {
        exit(
            "an older OCA comes before the agent on the class or module path; upgrade or remove it");
      }
      OcaProvider.selfTest();
      OcaProvider.install();
    } catch (Throwable failure) {
      exit(explain(failure));
    }
  }

  /** Whether a jar on the class path is newer than the provider that was loaded. */
  private static boolean isShadowed() throws IOException {
    Version loaded = Version.parse(new OcaProvider().getVersionStr());
    for (URL stamp :
        Collections.list(ClassLoader.getSystemResources("dev/oca/premain/version.txt"))) {
      try (InputStream in = stamp.openStream()) {
        if (Version.parse(new String(in.readAllBytes(), US_ASCII).strip()).compareTo(loaded) > 0) {
          return true;
        }
      }
    }
    return false;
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
