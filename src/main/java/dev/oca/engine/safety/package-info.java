/**
 * Failing closed: guards, self-tests and headroom.
 *
 * <p>No package of the engine is exported. Its classes trust their callers with lengths and nonces,
 * and may change in any release. A static initialiser that runs out of stack or heap makes its
 * class unusable for good, so a class of the engine has one only if a self-test runs it.
 */
@NullMarked
package dev.oca.engine.safety;

import org.jspecify.annotations.NullMarked;
