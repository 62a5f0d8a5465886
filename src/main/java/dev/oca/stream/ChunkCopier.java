package dev.oca.stream;

import static dev.oca.engine.auth.ChunkCipher.CHUNK_BYTES;
import static dev.oca.engine.auth.ChunkCipher.SEALED_BYTES;

import dev.oca.engine.auth.ChunkCipher;
import dev.oca.engine.auth.StreamKeys;
import dev.oca.workers.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Copies a stream's body through the cipher, in batches of chunks that workers seal or open.
 *
 * <p>Only the calling thread touches the two streams. Batches are written in order, and nothing is
 * written after a chunk that failed. A copier serves one copy, so no state outlives a failure.
 */
final class ChunkCopier {
  /** Enough work to pay for handing it to another thread. */
  private static final int PARALLEL_CHUNKS = 4;

  /** One reader and writer cannot feed more, and their batches fit a heap of 32 MiB. */
  private static final int MAX_THREADS = 8;

  /** Each thread's own, so that its tables stay in that processor's cache. */
  @SuppressWarnings(
      "ThreadLocalUsage") // The workers end with the copy, and the caller removes its own.
  private final ThreadLocal<ChunkCipher> ciphers = new ThreadLocal<>();

  private final StreamKeys keys;
  private final boolean encrypting;
  private final int threads;
  private final int batchChunks;
  private final int inputChunkBytes;

  ChunkCopier(StreamKeys keys, boolean encrypting, int threads) {
    this.keys = keys;
    this.encrypting = encrypting;
    this.threads = Math.min(threads, MAX_THREADS);
    this.batchChunks = threads == 1 ? 1 : PARALLEL_CHUNKS;
    this.inputChunkBytes = encrypting ? CHUNK_BYTES : SEALED_BYTES;
  }

  /** Returns the number of plaintext bytes. */
  long copy(InputStream in, OutputStream out) throws IOException {
    BlockReader reader = new BlockReader(in, inputChunkBytes);
    long plaintextBytes = 0;
    long index = 0;
    Batch free = null;
    try (Workers<Batch> workers = new Workers<>(threads, threads + 2)) {
      while (!reader.ended() || !workers.isEmpty()) {
        if (reader.ended() || workers.isFull()) {
          free = workers.take();
          plaintextBytes += free.writeTo(out);
        } else {
          Batch batch = free == null ? new Batch() : free;
          free = null;
          batch.readFrom(reader, index);
          index += batchChunks;
          workers.submit(batch);
        }
      }
    } catch (CancellationException e) {
      throw new InterruptedIOException("the thread was interrupted, so the copy is incomplete");
    } finally {
      ciphers.remove();
    }
    out.flush();
    return plaintextBytes;
  }

  /**
   * One chunk, which is sealed or opened in place. Where processors share no cache, filling an
   * array that another has only read costs several times as much as filling one that it has
   * written.
   */
  private static final class Slot {
    final byte[] bytes = new byte[SEALED_BYTES + 1];
    int inputBytes;
    int outputBytes;
  }

  private final class Batch implements Callable<Batch> {
    private final List<Slot> slots = new ArrayList<>();
    private long firstIndex;
    private boolean endsStream;
    private int read;
    private int processed;
    private @Nullable IOException failure;

    void readFrom(BlockReader reader, long index) throws IOException {
      firstIndex = index;
      for (read = 0; read < batchChunks && !reader.ended(); read++) {
        if (read == slots.size()) {
          slots.add(new Slot());
        }
        Slot slot = slots.get(read);
        slot.inputBytes = reader.read(slot.bytes);
      }
      endsStream = reader.ended();
    }

    @Override
    public Batch call() {
      ChunkCipher cipher = ciphers.get();
      // It goes back only if nothing fails.
      ciphers.remove();
      if (cipher == null) {
        cipher = keys.newCipher();
      }
      try {
        for (processed = 0; processed < read; processed++) {
          Slot slot = slots.get(processed);
          long index = firstIndex + processed;
          boolean last = endsStream && processed == read - 1;
          slot.outputBytes =
              encrypting
                  ? Chunks.seal(cipher, index, last, slot.bytes, 0, slot.inputBytes, slot.bytes, 0)
                  : Chunks.open(cipher, index, last, slot.bytes, 0, slot.inputBytes, slot.bytes, 0);
        }
        ciphers.set(cipher);
      } catch (IOException e) {
        failure = e;
      }
      return this;
    }

    /** Returns the number of plaintext bytes. */
    int writeTo(OutputStream out) throws IOException {
      int plaintextBytes = 0;
      for (int i = 0; i < processed; i++) {
        Slot slot = slots.get(i);
        out.write(slot.bytes, 0, slot.outputBytes);
        plaintextBytes += encrypting ? slot.inputBytes : slot.outputBytes;
        if (!encrypting) {
          // The source of the ciphertext gets this array next.
          Arrays.fill(slot.bytes, 0, slot.outputBytes, (byte) 0);
        }
      }
      if (failure != null) {
        throw failure;
      }
      return plaintextBytes;
    }
  }
}
