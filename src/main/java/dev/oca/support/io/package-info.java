/** Reading people's text files and writing output files safely. Not exported. */
@NullMarked
package dev.oca.support.io;

import org.jspecify.annotations.NullMarked;
