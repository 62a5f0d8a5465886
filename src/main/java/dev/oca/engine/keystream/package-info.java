/** An orbit as blocks, and AES over them. Not exported. */
@NullMarked
package dev.oca.engine.keystream;

import org.jspecify.annotations.NullMarked;
