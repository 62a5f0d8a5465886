package dev.oca.stream;

import static dev.oca.stream.Samples.CHUNK;
import static dev.oca.stream.Samples.STREAMS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.oca.reference.Reference;
import dev.oca.stream.Samples.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The JDK's client, and its server on the loopback address. */
@Timeout(60)
class HttpTest {
  private static final byte[] PLAIN = Reference.message(9 * CHUNK + 5);

  private final HttpClient client =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NORMAL)
          .build();
  private final BlockingQueue<byte[]> received = new LinkedBlockingQueue<>();
  private volatile String statedLength;
  private volatile byte[] stored;
  private HttpServer server;

  @BeforeEach
  void start() throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext("/object", exchange -> receive(exchange, 204));
    server.createContext("/moved", exchange -> receive(exchange, 307));
    server.createContext("/range", this::sendRange);
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private void receive(HttpExchange exchange, int status) throws IOException {
    statedLength = exchange.getRequestHeaders().getFirst("Content-Length");
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    try {
      exchange.getRequestBody().transferTo(body);
    } finally {
      received.add(body.toByteArray());
    }
    exchange.getResponseHeaders().add("Location", "/object");
    exchange.sendResponseHeaders(status, -1);
    exchange.close();
  }

  private void sendRange(HttpExchange exchange) throws IOException {
    String[] range = exchange.getRequestHeaders().getFirst("Range").split("[=-]", -1);
    int from = Integer.parseInt(range[1]);
    int length = Math.min(Integer.parseInt(range[2]) + 1, stored.length) - from;
    exchange.sendResponseHeaders(206, length);
    exchange.getResponseBody().write(stored, from, length);
    exchange.close();
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(
        URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path));
  }

  private int upload(String path, Supplier<Source> sources) throws Exception {
    HttpRequest.BodyPublisher body =
        BodyPublishers.ofInputStream(
            () -> {
              try {
                return STREAMS.newEncryptingInputStream(Channels.newInputStream(sources.get()));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    long length = OcaStreams.ciphertextSize(PLAIN.length);
    return client
        .send(
            request(path).PUT(BodyPublishers.fromPublisher(body, length)).build(),
            BodyHandlers.discarding())
        .statusCode();
  }

  private static byte[] open(byte[] sealed) throws IOException {
    return Samples.Reader.STREAM.read(STREAMS, sealed);
  }

  @Test
  void anUploadHasItsContentLength() throws Exception {
    assertEquals(204, upload("/object", () -> new Source(PLAIN)));
    assertEquals(Integer.toString(80 + PLAIN.length + 10 * 16), statedLength);
    assertArrayEquals(PLAIN, open(received.take()));
  }

  @Test
  void whenTheClientSendsAgainTheStreamHasANewSalt() throws Exception {
    assertEquals(204, upload("/moved", () -> new Source(PLAIN)));
    byte[] first = received.take();
    byte[] second = received.take();
    assertFalse(Arrays.equals(first, 16, 48, second, 16, 48));
    assertFalse(Arrays.equals(first, 80, 112, second, 80, 112));
    assertArrayEquals(PLAIN, open(second));
  }

  @Test
  void aFailingSourceFailsTheUploadAndARetryIsWhole() throws Exception {
    Source failing = new Source(PLAIN);
    failing.failAt = 3 * CHUNK;
    assertThrows(IOException.class, () -> upload("/object", () -> failing));
    assertEquals(204, upload("/object", () -> new Source(PLAIN)));
    // The server has one thread, so the broken request came first, if it came at all.
    while (received.size() > 1) {
      byte[] part = received.take();
      assertThrows(OcaStreamException.class, () -> open(part));
    }
    assertArrayEquals(PLAIN, open(received.take()));
  }

  @Test
  void aRangedDownloadFetchesOnlyItsChunks() throws Exception {
    stored = Samples.encrypt(STREAMS, PLAIN);
    Ranges remote = new Ranges();
    SeekableByteChannel plaintext = STREAMS.newByteChannel(remote).position(5 * CHUNK - 10);
    ByteBuffer range = ByteBuffer.allocate(20);
    while (range.hasRemaining()) {
      plaintext.read(range);
    }
    assertArrayEquals(Arrays.copyOfRange(PLAIN, 5 * CHUNK - 10, 5 * CHUNK + 10), range.array());
    assertTrue(remote.fetched <= 80 + 2 * Samples.SEALED, remote.fetched + " bytes");
  }

  /** The stored object, with one request for each read. */
  private final class Ranges implements SeekableByteChannel {
    private long position;
    private long fetched;

    @Override
    public int read(ByteBuffer out) throws IOException {
      String range = "bytes=" + position + "-" + (position + out.remaining() - 1);
      HttpResponse<byte[]> response;
      try {
        response =
            client.send(
                request("/range").header("Range", range).build(), BodyHandlers.ofByteArray());
      } catch (InterruptedException e) {
        throw new InterruptedIOException();
      }
      out.put(response.body());
      position += response.body().length;
      fetched += response.body().length;
      return response.body().length;
    }

    @Override
    public long size() {
      return stored.length;
    }

    @Override
    public long position() {
      return position;
    }

    @Override
    public Ranges position(long target) {
      position = target;
      return this;
    }

    @Override
    public int write(ByteBuffer in) {
      throw new NonWritableChannelException();
    }

    @Override
    public Ranges truncate(long size) {
      throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
      return true;
    }

    @Override
    public void close() {}
  }
}
