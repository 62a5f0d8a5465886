/** The entry point of the jar as a Java agent. Not exported. */
@NullMarked
package dev.oca.premain;

import org.jspecify.annotations.NullMarked;
