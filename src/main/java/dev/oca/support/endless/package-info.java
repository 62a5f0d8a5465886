/**
 * Endless, ordered streams that end in parallel where they end in sequence. {@link
 * dev.oca.support.endless.Plan} holds the rules, and the other classes only pass calls on. Not
 * exported.
 */
@NullMarked
package dev.oca.support.endless;

import org.jspecify.annotations.NullMarked;
