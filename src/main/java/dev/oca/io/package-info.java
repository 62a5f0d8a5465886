/** Reading people's text files and writing output files safely. Not exported. */
@NullMarked
package dev.oca.io;

import org.jspecify.annotations.NullMarked;
