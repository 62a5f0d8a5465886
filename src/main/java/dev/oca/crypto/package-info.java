/**
 * The two ciphers as plain classes. They need no registered provider, so they also work on JDKs
 * that refuse ciphers from unsigned providers.
 */
@NullMarked
package dev.oca.crypto;

import org.jspecify.annotations.NullMarked;
