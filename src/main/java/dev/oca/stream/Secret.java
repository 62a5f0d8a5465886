package dev.oca.stream;

import dev.oca.engine.auth.AeadSelfTest;
import dev.oca.engine.auth.Passphrase;
import dev.oca.engine.auth.StreamKeys;
import dev.oca.engine.jdk.Jdk;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keys or a passphrase, and how they open a header. */
final class Secret {
  private static final int SALT_BYTES = 32;

  /** The first one encrypts. */
  private final List<byte[]> candidates;

  /** The cost for new streams; null for a key. */
  private final @Nullable Argon2Cost cost;

  Secret(List<byte[]> candidates, @Nullable Argon2Cost cost) {
    this.candidates = candidates;
    this.cost = cost;
  }

  /** Writes the header of a new stream. */
  StreamKeys begin(OutputStream out, byte[] context) throws IOException {
    AeadSelfTest.shared().require();
    StreamHeader header = StreamHeader.create(cost, Jdk.entropy(SALT_BYTES));
    StreamKeys keys = derive(candidates.get(0), header, context);
    out.write(header.encode(keys.headerTag()));
    return keys;
  }

  /** Whether {@link #begin} would have written this header, had it drawn the same salt. */
  boolean wouldWrite(StreamHeader header, byte[] context) throws IOException {
    AeadSelfTest.shared().require();
    return header.hasCost(cost)
        && header.hasTag(derive(candidates.get(0), header, context).headerTag());
  }

  /** Reads a header and checks that it belongs to this secret and context. */
  StreamKeys unlock(InputStream in, byte[] context) throws IOException {
    AeadSelfTest.shared().require();
    return unlock(StreamHeader.read(in), context);
  }

  StreamKeys unlock(StreamHeader header, byte[] context) throws IOException {
    AeadSelfTest.shared().require();
    if (header.passphraseCost().isPresent() != (cost != null)) {
      throw new WrongKeyException(
          cost == null
              ? "the stream was encrypted with a passphrase, not a key"
              : "the stream was encrypted with a key, not a passphrase");
    }
    for (byte[] candidate : candidates) {
      StreamKeys keys = derive(candidate, header, context);
      if (header.hasTag(keys.headerTag())) {
        return keys;
      }
    }
    throw new WrongKeyException(
        (cost == null ? "wrong key or context" : "wrong passphrase or context")
            + (candidates.size() == 1 ? "" : ": none of the " + candidates.size() + " keys fits"));
  }

  private static StreamKeys derive(byte[] bytes, StreamHeader header, byte[] context)
      throws CostLimitException {
    Optional<Argon2Cost> stated = header.passphraseCost();
    byte[] secret =
        stated.isPresent() ? stretch(bytes, header.salt(), stated.get()) : bytes.clone();
    try {
      return new StreamKeys(secret, header.fields(), context);
    } finally {
      Arrays.fill(secret, (byte) 0);
    }
  }

  private static byte[] stretch(byte[] bytes, byte[] salt, Argon2Cost stated)
      throws CostLimitException {
    // Each KiB block is two objects, and the collector needs some room of its own.
    long needed = stated.memoryKiB() * 1150L + (4 << 20);
    long heap = Runtime.getRuntime().maxMemory();
    String need = "the passphrase's cost needs " + (needed >> 20) + " MiB of free heap";
    if (needed > heap) {
      throw new CostLimitException(
          need + " and the whole heap has " + (heap >> 20) + " MiB; raise -Xmx");
    }
    // Made beforehand, because the first allocation after an OutOfMemoryError can fail too.
    CostLimitException busy =
        new CostLimitException(
            need
                + ", and the heap of "
                + (heap >> 20)
                + " MiB is busy; raise -Xmx, or use fewer passphrases at once");
    try {
      return Passphrase.stretch(bytes, salt, stated.memoryKiB(), stated.passes(), stated.lanes());
    } catch (OutOfMemoryError e) {
      // The free heap cannot be known beforehand. Argon2's memory is garbage by now, so going on is
      // safe.
      throw busy;
    }
  }
}
