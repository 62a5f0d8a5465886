package dev.oca.bench;

import com.google.crypto.tink.subtle.AesGcmHkdfStreaming;
import dev.oca.stream.OcaStreams;
import dev.oca.tools.Allocation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import javax.crypto.spec.SecretKeySpec;

/** Whole messages from memory to nowhere, through OCA's streams or Tink's. */
final class Streams {
  static final int MESSAGE_BYTES = 32 << 20;
  private static final int CALL_BYTES = 64 << 10;
  private static final byte[] NO_CONTEXT = new byte[0];

  private final OcaStreams oca = OcaStreams.withKey(new SecretKeySpec(new byte[32], "OCA"));
  private final String name;
  private final int segmentBytes;

  /** The name is "Tink", "OCA", or "OCA 2" for the copy helpers on two threads. */
  Streams(String name) {
    this(name, CALL_BYTES);
  }

  private Streams(String name, int segmentBytes) {
    this.name = name;
    this.segmentBytes = segmentBytes;
  }

  static Work work(String name, boolean encrypting) throws Exception {
    byte[] plain = new byte[MESSAGE_BYTES];
    // Tiny segments make the many small calls that bring out the intrinsics for Tink.
    Streams warming = new Streams(name, 256);
    warming.decrypt(warming.sealed(plain));
    Streams streams = new Streams(name);
    byte[] sealed = streams.sealed(plain);
    return times -> {
      for (int i = 0; i < times; i++) {
        if (encrypting) {
          streams.encrypt(plain, 1, OutputStream.nullOutputStream());
        } else {
          streams.decrypt(sealed);
        }
      }
      return times;
    };
  }

  /** The bytes that encrypting a gibibyte allocates, for each of its bytes. */
  static double garbage() throws Exception {
    byte[] plain = new byte[1 << 20];
    long before = Allocation.soFar();
    new Streams("OCA").encrypt(plain, 1 << 10, OutputStream.nullOutputStream());
    return (double) (Allocation.soFar() - before) / (1 << 30);
  }

  private AesGcmHkdfStreaming tink() throws GeneralSecurityException {
    return new AesGcmHkdfStreaming(new byte[32], "HmacSha256", 32, segmentBytes, 0);
  }

  private byte[] sealed(byte[] plain) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream(plain.length + plain.length / 8);
    encrypt(plain, 1, out);
    return out.toByteArray();
  }

  /** Encrypts so many copies of the array as one message. */
  void encrypt(byte[] plain, int copies, OutputStream sink) throws Exception {
    if (name.equals("OCA 2")) {
      oca.threads(2).encrypt(new ByteArrayInputStream(plain), sink);
      return;
    }
    try (OutputStream out =
        name.equals("OCA")
            ? oca.newOutputStream(sink)
            : tink().newEncryptingStream(sink, NO_CONTEXT)) {
      for (long at = 0; at < (long) copies * plain.length; at += CALL_BYTES) {
        out.write(plain, (int) (at % plain.length), CALL_BYTES);
      }
    }
  }

  private void decrypt(byte[] sealed) throws Exception {
    InputStream source = new ByteArrayInputStream(sealed);
    if (name.equals("OCA 2")) {
      oca.threads(2).decrypt(source, OutputStream.nullOutputStream());
      return;
    }
    byte[] buffer = new byte[CALL_BYTES];
    try (InputStream in =
        name.equals("OCA")
            ? oca.newInputStream(source)
            : tink().newDecryptingStream(source, NO_CONTEXT)) {
      while (in.read(buffer) >= 0) {
        Turns.sink = buffer[0];
      }
    }
  }
}
