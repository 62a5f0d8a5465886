/**
 * Authenticated, seekable encryption of streams and files in constant memory. Start at {@link
 * dev.oca.stream.OcaStreams}.
 */
package dev.oca.stream;
