package dev.oca.faults;

import static dev.oca.faults.StreamScripts.CHUNK;
import static dev.oca.faults.StreamScripts.KEY;
import static dev.oca.faults.StreamScripts.PLAIN;
import static dev.oca.faults.StreamScripts.SEALED;
import static dev.oca.faults.StreamScripts.STREAMS;
import static dev.oca.faults.StreamScripts.open;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import dev.oca.crypto.OcaMessages;
import dev.oca.reference.Reference;
import dev.oca.stream.EncryptedBody;
import dev.oca.stream.KeyFile;
import dev.oca.stream.OcaStreamException;
import dev.oca.stream.OcaStreams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.crypto.SecretKey;

/**
 * Messages, producers, consumers, bodies, ranges and changes of key. Only a stream may refuse
 * afterwards.
 */
final class OneCallScripts {
  private static final byte[] NOTE = Reference.message(100);
  private static final byte[] CONTEXT = {7};
  private static int made;

  private OneCallScripts() {}

  static void addTo(Map<String, Callable<Script>> scripts) {
    scripts.put("messages", Messaging::new);
    scripts.put("producer", Producing::new);
    scripts.put("body", Sending::new);
    scripts.put("stated length", Stating::new);
    scripts.put("key change", Rekeying::new);
    scripts.put("consumer", Consuming::new);
    scripts.put("range", Ranging::new);
  }

  private static final class Messaging extends Script {
    private OcaMessages messages;
    private byte[] sealed;

    Messaging() {
      super(NOTE);
      step("OcaMessages.withKey", () -> messages = OcaMessages.withKey(KEY));
      step("OcaMessages.seal", () -> sealed = messages.seal(NOTE, CONTEXT));
      step("OcaMessages.open", () -> returned = messages.open(sealed, CONTEXT));
    }

    @Override
    void checkEnd() {
      byte[] nonce = Arrays.copyOfRange(sealed, 5, 29);
      require(
          Arrays.equals(Reference.sealedMessage(KEY.getEncoded(), nonce, CONTEXT, NOTE), sealed),
          "a wrong message");
    }
  }

  /** A script with a folder of its own, in which no temporary file may stay. */
  private abstract static class InFolder extends Script {
    final Path folder = Path.of("one-call" + made++);
    final Path file = folder.resolve("file");
    final Path key = folder.resolve("key");

    InFolder(byte[] expected, byte[] content) {
      super(expected);
      then(() -> Files.write(Files.createDirectory(folder).resolve("file"), content));
    }

    @Override
    void checkDebris() throws Exception {
      List<String> names = List.of(folder.toFile().list());
      require(List.of("file", "key").containsAll(names), "debris: " + names);
    }
  }

  private static final class Producing extends InFolder {
    private ByteArrayOutputStream sink = new ByteArrayOutputStream();

    Producing() {
      super(Reference.concat(PLAIN, PLAIN), NOTE);
      OcaStreams.Producer<RuntimeException> producer =
          plaintext -> {
            try {
              plaintext.write(PLAIN, 0, CHUNK);
              plaintext.write(PLAIN[CHUNK]);
              plaintext.flush();
              plaintext.write(PLAIN, CHUNK + 1, 99);
            } finally {
              plaintext.close();
            }
          };
      step(
          "OcaStreams.write",
          () -> {
            sink = new ByteArrayOutputStream();
            STREAMS.write(sink, producer);
          });
      then(() -> returned = open(sink.toByteArray()));
      step("OcaStreams.write", () -> STREAMS.write(file, producer, REPLACE_EXISTING));
      then(() -> returned = open(Files.readAllBytes(file)));
    }

    @Override
    void checkDebris() throws Exception {
      super.checkDebris();
      StreamScripts.requireWholeOrRefused(sink);
      byte[] stored = Files.readAllBytes(file);
      require(Arrays.equals(NOTE, stored) || Arrays.equals(PLAIN, open(stored)), "half a file");
    }
  }

  private static final class Sending extends InFolder {
    private final byte[] sent = new byte[SEALED.length];
    private EncryptedBody body;
    private InputStream in;
    private int length;

    Sending() {
      super(new byte[0], PLAIN);
      step("OcaStreams.newBody", () -> body = STREAMS.newBody(file));
      step("EncryptedBody.newInputStream", () -> in = body.newInputStream());
      step("InputStream.readNBytes", () -> length += in.readNBytes(sent, 0, 100));
      then(() -> length += in.readNBytes(sent, length, CHUNK - 4));
      step("InputStream.read", () -> length += in.read(sent, length, sent.length - length));
      step("InputStream.close", () -> in.close());
    }

