/**
 * Adapters from the JDK's service interfaces to the engine and the ciphers. Not exported. It keeps
 * its name, because a serialized generator names a class in it.
 */
@NullMarked
package dev.oca.jca;

import org.jspecify.annotations.NullMarked;
