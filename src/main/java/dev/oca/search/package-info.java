/** Censuses of all pairs of one diameter, and searches for pairs of maximal period. */
package dev.oca.search;
