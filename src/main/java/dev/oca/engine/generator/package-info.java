/** The generators: lanes, key erasure and reseeding. Not exported. */
@NullMarked
package dev.oca.engine.generator;

import org.jspecify.annotations.NullMarked;
