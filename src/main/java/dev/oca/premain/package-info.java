/**
 * The entry point of the jar as a Java agent. Not exported. It keeps its name, because the
 * manifests of older jars name its class.
 */
@NullMarked
package dev.oca.premain;

import org.jspecify.annotations.NullMarked;