    @Override
    void checkRefusal(Exception refusal) throws Exception {
      requireRefusal(in::read);
      checkEnd();
    }

    /** A retry gives what was sent, and the rest. */
    @Override
    void checkEnd() throws IOException {
      byte[] retry = body.newInputStream().readAllBytes();
      require(Arrays.equals(sent, 0, length, retry, 0, length), "two ciphertexts");
      require(Arrays.equals(PLAIN, open(retry)), "wrong stream");
    }
  }

  private static final class Stating extends Script {
    private InputStream body;
    private byte[] sealed;

    Stating() {
      super(NOTE);
      step(
          "OcaStreams.newEncryptingInputStream",
          () -> body = STREAMS.newEncryptingInputStream(new ByteArrayInputStream(NOTE), 100));
      step("InputStream.readAllBytes", () -> sealed = body.readAllBytes());
      then(() -> returned = open(sealed));
    }

    @Override
    void checkRefusal(Exception refusal) throws Exception {
      requireRefusal(body::read);
    }
  }

  private static final class Rekeying extends InFolder {
    private SecretKey created;
    private OcaStreams next;

    Rekeying() {
      super(PLAIN, SEALED);
      step(
          "KeyFile.create",
          () -> {
            Files.deleteIfExists(key);
            created = KeyFile.create(key);
          });
      then(() -> require(created.equals(KeyFile.read(key)), "another key was saved"));
      then(() -> next = OcaStreams.withKey(created));
      step("OcaStreams.reencrypt", () -> STREAMS.reencrypt(file, next));
      then(() -> returned = moved());
    }

    private byte[] moved() throws IOException {
      try {
        return next.newInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))
            .readAllBytes();
      } catch (OcaStreamException e) {
        throw new AssertionError("neither the old file nor the new", e);
      }
    }

    @Override
    void checkDebris() throws Exception {
      super.checkDebris();
      require(
          Arrays.equals(SEALED, Files.readAllBytes(file)) || Arrays.equals(PLAIN, moved()),
          "wrong content");
    }
  }

  private static final class Consuming extends InFolder {
    /** Tells the harness of an error that a consumer has swallowed. The heap may still be full. */
    private final OutOfMemoryError swallowed = new OutOfMemoryError();

    Consuming() {
      super(Reference.concat(PLAIN, PLAIN, PLAIN), SEALED);
      OcaStreams.Consumer<byte[], RuntimeException> all = InputStream::readAllBytes;
      // A careless consumer, which takes any failure for the end.
      OcaStreams.Consumer<byte[], RuntimeException> swallowing =
          in -> {
            byte[] bytes = new byte[PLAIN.length];
            try {
              in.readNBytes(bytes, 0, bytes.length);
            } catch (OutOfMemoryError e) {
              return bytes;
            }
            return bytes;
          };
      step("OcaStreams.read", () -> returned = STREAMS.read(file, all));
      step(
          "OcaStreams.read",
          () -> {
            try {
              returned = STREAMS.read(new ByteArrayInputStream(SEALED), swallowing);
            } catch (IOException refusal) {
              throw swallowed;
            }
          });
      step(
          "OcaStreams.decrypt",
          () -> STREAMS.decrypt(new ByteArrayInputStream(SEALED), file, REPLACE_EXISTING));
      then(() -> returned = Files.readAllBytes(file));
    }

    @Override
    void checkDebris() throws Exception {
      super.checkDebris();
      byte[] stored = Files.readAllBytes(file);
      require(Arrays.equals(SEALED, stored) || Arrays.equals(PLAIN, stored), "half a file");
    }
  }

  private static final class Ranging extends Script {
    private InputStream range;

    Ranging() {
      super(Arrays.copyOfRange(PLAIN, CHUNK - 50, CHUNK + 50));
      OcaStreams.Ranges ranges =
          (offset, length) -> new ByteArrayInputStream(SEALED, (int) offset, (int) length);
      step(
          "OcaStreams.newRangeStream",
          () -> range = STREAMS.newRangeStream(ranges, SEALED.length, CHUNK - 50, 100));
      step("InputStream.read", () -> at += range.read(out, at, 30));
      step("InputStream.readAllBytes", () -> returned = range.readAllBytes());
      step("InputStream.close", () -> range.close());
    }

    @Override
    void checkRefusal(Exception refusal) throws Exception {
      require(!(refusal instanceof OcaStreamException), "it called a good stream bad");
      requireRefusal(range::read);
    }
  }
}
