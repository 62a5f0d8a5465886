package dev.oca.bench;

import dev.oca.OcaProvider;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.security.Security;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A new generator and its first bytes, in a warm JVM. */
@State(Scope.Benchmark)
public class FirstUseBench {
  @Param({"OCA", "DRBG"})
  public String name;

  @Setup
  public void register() {
    Security.addProvider(new OcaProvider());
  }

  @Benchmark
  public byte[] first16() throws GeneralSecurityException {
    byte[] bytes = new byte[16];
    SecureRandom.getInstance(name).nextBytes(bytes);
    return bytes;
  }
}
