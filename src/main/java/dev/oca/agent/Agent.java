package dev.oca.agent;

import dev.oca.premain.Premain;
import org.jspecify.annotations.Nullable;

/** Runs when the agent's jar is 1.1.0 and this version comes before it. */
public final class Agent {
  private Agent() {}

  public static void premain(@Nullable String options) {
    Premain.premain(options);
  }
}
