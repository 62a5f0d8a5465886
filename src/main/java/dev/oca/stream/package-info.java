/**
 * Authenticated, seekable encryption of streams and files in constant memory. Start at {@link
 * dev.oca.stream.OcaStreams}.
 */
@NullMarked
package dev.oca.stream;

import org.jspecify.annotations.NullMarked;
