/** The security provider. */
@NullMarked
package dev.oca;

import org.jspecify.annotations.NullMarked;
