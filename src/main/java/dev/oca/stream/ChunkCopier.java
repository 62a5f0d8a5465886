package dev.oca.stream;

import static dev.oca.engine.auth.ChunkCipher.CHUNK_BYTES;
import static dev.oca.engine.auth.ChunkCipher.SEALED_BYTES;

import dev.oca.engine.auth.ChunkCipher;
import dev.oca.engine.auth.StreamKeys;
import dev.oca.support.workers.Workers;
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
 *
 * <p>Slots hold plaintext. The ciphertext's stream may keep any array that it is given, so it gets
 * a copy.
 */
final class ChunkCopier {
  /** The chunks in a batch, which is enough work to be worth handing to another thread. */
  private static final int PARALLEL_CHUNKS = 4;

  /**
   * The calling thread cannot keep more threads busy. The batches of so many fit a heap of 32 MiB.
   */
  private static final int MAX_THREADS = 8;

  /** A cipher for each thread, so that its tables stay in that processor's cache. */
  @SuppressWarnings(
      "ThreadLocalUsage") // The workers end with the copy, and the caller removes its own.
  private final ThreadLocal<ChunkCipher> ciphers = new ThreadLocal<>();

  // All that can hold plaintext or keystream, to be wiped at the end.
  private final List<Slot> allSlots = new ArrayList<>();
  private final List<ChunkCipher> allCiphers = new ArrayList<>();

  private final StreamKeys keys;
  private final boolean encrypting;
  private final int threads;
  private final int batchChunks;

  /** The only array that a source of ciphertext is given. It never holds plaintext. */
  private final byte[] sourceBuffer;

  ChunkCopier(StreamKeys keys, boolean encrypting, int threads) {
    this.keys = keys;
    this.encrypting = encrypting;
    this.threads = Math.min(threads, MAX_THREADS);
    this.batchChunks = threads == 1 ? 1 : PARALLEL_CHUNKS;
    this.sourceBuffer = new byte[encrypting ? 0 : SEALED_BYTES + 1];
  }

  /** Returns the number of plaintext bytes. */
  long copy(InputStream in, OutputStream out) throws IOException {
    BlockReader reader = new BlockReader(in, encrypting ? CHUNK_BYTES : SEALED_BYTES);
    CiphertextSink sink = new CiphertextSink(out, true);
    long plaintextBytes = 0;
    long index = 0;
    Batch free = null;
    try (Workers<Batch> workers = new Workers<>(threads, threads + 2)) {
      while (!reader.ended() || !workers.isEmpty()) {
        if (reader.ended() || workers.isFull()) {
          free = take(workers);
          plaintextBytes += free.writeTo(out, sink);
        } else {
          Batch batch = free == null ? new Batch() : free;
          free = null;
          batch.readFrom(reader, index);
          index += batchChunks;
          workers.submit(batch);
        }
      }
    } finally {
      ciphers.remove();
      wipe();
    }
    out.flush();
    return plaintextBytes;
  }

  private static Batch take(Workers<Batch> workers) throws InterruptedIOException {
    try {
      return workers.take();
    } catch (CancellationException e) {
      throw new InterruptedIOException("the thread was interrupted, so the copy is incomplete");
    }
  }

  private synchronized ChunkCipher newCipher() {
    ChunkCipher cipher = keys.newCipher();
    allCiphers.add(cipher);
    return cipher;
  }

  /** After a failure a worker may still be busy, but nothing that it makes is written. */
  private synchronized void wipe() {
    for (Slot slot : allSlots) {
      Arrays.fill(slot.bytes, (byte) 0);
    }
    for (ChunkCipher cipher : allCiphers) {
      cipher.wipeScratch();
    }
  }

  /**
   * One chunk, which is sealed or opened in place. Separate arrays for input and output would be
   * several times slower to fill where processors share no cache.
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
          allSlots.add(slots.get(read));
        }
        Slot slot = slots.get(read);
        if (encrypting) {
          slot.inputBytes = reader.read(slot.bytes);
        } else {
          slot.inputBytes = reader.read(sourceBuffer);
          System.arraycopy(sourceBuffer, 0, slot.bytes, 0, slot.inputBytes);
        }
      }
      endsStream = reader.ended();
    }

    @Override
    public Batch call() {
      ChunkCipher cipher = ciphers.get();
      // The cipher is put back only after success, so that none is reused after a failure.
      ciphers.remove();
      if (cipher == null) {
        cipher = newCipher();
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
    int writeTo(OutputStream out, CiphertextSink sink) throws IOException {
      int plaintextBytes = 0;
      for (int i = 0; i < processed; i++) {
        Slot slot = slots.get(i);
        if (encrypting) {
          sink.write(slot.bytes, slot.outputBytes);
        } else {
          out.write(slot.bytes, 0, slot.outputBytes);
        }
        plaintextBytes += encrypting ? slot.inputBytes : slot.outputBytes;
      }
      if (failure != null) {
        throw failure;
      }
      return plaintextBytes;
    }
  }
}
