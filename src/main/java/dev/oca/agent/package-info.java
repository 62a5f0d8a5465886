/** The entry point that the manifest of 1.1.0 names. Not exported. */
@NullMarked
package dev.oca.agent;

import org.jspecify.annotations.NullMarked;
