package dev.oca.stream;

import static dev.oca.stream.Samples.CHUNK;
import static dev.oca.stream.Samples.STREAMS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.oca.reference.Reference;
import dev.oca.stream.Samples.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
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
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  /** The whole bodies that were accepted, by path. */
  private final Map<String, byte[]> stored = new ConcurrentHashMap<>();

  /** Every body as far as it came, accepted or not. */
  private final BlockingQueue<byte[]> received = new LinkedBlockingQueue<>();

  /** The paths whose next upload gets a 503 after its body. */
  private final Set<String> busy = ConcurrentHashMap.newKeySet();

  private final List<String> fetched = new CopyOnWriteArrayList<>();
  private volatile String statedLength;
  private Path file;
  private HttpServer server;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    file = Files.write(folder.resolve("plain"), PLAIN);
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
    String path = exchange.getRequestURI().getPath();
    int answer = busy.remove(path) ? 503 : status;
    if (answer == 204) {
      stored.put(path, body.toByteArray());
    }
    exchange.getResponseHeaders().add("Location", "/object");
    exchange.sendResponseHeaders(answer, -1);
    exchange.close();
  }

  private void sendRange(HttpExchange exchange) throws IOException {
    String header = exchange.getRequestHeaders().getFirst("Range");
    fetched.add(header);
    String[] range = header.split("[=-]", -1);
    byte[] object = stored.get("/object");
    int from = Integer.parseInt(range[1]);
    int length = Math.min(Integer.parseInt(range[2]) + 1, object.length) - from;
    exchange.sendResponseHeaders(206, length);
    exchange.getResponseBody().write(object, from, length);
    exchange.close();
  }

  private URI uri(String path) {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path);
  }

  private HttpRequest put(String path, Supplier<InputStream> body, long length) {
    return HttpRequest.newBuilder(uri(path))
        .PUT(BodyPublishers.fromPublisher(BodyPublishers.ofInputStream(body), length))
        .build();
  }

  private HttpRequest put(String path, EncryptedBody body) {
    return put(path, body::newInputStream, body.size());
  }

  private int send(HttpRequest request) throws Exception {
    return client.send(request, BodyHandlers.discarding()).statusCode();
  }

  private int sendOnce(InputStream source, long length) throws Exception {
    try (InputStream once = STREAMS.newEncryptingInputStream(source, length)) {
      return send(put("/object", () -> once, OcaStreams.ciphertextSize(length)));
    }
  }

  /** Closing this connection's sink commits the upload, and disconnecting aborts it. */
  private <E extends Exception> int produce(OcaStreams.Producer<E> producer) throws IOException, E {
    HttpURLConnection connection =
        (HttpURLConnection) uri("/object").toURL().openConnection(Proxy.NO_PROXY);
    connection.setRequestMethod("PUT");
    connection.setDoOutput(true);
    connection.setChunkedStreamingMode(0);
    try {
      OutputStream sink = connection.getOutputStream();
      STREAMS.write(sink, producer);
      sink.close();
      return connection.getResponseCode();
    } finally {
      connection.disconnect();
    }
  }

  private static byte[] open(byte[] sealed) throws IOException {
    return Samples.Reader.STREAM.read(STREAMS, sealed);
  }

  private void assertFails(String cause, Executable upload) throws Exception {
    received.clear();
    IOException failure = assertThrows(IOException.class, upload);
    assertTrue(failure.getMessage().contains(cause), failure.toString());
    // The server has one thread, so the broken request ends before this one, if it came at all.
    assertEquals(204, send(put("/object/next", () -> new ByteArrayInputStream(new byte[1]), 1)));
    for (byte[] part : received) {
      assertThrows(OcaStreamException.class, () -> open(part));
    }
    assertFalse(stored.containsKey("/object"));
  }

  @Test
  void aRetryAfterA503SendsTheSameBytes() throws Exception {
    HttpRequest request = put("/object", STREAMS.newBody(file));
    busy.add("/object");
    assertEquals(503, send(request));
    assertEquals(204, send(request));
    assertEquals(Integer.toString(80 + PLAIN.length + 10 * 16), statedLength);
    assertArrayEquals(received.take(), stored.get("/object"));
    assertArrayEquals(PLAIN, open(stored.get("/object")));
  }

  @Test
  void aRedirectSendsTheSameBytes() throws Exception {
    assertEquals(204, send(put("/moved", STREAMS.newBody(file))));
    assertArrayEquals(received.take(), stored.get("/object"));
    assertArrayEquals(PLAIN, open(stored.get("/object")));
  }

  @Test
  void parallelPartsJoinThoughOneIsRetried() throws Exception {
    EncryptedBody body = STREAMS.newBody(file);
    List<HttpRequest> parts = new ArrayList<>();
    // Each part ends inside a chunk.
    for (long start = 0; start < body.size(); start += 200_000) {
      long offset = start;
      long length = Math.min(200_000, body.size() - offset);
      parts.add(put("/object/" + parts.size(), () -> body.newInputStream(offset, length), length));
    }
    busy.add("/object/1");
    List<CompletableFuture<HttpResponse<Void>>> answers =
        parts.stream().map(part -> client.sendAsync(part, BodyHandlers.discarding())).toList();
    assertEquals(
        List.of(204, 503, 204),
        answers.stream().map(answer -> answer.join().statusCode()).toList());
    assertEquals(204, send(parts.get(1)));
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (int i = 0; i < parts.size(); i++) {
      joined.write(stored.get("/object/" + i));
    }
    assertArrayEquals(PLAIN, open(joined.toByteArray()));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10})
  void aFileThatChangesBetweenTriesFailsTheRetry(int secondsLater) throws Exception {
    HttpRequest request = put("/object", STREAMS.newBody(file));
    busy.add("/object");
    assertEquals(503, send(request));
    byte[] changed = PLAIN.clone();
    changed[4 * CHUNK]++;
    FileTime time = Files.getLastModifiedTime(file);
    Files.write(file, changed);
    Files.setLastModifiedTime(file, FileTime.from(time.toInstant().plusSeconds(secondsLater)));
    assertFails("the file has changed", () -> send(request));
    assertEquals(204, send(put("/object", STREAMS.newBody(file))));
    assertArrayEquals(changed, open(stored.get("/object")));
  }

  @Test
  void aFailingProducerLeavesYesterdaysObject() throws Exception {
    assertEquals(
        204,
        produce(
            out -> {
              try (out) {
                out.write(PLAIN);
              }
            }));
    received.clear();
    Exception planned = new Exception("the database went away");
    OcaStreams.Producer<Exception> failing =
        out -> {
          try (out) {
            out.write(new byte[3 * CHUNK + 1]);
            throw planned;
          }
        };
    assertSame(planned, assertThrows(Exception.class, () -> produce(failing)));
    byte[] part = received.take();
    assertThrows(OcaStreamException.class, () -> open(part));
    // The server has one thread, so it is done with the broken request once it answers another.
    assertEquals(204, send(put("/object/next", STREAMS.newBody(file))));
    assertArrayEquals(PLAIN, open(stored.get("/object")));
  }

  @Test
  void aSourceOfTheStatedLengthIsStored() throws Exception {
    assertEquals(204, sendOnce(new ByteArrayInputStream(PLAIN), PLAIN.length));
    assertArrayEquals(PLAIN, open(stored.get("/object")));
  }

  /** With 5 bytes more, the stated length ends where a chunk does. */
  @ParameterizedTest
  @CsvSource({"1, longer", "5, longer", "200000, longer", "-1, shorter", "-200000, shorter"})
  void aSourceOfAnotherLengthFailsTheUpload(int excess, String cause) throws Exception {
    assertFails(
        "the source is " + cause,
        () -> sendOnce(new ByteArrayInputStream(PLAIN), PLAIN.length - excess));
  }

  @Test
  void aFailingSourceFailsTheUpload() throws Exception {
    Source failing = new Source(PLAIN);
    failing.failAt = 3 * CHUNK;
    assertFails("injected", () -> sendOnce(Channels.newInputStream(failing), PLAIN.length));
  }

  @Test
  void aRangedDownloadFetchesEachOfItsChunksOnce() throws Exception {
    stored.put("/object", Samples.encrypt(STREAMS, PLAIN));
    SeekableByteChannel plaintext = STREAMS.newByteChannel(new Ranges()).position(5 * CHUNK - 10);
    InputStream in = Channels.newInputStream(plaintext);
    for (int at = 5 * CHUNK - 10; at < 5 * CHUNK + 10; at++) {
      assertEquals(PLAIN[at] & 0xff, in.read());
    }
    // The header, and chunks 4 and 5, each at 80 + 65,552 times its index.
    assertEquals(List.of("bytes=0-79", "bytes=262288-327839", "bytes=327840-393391"), fetched);
  }

  /** The stored object, with one request for each read. */
  private final class Ranges implements SeekableByteChannel {
    private long position;

    @Override
    public int read(ByteBuffer out) throws IOException {
      String range = "bytes=" + position + "-" + (position + out.remaining() - 1);
      HttpResponse<byte[]> response;
      try {
        response =
            client.send(
                HttpRequest.newBuilder(uri("/range")).header("Range", range).build(),
                BodyHandlers.ofByteArray());
      } catch (InterruptedException e) {
        throw new InterruptedIOException();
      }
      out.put(response.body());
      position += response.body().length;
      return response.body().length;
    }

    @Override
    public long size() {
      return stored.get("/object").length;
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
