package dev.oca.faults;

import dev.oca.reference.Reference;
import dev.oca.stream.EncryptingOutputStream;
import dev.oca.stream.KeyFile;
import dev.oca.stream.OcaStreamException;
import dev.oca.stream.OcaStreams;
import dev.oca.stream.Samples.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/** A reader or writer may refuse, and then for good. The copy helpers keep nothing, and recover. */
final class StreamScripts {
  static final int CHUNK = 65_536;
  static final SecretKey KEY = new SecretKeySpec(Reference.ascending(0, 32), "OCA");
  static final OcaStreams STREAMS = OcaStreams.withKey(KEY);
  static final byte[] PLAIN = Reference.message(CHUNK + 100);
  static final byte[] SEALED =
      Reference.stream(
          KEY.getEncoded(), Reference.header(0, 0, 0, new byte[32]), new byte[0], PLAIN);

  private StreamScripts() {}

  static void addTo(Map<String, Callable<Script>> scripts) {
    for (Reading.Way way : Reading.Way.values()) {
      scripts.put("reader " + way, () -> new Reading(way));
    }
    scripts.put("channel", Seeking::new);
    for (Writing.Use way : Writing.Use.values()) {
      scripts.put("writer " + way, () -> new Writing(way));
    }
    for (int threads : new int[] {1, 2}) {
      scripts.put("copy with " + threads, () -> new Copying(STREAMS.threads(threads)));
    }
    scripts.put("files", Filing::new);
    // Last, because the harness also runs on 1.0.0, where this ends it.
    scripts.put("upload", Uploading::new);
  }

  /** Returns the plaintext, or null if a reader refuses the stream. */
  static byte[] open(byte[] sealed) throws IOException {
    try {
      return STREAMS.newInputStream(new ByteArrayInputStream(sealed)).readAllBytes();
    } catch (OcaStreamException e) {
      return null;
    }
  }

  static void requireWholeOrRefused(ByteArrayOutputStream sealed) throws IOException {
    byte[] opened = open(sealed.toByteArray());
    Script.require(opened == null || Arrays.equals(PLAIN, opened), "a wrong message was sealed");
  }

  /** Each way starts in the first chunk and ends in the second. */
  private static final class Reading extends Script {
    enum Way {
      ONE_BYTE,
      SOME,
      WHOLE_CHUNK,
      EXACTLY,
      NEW_ARRAY,
      ALL,
      SKIP,
      SKIP_EXACTLY,
      TRANSFER
    }

    private InputStream in;
    private long skipped = 50;

    Reading(Way way) {
      super(PLAIN);
      step(
          way == Way.ALL ? "OcaStreams.newInputStream" : "",
          () -> in = STREAMS.newInputStream(new ByteArrayInputStream(SEALED)));
      if (way != Way.WHOLE_CHUNK) {
        int before = way == Way.ONE_BYTE || way == Way.SOME ? CHUNK : CHUNK - 20;
        then(() -> at = in.readNBytes(out, 0, before));
      }
      ByteArrayOutputStream sink = new ByteArrayOutputStream(0);
      switch (way) {
        case ONE_BYTE -> {
          step("InputStream.read", () -> out[at] = (byte) in.read());
          then(() -> at++);
        }
        case SOME -> step("InputStream.read", () -> at += in.read(out, at, 50));
        case WHOLE_CHUNK -> step("InputStream.read", () -> at += in.read(out));
        case EXACTLY -> step("InputStream.readNBytes", () -> at += in.readNBytes(out, at, 50));
        case NEW_ARRAY -> step("InputStream.readNBytes", () -> returned = in.readNBytes(50));
        case ALL -> step("InputStream.readAllBytes", () -> returned = in.readAllBytes());
        case SKIP -> step("InputStream.skip", () -> skipped = in.skip(50));
        case SKIP_EXACTLY -> step("InputStream.skipNBytes", () -> in.skipNBytes(50));
        case TRANSFER -> {
          step("InputStream.transferTo", () -> in.transferTo(sink));
          then(() -> returned = sink.toByteArray());
        }
      }
      if (way == Way.SKIP || way == Way.SKIP_EXACTLY) {
        then(() -> returned = Arrays.copyOfRange(PLAIN, at, at + (int) skipped));
      }
      then(() -> returned = in.readAllBytes());
      step(way == Way.ALL ? "InputStream.close" : "", () -> in.close());
    }

