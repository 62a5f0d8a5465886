package dev.oca.bench;

import java.security.GeneralSecurityException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** 64 KiB through a cipher that is already keyed. */
@State(Scope.Thread)
public class BulkCipherBench {
  @Param({"OCA", "AES-CTR", "ChaCha20", "AES-CBC"})
  public String name;

  private final byte[] in = new byte[64 << 10];
  private final byte[] out = new byte[64 << 10];
  private Peers.Messages messages;

  @Setup
  public void warm() throws GeneralSecurityException {
    messages = new Peers.Messages(name);
    messages.warm();
  }

  /** ChaCha20's counter would run out in a long run. */
  @Setup(Level.Iteration)
  public void renew() throws GeneralSecurityException {
    messages.next();
  }

  @Benchmark
  public int update64KiB() throws GeneralSecurityException {
    return messages.cipher.update(in, 0, in.length, out);
  }
}
