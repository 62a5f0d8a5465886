/**
 * A second entry point for the agent. Not exported. It keeps its name, because the manifest of
 * 1.1.0 names its class.
 */
@NullMarked
package dev.oca.agent;

import org.jspecify.annotations.NullMarked;
