/** Adapters from the JDK's service interfaces to the engine and the ciphers. Not exported. */
package dev.oca.jca;
