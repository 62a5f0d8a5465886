package dev.oca.stream;

import dev.oca.engine.auth.ChunkCipher;
import dev.oca.engine.auth.Passphrase;
import dev.oca.engine.auth.StreamKeys;
import dev.oca.engine.jdk.RawKey;
import dev.oca.engine.safety.Headroom;
import dev.oca.support.io.OutputFile;
import dev.oca.support.io.Reads;
import dev.oca.support.io.Rewrite;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;

/**
 * Encrypts and decrypts streams and files under a key or a passphrase.
 *
 * <pre>{@code
 * OcaStreams streams = OcaStreams.withKey(KeyFile.create(Path.of("backup.key")));
 * streams.write(Path.of("report.oca"), out -> {
 *   try (Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8)) {
 *     text.write("all is well");
 *   }
 * });
 * String report = streams.read(Path.of("report.oca"), in -> new Scanner(in).nextLine());
 * }</pre>
 *
 * <p>A stream is an 80-byte header with a fresh salt, then chunks of 64 KiB with a 16-byte tag
 * each. Readers release only verified plaintext, and refuse a stream that was changed, reordered,
 * cut or extended with an {@link OcaStreamException}. {@code read} and {@code decrypt} return only
 * if the whole message is authentic.
 *
 * <p>{@code encrypt} and {@code decrypt} stop if their thread is interrupted. They throw {@link
 * java.io.InterruptedIOException} or {@link java.nio.channels.ClosedByInterruptException}, and
 * leave the flag set. An interrupt that comes once a target file has its name only sets the flag.
 *
 * <p>A call that writes to a Path returns only when the file and its name are on the disk, where
 * the file system can sync them. A call that writes to your stream syncs nothing. A shutdown hook
 * may wait for either kind to finish.
 *
 * <p>Instances are immutable and thread-safe, and need no registered provider.
 *
 * <p>With a passphrase, each call that writes or reads a header runs Argon2id. It throws {@link
 * CostLimitException} if too little heap is free, and ProviderException without Bouncy Castle. If a
 * call that returns a stream throws, the stream that it was given is still the caller's to close.
 * Any Path works. An instance holds keys, and so is not serializable.
 */
public final class OcaStreams {
  private static final long MAX_PLAINTEXT_BYTES = ChunkCipher.MAX_CHUNKS * ChunkCipher.CHUNK_BYTES;

  private final Secret secret;
  private final byte[] context;
  private final int threads;

  /**
   * Writes the plaintext for {@code write}.
   *
   * @param <E> the one checked exception that it may throw beside IOException
   * @since 1.3.0
   */
  @FunctionalInterface
  public interface Producer<E extends Exception> {
    /**
     * Writes all the plaintext to {@code out}, and closes its outermost wrapper. Close {@code out}
     * itself only if nothing wraps it, or what a wrapper still holds is lost.
     *
     * @throws IOException if a write fails, or the producer's own I/O does; nothing is then sealed
     */
    void writeTo(OutputStream out) throws IOException, E;
  }

  /**
   * Reads the plaintext for {@code read}.
   *
   * @param <T> its result, which may be null
   * @param <E> the one checked exception that it may throw beside IOException
   * @since 1.4.0
   */
  @FunctionalInterface
  @SuppressWarnings("exports") // Callers need not see the annotation.
  public interface Consumer<T extends @Nullable Object, E extends Exception> {
    /**
     * Reads as much of {@code in} as it needs, and need not close it.
     *
     * @throws IOException if a read fails, or the consumer's own I/O does
     */
    T readFrom(InputStream in) throws IOException, E;
  }

  /**
   * Fetches parts of an encrypted object, as an HTTP request with a range does.
   *
   * @since 1.4.0
   */
  @FunctionalInterface
  public interface Ranges {
    /**
     * Returns {@code length} bytes of ciphertext from {@code offset} on. The length is at least 1.
     * OCA closes the stream, also before its end. Some clients' {@code close} downloads the rest,
     * so make it abort the request.
     *
     * @throws IOException if the request fails
     */
    InputStream open(long offset, long length) throws IOException;
  }

  private OcaStreams(Secret secret, byte[] context, int threads) {
    this.secret = secret;
    this.context = context;
    this.threads = threads;
  }

