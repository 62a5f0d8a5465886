package dev.oca.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oca.reference.Reference;
import dev.oca.support.io.KeyText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.function.Consumer;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/** Streams and stand-ins that the tests of this package share. */
public final class Samples {
  static final int CHUNK = 65_536;
  static final int SEALED = CHUNK + 16;
  public static final byte[] KEY = Reference.ascending(0, 32);
  public static final OcaStreams STREAMS = OcaStreams.withKey(new SecretKeySpec(KEY, "OCA"));

  private Samples() {}

  public static byte[] encrypt(OcaStreams streams, byte[] message) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertEquals(message.length, streams.encrypt(new ByteArrayInputStream(message), out));
    return out.toByteArray();
  }

  /** What the reference makes of a message, under the header of a stream of {@link #STREAMS}. */
  static byte[] expectedStream(byte[] sealed, byte[] message) {
    return Reference.stream(KEY, Arrays.copyOf(sealed, 48), new byte[0], message);
  }

  public static SecretKey parseKeyFile(byte[] bytes) throws IOException {
    return new SecretKeySpec(new KeyText().parse(bytes), "OCA");
  }

  /** A way to read a whole stream. */
  public enum Reader {
    STREAM,
    COPY,
    PARALLEL_COPY,
    CHANNEL,
    CONSUMER,
    RANGE;

    public void read(OcaStreams streams, Source source, OutputStream out) throws IOException {
      switch (this) {
        case STREAM -> streams.newInputStream(Channels.newInputStream(source)).transferTo(out);
        case COPY -> streams.decrypt(Channels.newInputStream(source), out);
        case PARALLEL_COPY -> streams.threads(3).decrypt(Channels.newInputStream(source), out);
        case CHANNEL -> Channels.newInputStream(streams.newByteChannel(source)).transferTo(out);
        case CONSUMER -> streams.read(Channels.newInputStream(source), in -> in.transferTo(out));
        case RANGE ->
            streams.newRangeStream(source::from, source.size(), 0, Long.MAX_VALUE).transferTo(out);
      }
    }

    public byte[] read(OcaStreams streams, byte[] file) throws IOException {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      read(streams, new Source(file), out);
      return out.toByteArray();
    }
  }

  /** Bytes in memory, in reads of a limited size, with a failure once at a chosen offset. */
  public static final class Source implements SeekableByteChannel {
    private final byte[] bytes;
    int maxRead = Integer.MAX_VALUE;
    int failAt = -1;
    long bytesRead;
    Consumer<ByteBuffer> onBuffer = buffer -> {};
    boolean closes = true;
    private int position;
    private boolean open = true;

    public Source(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    public int read(ByteBuffer out) throws IOException {
      onBuffer.accept(out);
      if (position == failAt) {
        failAt = -1;
        throw new IOException("injected");
      }
      int count =
          Math.min(
              Math.min(out.remaining(), maxRead),
              (failAt > position ? failAt : bytes.length) - position);
      if (position >= bytes.length) {
        return -1;
      }
      out.put(bytes, position, count);
      position += count;
      bytesRead += count;
      return count;
    }

    /** As a response to a request for a range. It goes on past the range, and ignores a close. */
    InputStream from(long offset, long length) {
      return new FilterInputStream(Channels.newInputStream(position(offset))) {
        @Override
        public void close() {}
      };
    }

    @Override
    public int write(ByteBuffer in) {
      throw new NonWritableChannelException();
    }

    @Override
    public long position() {
      return position;
    }

    @Override
    public Source position(long target) {
      position = Math.toIntExact(target);
      return this;
    }

    @Override
    public long size() {
      return bytes.length;
    }

    @Override
    public Source truncate(long size) {
      throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
      return open;
    }

    @Override
    public void close() {
      open = !closes;
    }
  }
}
