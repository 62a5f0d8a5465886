/** The maximal-period pairs that ship with OCA. */
@NullMarked
package dev.oca.catalogue;

import org.jspecify.annotations.NullMarked;