  /**
   * Uses a key.
   *
   * @throws IllegalArgumentException unless the key has 32 raw bytes
   */
  public static OcaStreams withKey(SecretKey key) {
    return withKeys(Collections.singletonList(key));
  }

  /**
   * Encrypts with the first key, and decrypts with whichever fits a stream's header, which is read
   * once. To rotate keys, put the new one first and keep the old ones while their streams exist.
   *
   * @throws IllegalArgumentException if there is no key, or one does not have 32 raw bytes; the
   *     message gives its place
   * @since 1.1.0
   */
  public static OcaStreams withKeys(List<? extends SecretKey> keys) {
    return new OcaStreams(new Secret(RawKey.ring(keys), null), new byte[0], 1);
  }

  /**
   * Uses a passphrase at the default cost.
   *
   * @throws IllegalArgumentException if the passphrase is empty or not valid Unicode
   */
  public static OcaStreams withPassphrase(char[] passphrase) {
    return withPassphrase(passphrase, Argon2Cost.DEFAULT);
  }

  /**
   * Uses a passphrase. The cost applies to new streams; an existing one states its own.
   *
   * @throws IllegalArgumentException if the passphrase is empty or not valid Unicode
   */
  public static OcaStreams withPassphrase(char[] passphrase, Argon2Cost cost) {
    if (passphrase.length == 0) {
      throw new IllegalArgumentException("the passphrase is empty");
    }
    return new OcaStreams(
        new Secret(
            List.of(Passphrase.encode(CharBuffer.wrap(passphrase))), Objects.requireNonNull(cost)),
        new byte[0],
        1);
  }

  /**
   * Returns a copy that binds streams to a context, such as a record's name. The context is not
   * stored, and decryption needs the same one. It is empty by default, and a second call replaces
   * the first context.
   */
  public OcaStreams context(byte[] context) {
    return new OcaStreams(secret, context.clone(), threads);
  }

