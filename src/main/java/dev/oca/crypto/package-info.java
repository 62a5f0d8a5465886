/**
 * The two ciphers as plain classes. They need no registered provider, so they also work on JDKs
 * that refuse ciphers from unsigned providers.
 */
package dev.oca.crypto;
