package dev.oca.bench;

import java.security.GeneralSecurityException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A short message under one key and a new nonce. */
@State(Scope.Thread)
public class MessageBench {
  @Param({"OCA", "OCA-GMAC", "ChaCha20", "ChaCha20-Poly1305"})
  public String name;

  private final byte[] in = new byte[1024];
  private final byte[] out = new byte[1024 + 16];
  private Peers.Messages messages;

  @Setup
  public void warm() throws GeneralSecurityException {
    messages = new Peers.Messages(name);
    messages.warm();
  }

  @Benchmark
  public int initAnd1KiB() throws GeneralSecurityException {
    return messages.next().doFinal(in, 0, in.length, out);
  }
}
