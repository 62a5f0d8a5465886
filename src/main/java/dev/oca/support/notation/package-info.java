/** Formulas as people type and print them. Not exported. */
@NullMarked
package dev.oca.support.notation;

import org.jspecify.annotations.NullMarked;
