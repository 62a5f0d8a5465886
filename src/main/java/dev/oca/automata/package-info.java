/**
 * No-boundary cellular automata, pairs of them, and the map H that a pair defines.
 *
 * <p>A rule has diameter d, and n = d - 1. A state has 2n cells, and is written as the integer
 * whose base-q digit i is cell i. These orbits are predictable: none of this is a source of
 * secrets.
 */
@NullMarked
package dev.oca.automata;

import org.jspecify.annotations.NullMarked;
