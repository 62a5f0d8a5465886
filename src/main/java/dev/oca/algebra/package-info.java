/** Finite fields, polynomials over them, and the factors of q^m - 1. Nothing here hides secrets. */
package dev.oca.algebra;
