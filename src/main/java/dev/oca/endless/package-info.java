/**
 * Endless, ordered streams that end in parallel where they end in sequence. {@link
 * dev.oca.endless.Plan} holds the rules, and the other classes only pass calls on. Not exported.
 */
@NullMarked
package dev.oca.endless;

import org.jspecify.annotations.NullMarked;
