/** Adapters from the JDK's service interfaces to the engine and the ciphers. Not exported. */
@NullMarked
package dev.oca.jca;

import org.jspecify.annotations.NullMarked;
