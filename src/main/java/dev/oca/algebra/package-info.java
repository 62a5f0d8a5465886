/** Finite fields, polynomials over them, and the factors of q^m - 1. Nothing here hides secrets. */
@NullMarked
package dev.oca.algebra;

import org.jspecify.annotations.NullMarked;
