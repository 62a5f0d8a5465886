/** Binary linear pairs a word at a time, for the keystream and the research tools. Not exported. */
@NullMarked
package dev.oca.engine.stepper;

import org.jspecify.annotations.NullMarked;
