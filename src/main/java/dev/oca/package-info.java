/**
 * Random generators and encryption, built on orthogonal cellular automata and AES-256.
 *
 * <table class="striped">
 *   <caption>Which class does which job</caption>
 *   <tr><th>job</th><th>class</th></tr>
 *   <tr><td>encrypt a field or a message</td><td>{@link dev.oca.crypto.OcaMessages}</td></tr>
 *   <tr><td>encrypt a file, a stream or an upload</td><td>{@link dev.oca.stream.OcaStreams}</td></tr>
 *   <tr><td>make, save and load a key</td><td>{@link dev.oca.stream.KeyFile}</td></tr>
 *   <tr><td>draw secure random numbers</td><td>{@link dev.oca.random.OcaSecureRandom}</td></tr>
 *   <tr><td>make OCA the JVM's default generator</td><td>{@link dev.oca.OcaProvider}</td></tr>
 *   <tr><td>draw reproducible numbers</td><td>{@link dev.oca.random.OcaRandom}</td></tr>
 *   <tr><td>analyse a pair of rules</td><td>{@link dev.oca.automata.Pair}</td></tr>
 *   <tr><td>look up a maximal pair</td><td>{@link dev.oca.catalogue.Catalogue}</td></tr>
 *   <tr><td>count pairs</td><td>{@link dev.oca.search.Census}</td></tr>
 * </table>
 *
 * <p>Cipher "OCA" and {@link dev.oca.crypto.OcaCipher} detect no change to a ciphertext. Use them
 * only where something else authenticates the data.
 *
 * <p>No argument may be null. Before its first use, each generator and cipher checks itself against
 * known answers, and throws {@link java.security.ProviderException} if that fails or if the JDK's
 * provider SUN or SunJCE is missing.
 */
@NullMarked
package dev.oca;

import org.jspecify.annotations.NullMarked;
