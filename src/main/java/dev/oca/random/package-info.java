/** The generators as plain classes: a secure one, and a reproducible one that runs both ways. */
@NullMarked
package dev.oca.random;

import org.jspecify.annotations.NullMarked;
