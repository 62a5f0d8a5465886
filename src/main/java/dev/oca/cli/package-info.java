/** The commands, and their text and pictures. Not exported. */
package dev.oca.cli;
