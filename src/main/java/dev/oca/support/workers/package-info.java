/** Tasks on a few threads, with their results in order. Not exported. */
@NullMarked
package dev.oca.support.workers;

import org.jspecify.annotations.NullMarked;
