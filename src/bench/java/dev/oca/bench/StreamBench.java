package dev.oca.bench;

import com.google.crypto.tink.subtle.AesGcmHkdfStreaming;
import dev.oca.stream.OcaStreams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A whole message of 16 MiB through each library's streams, in one thread, 64 KiB a call. */
@State(Scope.Thread)
public class StreamBench {
  static final int MESSAGE_BYTES = 16 << 20;
  private static final int CALL_BYTES = 64 << 10;
  private static final byte[] NO_CONTEXT = new byte[0];

  @Param({"OCA", "Tink", "ChaCha20-Poly1305"})
  public String name;

  private final byte[] buffer = new byte[CALL_BYTES + 16];
  private final byte[] plain = new byte[CALL_BYTES];
  private OcaStreams oca;
  private AesGcmHkdfStreaming tink;
  private Peers.Messages chacha;
  private byte[] ciphertext;
  private long segments;

  @Setup
  public void warm() throws GeneralSecurityException, IOException {
    oca = OcaStreams.withKey(new SecretKeySpec(new byte[32], "OCA"));
    chacha = new Peers.Messages("ChaCha20-Poly1305");
    // Tiny segments make the many small calls that bring out the intrinsics.
    tink = new AesGcmHkdfStreaming(new byte[32], "HmacSha256", 32, 256, 0);
    prepare();
    for (int i = 0; i < 3; i++) {
      encrypt();
      decrypt();
    }
    if (isChaCha()) {
      chacha.warm();
    }
    tink = new AesGcmHkdfStreaming(new byte[32], "HmacSha256", 32, CALL_BYTES, 0);
    prepare();
  }

  private void prepare() throws GeneralSecurityException, IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    segments += MESSAGE_BYTES;
    encryptTo(out);
    ciphertext = out.toByteArray();
  }

  @Benchmark
  public void encrypt() throws GeneralSecurityException, IOException {
    encryptTo(OutputStream.nullOutputStream());
  }

  @Benchmark
  public long decrypt() throws GeneralSecurityException, IOException {
    long total = 0;
    InputStream source = new ByteArrayInputStream(ciphertext);
    if (isChaCha()) {
      for (long i = 0; source.readNBytes(buffer, 0, buffer.length) > 0; i++) {
        total +=
            chacha
                .start(Cipher.DECRYPT_MODE, segments + i)
                .doFinal(buffer, 0, buffer.length, plain);
      }
      return total;
    }
    try (InputStream in =
        name.equals("OCA")
            ? oca.newInputStream(source)
            : tink.newDecryptingStream(source, NO_CONTEXT)) {
      for (int count = in.read(plain); count >= 0; count = in.read(plain)) {
        total += count;
      }
    }
    return total;
  }

  /** The JDK has no stream format, so its ChaCha20-Poly1305 seals 64 KiB segments one by one. */
  private void encryptTo(OutputStream sink) throws GeneralSecurityException, IOException {
    if (isChaCha()) {
      for (long i = 0; i < MESSAGE_BYTES / CALL_BYTES; i++) {
        sink.write(
            buffer,
            0,
            chacha.start(Cipher.ENCRYPT_MODE, segments + i).doFinal(plain, 0, CALL_BYTES, buffer));
      }
      return;
    }
    try (OutputStream out =
        name.equals("OCA")
            ? oca.newOutputStream(sink)
            : tink.newEncryptingStream(sink, NO_CONTEXT)) {
      for (int i = 0; i < MESSAGE_BYTES / CALL_BYTES; i++) {
        out.write(plain);
      }
    }
  }

  private boolean isChaCha() {
    return name.startsWith("ChaCha");
  }
}