    @Override
    void checkRefusal(Exception refusal) throws Exception {
      require(!(refusal instanceof OcaStreamException), "it called a good stream bad");
      requireRefusal(in::read);
      requireRefusal(in::available);
    }
  }

  private static final class Seeking extends Script {
    private SeekableByteChannel channel;
    private boolean wentAway;
    private long size;

    Seeking() {
      super(
          Reference.concat(
              Arrays.copyOf(PLAIN, 30),
              Arrays.copyOf(PLAIN, 30),
              Arrays.copyOfRange(PLAIN, CHUNK + 5, CHUNK + 35)));
      step("OcaStreams.newByteChannel", () -> channel = STREAMS.newByteChannel(new Source(SEALED)));
      Action read = () -> at += channel.read(ByteBuffer.wrap(out, at, 30));
      step("SeekableByteChannel.read", read);
      // Not repeated: the caller goes back to the chunk that was loaded before.
      step(
          "SeekableByteChannel.read",
          () -> {
            if (!wentAway) {
              wentAway = true;
              channel.position(CHUNK).read(ByteBuffer.allocate(1));
            }
          });
      step("SeekableByteChannel.position", () -> channel.position(0));
      then(read);
      then(() -> channel = STREAMS.newByteChannel(new Source(SEALED)));
      step("SeekableByteChannel.size", () -> size = channel.size());
      then(() -> channel.position(CHUNK + 5));
      then(read);
      step("SeekableByteChannel.close", () -> channel.close());
    }

    @Override
    void checkRefusal(Exception refusal) throws Exception {
      require(!(refusal instanceof OcaStreamException), "it called a good stream bad");
      requireRefusal(() -> channel.position(0).read(ByteBuffer.allocate(1)));
    }

    @Override
    void checkEnd() {
      require(size == PLAIN.length, "a wrong size");
    }
  }

  private static final class Writing extends Script {
    enum Use {
      ONE_BYTE,
      SOME,
      ALL,
      ABORT
    }

    private final Use way;
    private ByteArrayOutputStream sink;
    private EncryptingOutputStream writer;

    Writing(Use way) {
      super(new byte[0]);
      this.way = way;
      boolean all = way == Use.ALL;
      step(
          all ? "OcaStreams.newOutputStream" : "",
          () -> {
            sink = new ByteArrayOutputStream();
            writer = STREAMS.newOutputStream(sink);
          });
      String write = "EncryptingOutputStream.write";
      switch (way) {
        case ONE_BYTE -> {
          then(() -> writer.write(PLAIN, 0, CHUNK));
          step(write, () -> writer.write(PLAIN[CHUNK]));
          then(() -> writer.write(PLAIN, CHUNK + 1, 99));
        }
        case SOME -> {
          then(() -> writer.write(PLAIN, 0, 10));
          step(write, () -> writer.write(PLAIN, 10, PLAIN.length - 10));
        }
        case ALL -> {
          step(write, () -> writer.write(PLAIN));
          step("EncryptingOutputStream.flush", () -> writer.flush());
        }
        case ABORT -> {
          then(() -> writer.write(PLAIN, 0, 10));
          step("EncryptingOutputStream.abort", () -> writer.abort());
        }
      }
      step(all ? "EncryptingOutputStream.close" : "", () -> writer.close());
    }

    @Override
    void checkRefusal(Exception refusal) throws Exception {
      requireRefusal(() -> writer.write(0));
      requireRefusal(writer::close);
      requireWholeOrRefused(sink);
    }

