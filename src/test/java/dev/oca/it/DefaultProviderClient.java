package dev.oca.it;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.SecureRandomSpi;
import java.security.Security;
import java.security.Signature;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult.HandshakeStatus;
import javax.net.ssl.TrustManagerFactory;

/**
 * A program that knows nothing of OCA, for a JVM in which java.security makes it the first
 * provider. With an argument, it also prints whether each task drew on the generator.
 */
public final class DefaultProviderClient {
  private static final char[] PASSWORD = "password".toCharArray();
  private static final AtomicInteger DRAWS = new AtomicInteger();

  private DefaultProviderClient() {}

  public static void main(String[] args) throws Exception {
    Provider first = Security.getProviders()[0];
    if (args.length > 0) {
      Security.insertProviderAt(new Counting(first), 1);
    }
    System.out.println(
        UUID.randomUUID().version()
            + " "
            + new SecureRandom().getAlgorithm()
            + " "
            + first.getName());
    long seeded = new SecureRandom(new byte[1]).nextLong();
    if (seeded == new SecureRandom(new byte[1]).nextLong()) {
      throw new AssertionError("a seed made the generator predictable");
    }
    task("UUID", UUID::randomUUID);
    for (String algorithm : List.of("RSA", "EC")) {
      KeyPair pair =
          task(
              algorithm + " keys", () -> KeyPairGenerator.getInstance(algorithm).generateKeyPair());
      task(algorithm + " signature", () -> sign(pair));
    }
    System.out.println(task("TLS", DefaultProviderClient::handshake));
  }

  private static <T> T task(String name, Callable<T> task) throws Exception {
    int before = DRAWS.get();
    T result = task.call();
    if (DRAWS.get() > before) {
      System.out.println(name + " drew");
    }
    return result;
  }

  /** Stands before the first provider, and counts the requests that it passes on to its default. */
  private static final class Counting extends Provider {
    private static final long serialVersionUID = 1;

    Counting(Provider real) {
      super("Counting", "1", "counts requests");
      putService(
          new Service(this, "SecureRandom", "OCA", "", null, null) {
            @Override
            public Object newInstance(Object parameter) throws NoSuchAlgorithmException {
              return new CountingSpi(SecureRandom.getInstance("OCA", real));
            }
          });
    }
  }

  private static final class CountingSpi extends SecureRandomSpi {
    private static final long serialVersionUID = 1;
    private final SecureRandom real;

    CountingSpi(SecureRandom real) {
      this.real = real;
    }

    @Override
    protected void engineSetSeed(byte[] seed) {
      real.setSeed(seed);
    }

    @Override
    protected void engineNextBytes(byte[] bytes) {
      DRAWS.incrementAndGet();
      real.nextBytes(bytes);
    }

    @Override
    protected byte[] engineGenerateSeed(int length) {
      return real.generateSeed(length);
    }
  }

  private static Signature sign(KeyPair pair) throws GeneralSecurityException {
    boolean rsa = pair.getPublic().getAlgorithm().equals("RSA");
    Signature signature = Signature.getInstance(rsa ? "RSASSA-PSS" : "SHA256withECDSA");
    if (rsa) {
      signature.setParameter(
          new java.security.spec.PSSParameterSpec(
              "SHA-256", "MGF1", java.security.spec.MGF1ParameterSpec.SHA256, 32, 1));
    }
    signature.initSign(pair.getPrivate());
    byte[] signed = signature.sign();
    signature.initVerify(pair.getPublic());
    if (!signature.verify(signed)) {
      throw new AssertionError("the signature does not verify");
    }
    return signature;
  }

  private static String handshake() throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance(new File("tls.p12"), PASSWORD);
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, PASSWORD);
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLSv1.3");
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    SSLEngine client = context.createSSLEngine();
    SSLEngine server = context.createSSLEngine();
    client.setUseClientMode(true);
    server.setUseClientMode(false);
    ByteBuffer toServer = ByteBuffer.allocate(1 << 16);
    ByteBuffer toClient = ByteBuffer.allocate(1 << 16);
    ByteBuffer message = ByteBuffer.wrap("hello".getBytes(US_ASCII));
    ByteBuffer received = ByteBuffer.allocate(1 << 16);
    for (int turn = 0; turn < 100 && received.position() == 0; turn++) {
      turn(client, message, toServer, toClient, received);
      turn(server, ByteBuffer.allocate(0), toClient, toServer, received);
    }
    return client.getSession().getProtocol()
        + " "
        + new String(received.array(), 0, received.position(), US_ASCII);
  }

  private static void turn(
      SSLEngine engine, ByteBuffer send, ByteBuffer out, ByteBuffer in, ByteBuffer received)
      throws IOException {
    engine.wrap(send, out);
    engine.unwrap(in.flip(), received);
    in.compact();
    while (engine.getHandshakeStatus() == HandshakeStatus.NEED_TASK) {
      engine.getDelegatedTask().run();
    }
  }
}
