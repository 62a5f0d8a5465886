/** Reading people's text files and writing output files safely. Not exported. */
package dev.oca.io;
