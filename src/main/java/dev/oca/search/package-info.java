/** Censuses of all pairs of one diameter, and searches for pairs of maximal period. */
@NullMarked
package dev.oca.search;

import org.jspecify.annotations.NullMarked;
