/** The security provider. */
package dev.oca;
