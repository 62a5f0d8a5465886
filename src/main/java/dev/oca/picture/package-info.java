/** SVG pictures for the command line. Not exported. */
package dev.oca.picture;
