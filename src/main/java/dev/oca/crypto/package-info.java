/**
 * Encryption of data that fits in memory. Start at {@link dev.oca.crypto.OcaMessages}. These
 * classes need no registered provider, so they also work on JDKs that refuse ciphers from unsigned
 * providers.
 */
@NullMarked
package dev.oca.crypto;

import org.jspecify.annotations.NullMarked;
