/** The maximal-period pairs that ship with OCA. */
package dev.oca.catalogue;