  /**
   * Returns a copy whose {@code encrypt} and {@code decrypt} methods use up to this many threads,
   * counting the caller's. The default is 1; more than 8 are not used.
   *
   * @throws IllegalArgumentException if the number is below 1
   */
  public OcaStreams threads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    return new OcaStreams(secret, context, threads);
  }

  /**
   * Encrypts what a producer writes into a file, on the terms of {@link #encrypt(Path, Path,
   * CopyOption...)}. The file appears only if the producer returns, has closed its stream, and none
   * of its writes has failed, even one whose exception was swallowed. What the producer throws
   * reaches the caller as itself. Afterwards the producer's stream refuses every write.
   *
   * <p>The JVM's shutdown does not stop this call. A producer that gives up early must throw.
   *
   * @param options none, or {@code REPLACE_EXISTING}
   * @return the number of plaintext bytes
   * @throws IllegalStateException if the producer did not close its stream, for a wrapper may then
   *     still hold data
   * @throws FileSystemException if the target exists and may not be replaced
   * @throws IOException if a write failed, or the producer threw this
   * @throws UnsupportedOperationException for any other option
   * @since 1.3.0
   */
  public <E extends Exception> long write(Path target, Producer<E> producer, CopyOption... options)
      throws IOException, E {
    Objects.requireNonNull(producer);
    boolean replace = mayReplace(options);
    Headroom.require();
    try (OutputFile out = OutputFile.open(target, replace, true)) {
      long length = ProducerStream.run(producer, newOutputStream(out.stream()));
      out.commit();
      return length;
    }
  }

  /**
   * Encrypts what a producer writes into a sink. The last chunk is sealed only on the success that
   * {@link #write(Path, Producer, CopyOption...)} describes, so readers refuse what a failure
   * before that leaves. If the last write or flush fails, the sink may hold the whole message. It
   * flushes the sink, syncs nothing, and never closes it, since closing is what commits an upload.
   * Each chunk comes in a new array, so the sink may queue it without a copy.
   *
   * @return the number of plaintext bytes
   * @throws IllegalStateException if the producer did not close its stream
   * @throws IOException if a write or the flush failed, or the producer threw this
   * @since 1.3.0
   */
  public <E extends Exception> long write(OutputStream sink, Producer<E> producer)
      throws IOException, E {
    Objects.requireNonNull(producer);
    long length = ProducerStream.run(producer, writer(new CiphertextSink(sink, false)));
    sink.flush();
    return length;
  }

  /**
   * Writes a header and returns the stream to write plaintext to. Closing it closes {@code out},
   * and seals the message even after your own code has failed. Prefer {@link #write(Path, Producer,
   * CopyOption...)} or {@link #write(OutputStream, Producer)}, which do not. It syncs nothing.
   *
   * @throws IOException if {@code out} does not take the header
   */
  public EncryptingOutputStream newOutputStream(OutputStream out) throws IOException {
    return writer(new CiphertextSink(out, true));
  }

  private EncryptingOutputStream writer(CiphertextSink sink) throws IOException {
    return new EncryptingOutputStream(sink, secret.begin(sink.out, context).newCipher());
  }

  /**
   * Returns the encryption of a file as a body to upload, which gives the same bytes each time that
   * it is read. It draws the salt and looks at the file now, and reads the file later.
   *
   * @throws FileSystemException unless it is a regular file that can be read, of at most 2^43 bytes
   *     and at most 2,048 times the heap's size
   * @throws CostLimitException if a passphrase's cost needs more heap than is free
   * @since 1.3.0
   */
  public EncryptedBody newBody(Path file) throws IOException {
    Headroom.require();
    PinnedFile pinned = new PinnedFile(file);
    ByteArrayOutputStream header = new ByteArrayOutputStream(StreamHeader.BYTES);
    StreamKeys keys = secret.begin(header, context);
    return new EncryptedBody(pinned, header.toByteArray(), keys);
  }

  /**
   * As {@link #newEncryptingInputStream(InputStream)}, for a source whose length an upload has
   * stated. If the source is longer or shorter, a read throws IOException in place of the last
   * chunk. Otherwise the stream has {@link #ciphertextSize} bytes.
   *
   * @param length of the plaintext, in bytes
   * @throws IllegalArgumentException unless the length is 0 to 2^52
   * @throws CostLimitException if a passphrase's cost needs more heap than is free
   * @since 1.3.0
   */
  public InputStream newEncryptingInputStream(InputStream plaintext, long length)
      throws IOException {
    checkSize("a plaintext", length, MAX_PLAINTEXT_BYTES);
    return newEncryptingInputStream(new StatedLength(Objects.requireNonNull(plaintext), length));
  }

  /**
   * Returns the encryption of {@code plaintext} as a stream to read once. It uses no thread and
   * constant memory. Closing it closes {@code plaintext}. To upload a file, prefer {@link
   * #newBody}: each of these streams has a new salt, and so cannot repeat a request or a part.
   *
   * <p>If the source fails, that read and every later one fails, and the last chunk is never
   * sealed. A source that merely ends early has not failed, so state its length if you know it.
   * There is no {@code mark}. {@code available()} tells of one chunk at most, and is not the
   * length.
   *
   * @throws CostLimitException if a passphrase's cost needs more heap than is free
   * @since 1.2.0
   */
  public InputStream newEncryptingInputStream(InputStream plaintext) throws IOException {
    Objects.requireNonNull(plaintext);
    ByteArrayOutputStream header = new ByteArrayOutputStream(StreamHeader.BYTES);
    ChunkCipher cipher = secret.begin(header, context).newCipher();
    return new GuardedInputStream(ChunkReader.sealing(header.toByteArray(), plaintext, cipher));
  }

  /**
   * Returns the length of the stream that holds so many bytes of plaintext, under any key,
   * passphrase or context.
   *
   * @throws IllegalArgumentException unless the length is 0 to 2^52
   * @since 1.2.0
   */
  public static long ciphertextSize(long plaintextSize) {
    checkSize("a plaintext", plaintextSize, MAX_PLAINTEXT_BYTES);
    return Chunks.streamSize(plaintextSize);
  }

  /**
   * Returns the length of the plaintext in a stream of this length. It authenticates nothing.
   *
   * @throws TruncatedStreamException if no whole stream has this length
   * @throws IllegalArgumentException if the length is negative, or past that of the longest stream
   * @since 1.2.0
   */
  public static long plaintextSize(long ciphertextSize) throws TruncatedStreamException {
    checkSize("a stream", ciphertextSize, Chunks.streamSize(MAX_PLAINTEXT_BYTES));
    return Chunks.plaintextSize(ciphertextSize);
  }

  private static void checkSize(String what, long size, long most) {
    if (size < 0 || size > most) {
      throw new IllegalArgumentException(
          "the length of " + what + " is 0 to " + most + " bytes, not " + size);
    }
  }

  /**
   * Gives a file's plaintext to a consumer, on the terms of {@link #read(InputStream, Consumer)}.
   *
   * @throws java.nio.file.NoSuchFileException if there is no such file
   * @since 1.4.0
   */
  @SuppressWarnings("exports") // Callers need not see the annotation.
  public <T extends @Nullable Object, E extends Exception> T read(
      Path source, Consumer<T, E> consumer) throws IOException, E {
    Objects.requireNonNull(consumer);
    Headroom.require();
    try (InputStream in = Reads.open(source)) {
      return read(in, consumer);
    }
  }

  /**
   * Gives the plaintext to a consumer, and then verifies what that has left unread. It returns the
   * consumer's result only if the whole message is authentic and no read has failed, even one whose
   * exception was swallowed. What the consumer throws reaches the caller as itself. It does not
   * close {@code source}.
   *
   * <p>This call cannot undo what the consumer did with the start of a damaged message, so commit a
   * transaction only after it has returned. Once the consumer has ended, every read of its stream
   * throws IllegalStateException.
   *
   * @throws WrongKeyException if the key, the passphrase or the context is not the stream's
   * @throws OcaStreamException if the input is damaged, cut short, or not a stream that this
   *     release reads
   * @throws IOException if a read failed, or the consumer threw this
   * @since 1.4.0
   */
  @SuppressWarnings("exports") // Callers need not see the annotation.
  public <T extends @Nullable Object, E extends Exception> T read(
      InputStream source, Consumer<T, E> consumer) throws IOException, E {
    Objects.requireNonNull(consumer);
    ChunkCipher cipher = secret.unlock(source, context).newCipher();
    return ConsumerStream.run(consumer, ChunkReader.opening(source, cipher));
  }

  /**
   * Reads and checks the header, and returns the plaintext. Closing it closes {@code in}. Once a
   * read has failed, with an {@link Error} too, every later one fails.
   *
   * <p>The message is whole only once this stream has returned -1. A wrapper can stop sooner, or
   * hide an exception, so prefer {@link #read(InputStream, Consumer)}.
   *
   * <p>Once reading has begun, {@code available()} is at least 1 while more chunks follow, though
   * the next read may then wait for a whole one. Some readers take 0 for the end.
   *
   * <p>A read throws {@link DamagedChunkException} or {@link TruncatedStreamException} where the
   * body is not authentic.
   *
   * @throws WrongKeyException if the key, the passphrase or the context is not the stream's
   * @throws OcaStreamException if the header is refused for another reason
   */
  public InputStream newInputStream(InputStream in) throws IOException {
    return opening(in, secret.unlock(in, context));
  }

  private static InputStream opening(InputStream body, StreamKeys keys) {
    return new GuardedInputStream(ChunkReader.opening(body, keys.newCipher()));
  }

  /**
   * Reads and checks the header at the source's position, and returns a read-only channel over the
   * plaintext. It verifies only the chunks that are read, and the last one for {@code size()}.
   * Closing it closes {@code source}. Once a read has failed, every later call fails.
   *
   * <p>Positions count bytes of plaintext, and one read stops at the end of a chunk. A read or
   * {@code size()} throws {@link DamagedChunkException} or {@link TruncatedStreamException} for a
   * chunk that is not authentic.
   *
   * @throws WrongKeyException if the key, the passphrase or the context is not the stream's
   * @throws OcaStreamException if the header is refused for another reason
   */
  public SeekableByteChannel newByteChannel(SeekableByteChannel source) throws IOException {
    long start = source.position();
    StreamKeys keys = secret.unlock(Channels.newInputStream(source), context);
    return new DecryptingChannel(source, start, keys.newCipher());
  }

  /**
   * Returns a range of a remote object's plaintext, in constant memory and at most two requests.
   * This call fetches and checks the header. The first read asks for all the chunks that hold the
   * range, and only those are verified. That response is closed at its end, at a failure, or when
   * the stream is closed. Once a read has failed, every later one fails.
   *
   * <p>A range is cut at the end of the plaintext. One that reaches or passes that end verifies the
   * last chunk, so a cut object never passes for a short range. A read throws {@link
   * DamagedChunkException} or {@link TruncatedStreamException} for a chunk that is not authentic,
   * and for a response that ends early. A Scanner or GZIPInputStream can hide that, so copy the
   * range out before you parse it.
   *
   * @param ciphertextSize the object's length in bytes, as its store gives it
   * @param offset of the range, in bytes of plaintext
   * @param length of the range, in bytes of plaintext; {@code Long.MAX_VALUE} reads to the end
   * @throws IllegalArgumentException if a number is negative, or the size is past that of the
   *     longest stream
   * @throws WrongKeyException if the key, the passphrase or the context is not the stream's
   * @throws OcaStreamException if the header is refused for another reason
   * @since 1.4.0
   */
  public InputStream newRangeStream(Ranges ranges, long ciphertextSize, long offset, long length)
      throws IOException {
    Objects.requireNonNull(ranges);
    checkSize("a stream", ciphertextSize, Chunks.streamSize(MAX_PLAINTEXT_BYTES));
    if (offset < 0 || length < 0) {
      throw new IllegalArgumentException(
          "a range's offset and length are 0 or more, not " + offset + " and " + length);
    }
    Headroom.require();
    StreamKeys keys = secret.unlock(RangeReader.fetchHeader(ranges, ciphertextSize), context);
    return new GuardedInputStream(
        new RangeReader(ranges, keys.newCipher(), ciphertextSize, offset, length));
  }

  /**
   * Encrypts all of {@code in}, sealing the last chunk only if it was read to its end. Flushes
   * {@code out}, syncs nothing, and closes neither.
   *
   * @return the number of plaintext bytes
   * @throws IOException if either stream fails; readers refuse what {@code out} got before the last
   *     chunk
   */
  public long encrypt(InputStream in, OutputStream out) throws IOException {
    return new ChunkCopier(secret.begin(out, context), true, threads).copy(in, out);
  }

  /**
   * Decrypts all of {@code in}. After a failure, {@code out} holds an authentic start of the
   * message. Flushes {@code out}, syncs nothing, and closes neither.
   *
   * @return the number of plaintext bytes
   * @throws WrongKeyException if the key, the passphrase or the context is not the stream's
   * @throws OcaStreamException if the input is damaged, cut short, or not a stream that this
   *     release reads
   */
  public long decrypt(InputStream in, OutputStream out) throws IOException {
    return new ChunkCopier(secret.unlock(in, context), false, threads).copy(in, out);
  }

  /**
   * Encrypts a file. The target appears only when it is whole, and is on the disk when the call
   * returns. On a POSIX file system only its owner may read it.
   *
   * <p>A file system that refuses every sync gets a new file unsynced, and cannot have one
   * replaced. A folder that cannot be synced, as on Windows, is no failure. If the disk fails while
   * the folder is synced, the call throws though the target has appeared.
   *
   * <p>A target that is a symbolic link is followed, which needs {@code REPLACE_EXISTING} unless it
   * leads to a pipe or a device. Those are written in place, and keep what they got before a
   * failure. In a sticky folder that everyone may write, such as /tmp, a link or a pipe must belong
   * to the user or to the folder's owner. The folders on the way to the target are not checked.
   *
   * @param options none, or {@code REPLACE_EXISTING}
   * @return the number of plaintext bytes
   * @throws FileSystemException if the target is the source, exists and may not be replaced, or is
   *     another user's link or pipe in such a folder
   * @throws UnsupportedOperationException for any other option
   * @throws java.nio.file.NoSuchFileException if the source, or the folder of the target, does not
   *     exist
   */
  public long encrypt(Path source, Path target, CopyOption... options) throws IOException {
    return copy(source, target, options, true);
  }

  /**
   * Decrypts a file, on the terms of {@link #encrypt(Path, Path, CopyOption...)}.
   *
   * @param options none, or {@code REPLACE_EXISTING}
   * @return the number of plaintext bytes
   * @throws WrongKeyException if the key, the passphrase or the context is not the stream's
   * @throws OcaStreamException if the input is damaged, cut short, or not a stream that this
   *     release reads
   * @throws FileSystemException where that method does
   */
  public long decrypt(Path source, Path target, CopyOption... options) throws IOException {
    return copy(source, target, options, false);
  }

  /**
   * Decrypts all of {@code in} into a file, on the terms of {@link #decrypt(Path, Path,
   * CopyOption...)}. So a download that fails leaves no file. It does not close {@code in}.
   *
   * @param options none, or {@code REPLACE_EXISTING}
   * @return the number of plaintext bytes
   * @throws IOException if {@code in} fails, and where that method throws
   * @since 1.4.0
   */
  public long decrypt(InputStream in, Path target, CopyOption... options) throws IOException {
    Objects.requireNonNull(in);
    boolean replace = mayReplace(options);
    Headroom.require();
    return copy(in, target, replace, false);
  }

  /**
   * Moves a file, in place, from this secret and context to those of {@code next}. No plaintext
   * reaches the disk. After any failure or crash, the name holds the old file or the new one,
   * whole. The call returns only when the file and its name are on the disk; Windows cannot sync
   * the name. On a file system with no atomic rename, a failure can instead leave the new file
   * under a temporary name, which the exception gives.
   *
   * <p>The file keeps its owner, its group and its permissions. Its modification time becomes the
   * old one plus two seconds, so that retention by age still works and rsync sees the change. A
   * symbolic link is followed to the real file, on the terms of {@link #encrypt(Path, Path,
   * CopyOption...)}.
   *
   * <p>Java cannot see a POSIX ACL. The new file has its folder's default ACL in place of its own,
   * and its group gets the rights of the old mask, so more users may be able to read it. Extended
   * attributes are lost. The check for a change is no lock: stop other writers first.
   *
   * <p>No attribute is set through a link. But Java sets them by name, so root should keep out of
   * the folders of a user who may be moving them about as an attack. The work uses the {@link
   * #threads} of {@code next}.
   *
   * @return false if the header shows that the file is already as {@code next} would write it; the
   *     rest is then neither verified nor changed
   * @throws WrongKeyException if the header fits neither
   * @throws OcaStreamException if a file that has to be rewritten is damaged
   * @throws FileSystemException if it is not a regular file, has other hard links, was changed
   *     meanwhile, has a setuid, setgid or sticky bit, or cannot keep its owner, group or
   *     permissions
   * @since 1.3.0
   */
  public boolean reencrypt(Path file, OcaStreams next) throws IOException {
    Objects.requireNonNull(next);
    Headroom.require();
    try (Rewrite rewrite = new Rewrite(file)) {
      InputStream in = rewrite.in();
      StreamHeader header = StreamHeader.read(in);
      if (next.secret.wouldWrite(header, next.context)) {
        rewrite.syncUnchanged();
        return false;
      }
      try (InputStream plaintext = opening(in, secret.unlock(header, context))) {
        next.encrypt(plaintext, rewrite.out());
      }
      rewrite.commit();
      return true;
    }
  }

  private static boolean mayReplace(CopyOption[] options) {
    for (CopyOption option : options) {
      if (option != StandardCopyOption.REPLACE_EXISTING) {
        throw new UnsupportedOperationException(
            "the only option is REPLACE_EXISTING, not " + option);
      }
    }
    return options.length > 0;
  }

  private long copy(Path source, Path target, CopyOption[] options, boolean encrypting)
      throws IOException {
    boolean replace = mayReplace(options);
    // With too little stack to start, there would be too little to clean up.
    Headroom.require();
    OutputFile.requireDistinct(target, source, "input");
    try (InputStream in = Reads.open(source)) {
      return copy(in, target, replace, encrypting);
    }
  }

  private long copy(InputStream in, Path target, boolean replace, boolean encrypting)
      throws IOException {
    try (OutputFile out = OutputFile.open(target, replace, true)) {
      long length = encrypting ? encrypt(in, out.stream()) : decrypt(in, out.stream());
      out.commit();
      return length;
    }
  }
}