    @Override
    void checkEnd() throws IOException {
      require(
          Arrays.equals(way == Use.ABORT ? null : PLAIN, open(sink.toByteArray())), "wrong stream");
    }
  }

  /** The reader's other loops are those of {@link Reading}, in the same class. */
  private static final class Uploading extends Script {
    private InputStream body;
    private final byte[] sealed = new byte[SEALED.length + CHUNK];
    private int length;

    Uploading() {
      super(new byte[0]);
      step(
          "OcaStreams.newEncryptingInputStream",
          () -> body = STREAMS.newEncryptingInputStream(new ByteArrayInputStream(PLAIN)));
      step("InputStream.readNBytes", () -> length += body.readNBytes(sealed, 0, 100));
      then(() -> length += body.readNBytes(sealed, length, CHUNK - 4));
      step("InputStream.read", () -> length += body.read(sealed, length, sealed.length - length));
      step("InputStream.close", () -> body.close());
    }

    @Override
    void checkRefusal(Exception refusal) throws Exception {
      requireRefusal(body::read);
      require(
          length == SEALED.length || open(Arrays.copyOf(sealed, length)) == null,
          "a part was sealed as the whole");
    }

    @Override
    void checkEnd() throws IOException {
      require(Arrays.equals(PLAIN, open(Arrays.copyOf(sealed, length))), "wrong stream");
    }
  }

  private static final class Copying extends Script {
    private ByteArrayOutputStream sealed = new ByteArrayOutputStream();
    private ByteArrayOutputStream opened = new ByteArrayOutputStream();

    Copying(OcaStreams streams) {
      super(PLAIN);
      step(
          "OcaStreams.encrypt",
          () -> {
            sealed = new ByteArrayOutputStream();
            streams.encrypt(new ByteArrayInputStream(PLAIN), sealed);
          });
      step(
          "OcaStreams.decrypt",
          () -> {
            opened = new ByteArrayOutputStream();
            streams.decrypt(new ByteArrayInputStream(sealed.toByteArray()), opened);
          });
      then(() -> returned = opened.toByteArray());
    }

    @Override
    void checkDebris() throws IOException {
      requireWholeOrRefused(sealed);
      require(
          Arrays.equals(opened.toByteArray(), Arrays.copyOf(PLAIN, opened.size())), "wrong start");
    }
  }

  private static final class Filing extends Script {
    private static final byte[] NOTE = Reference.message(100);
    private static int made;

    private final Path folder = Path.of("files" + made++);
    private final Path key = folder.resolve("key");
    private final Path opened = folder.resolve("opened");

    Filing() {
      super(Reference.concat(KEY.getEncoded(), NOTE));
      Path plain = folder.resolve("plain");
      then(() -> Files.write(Files.createDirectory(folder).resolve("plain"), NOTE));
      Path sealed = folder.resolve("sealed");
      step(
          "KeyFile.write",
          () -> {
            Files.deleteIfExists(key);
            KeyFile.write(key, KEY);
          });
      then(() -> returned = KeyFile.read(key).getEncoded());
      step(
          "OcaStreams.encrypt",
          () -> STREAMS.encrypt(plain, sealed, StandardCopyOption.REPLACE_EXISTING));
      step(
          "OcaStreams.decrypt",
          () -> STREAMS.decrypt(sealed, opened, StandardCopyOption.REPLACE_EXISTING));
      then(() -> returned = Files.readAllBytes(opened));
    }

    @Override
    void checkDebris() throws IOException {
      List<String> names = List.of(folder.toFile().list());
      require(List.of("key", "plain", "sealed", "opened").containsAll(names), "debris: " + names);
      require(!names.contains("key") || KEY.equals(KeyFile.read(key)), "half a key");
      require(
          !names.contains("opened") || Arrays.equals(NOTE, Files.readAllBytes(opened)),
          "half a file");
    }
  }
}
