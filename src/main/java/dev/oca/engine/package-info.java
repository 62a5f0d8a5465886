/**
 * The keystream, the generator and the tags. Not exported: these classes trust their callers with
 * lengths and nonces, and may change in any release.
 */
package dev.oca.engine;
