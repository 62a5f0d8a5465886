package dev.oca.agent;

import dev.oca.premain.Premain;
import org.jspecify.annotations.Nullable;

/**
 * The agent class that the manifest of 1.1.0 names. If {@code -javaagent} is given that jar while
 * this one is earlier on the class path or the module path, the JVM looks for the class here.
 */
public final class Agent {
  private Agent() {}

  public static void premain(@Nullable String options) {
    Premain.premain(options);
  }
}
