package dev.oca.stream;

import static dev.oca.engine.auth.ChunkCipher.CHUNK_BYTES;
import static dev.oca.engine.auth.ChunkCipher.SEALED_BYTES;

import dev.oca.engine.auth.ChunkCipher;
import dev.oca.engine.auth.StreamKeys;
import dev.oca.io.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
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
  private static final int PARALLEL_CHUNKS = 8;

  /** One reader and writer cannot feed more, and their batches fit a heap of 32 MiB. */
  private static final int MAX_THREADS = 8;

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
    BlockReader reader = new BlockReader(in, batchChunks * inputChunkBytes);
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
    }
    out.flush();
    return plaintextBytes;
  }

  private final class Batch implements Callable<Batch> {
    private final ChunkCipher cipher = keys.newCipher();
    private final byte[] input = new byte[batchChunks * inputChunkBytes + 1];
    private final byte[] output = new byte[batchChunks * SEALED_BYTES];
    private long firstIndex;
    private boolean endsStream;
    private int inputBytes;
    private int outputBytes;
    private @Nullable IOException failure;

    void readFrom(BlockReader reader, long index) throws IOException {
      firstIndex = index;
      inputBytes = reader.read(input);
      endsStream = reader.ended();
    }

    @Override
    public Batch call() {
      outputBytes = 0;
      long index = firstIndex;
      int at = 0;
      try {
        do {
          int length = Math.min(inputChunkBytes, inputBytes - at);
          outputBytes += processChunk(index++, endsStream && at + length == inputBytes, at, length);
          at += length;
        } while (at < inputBytes);
      } catch (IOException e) {
        failure = e;
      }
      return this;
    }

    private int processChunk(long index, boolean last, int at, int length) throws IOException {
      return encrypting
          ? Chunks.seal(cipher, index, last, input, at, length, output, outputBytes)
          : Chunks.open(cipher, index, last, input, at, length, output, outputBytes);
    }

    int writeTo(OutputStream out) throws IOException {
      out.write(output, 0, outputBytes);
      if (failure != null) {
        throw failure;
      }
      return encrypting ? inputBytes : outputBytes;
    }
  }
}
