/** GMAC, the sealing of messages and chunks, and a stream's keys. Not exported. */
@NullMarked
package dev.oca.engine.auth;

import org.jspecify.annotations.NullMarked;
