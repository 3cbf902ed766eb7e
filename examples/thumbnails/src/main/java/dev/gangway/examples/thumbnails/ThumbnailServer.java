package dev.gangway.examples.thumbnails;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.gangway.JsException;
import dev.gangway.NodeRuntime;
import dev.gangway.NodeRuntimePool;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Answers {@code POST /thumbnail?size=N}, whose body is an image, with a smaller JPEG. */
public final class ThumbnailServer implements AutoCloseable {
  private static final int RUNTIMES = 2;
  private static final int THREADS = 16;
  private static final int DEFAULT_SIZE = 200;
  private static final int SIZE_LIMIT = 2000;
  private static final int BODY_LIMIT = 32 << 20;

  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final NodeRuntimePool pool;
  private final Sharp sharp;
  private final HttpServer server;

  /** Starts serving, on runtimes whose root has sharp. */
  public ThumbnailServer(NodeRuntime.Builder runtimes, InetSocketAddress address)
      throws IOException {
    pool = runtimes.buildPool(RUNTIMES);
    try {
      sharp = pool.require("sharp", Sharp.class);
      server = HttpServer.create(address, 0, "/thumbnail", this::handle);
    } catch (IOException | RuntimeException e) {
      pool.close();
      throw e;
    }
    server.setExecutor(threads);
    server.start();
  }

  public static void main(String[] args) throws IOException {
    InetAddress host =
        args.length > 1 ? InetAddress.getByName(args[1]) : InetAddress.getLoopbackAddress();
    int port = args.length > 0 ? parse(args[0]) : 8080;
    if (port < 0 || port > 65535 || args.length > 2) {
      System.err.println("usage: run [PORT [ADDRESS]]");
      System.exit(2);
    }
    var runtimes = NodeRuntime.builder().classpathRoot(ThumbnailServer.class, "node-app");
    ThumbnailServer server = new ThumbnailServer(runtimes, new InetSocketAddress(host, port));
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    System.out.println("Listening on " + host.getHostAddress() + ", port " + server.port());
  }

  public int port() {
    return server.getAddress().getPort();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply = answer(exchange);
      boolean isHead = exchange.getRequestMethod().equals("HEAD");
      exchange.getResponseHeaders().set("Content-Type", reply.type);
      exchange.sendResponseHeaders(reply.status, isHead ? -1 : reply.body.length);
      if (!isHead) {
        exchange.getResponseBody().write(reply.body);
      }
    }
  }

  private Reply answer(HttpExchange exchange) throws IOException {
    if (!exchange.getRequestMethod().equals("POST")) {
      exchange.getResponseHeaders().set("Allow", "POST");
      return Reply.text(405, "Send the image with POST");
    }
    byte[] image = exchange.getRequestBody().readNBytes(BODY_LIMIT + 1);
    int size = size(exchange.getRequestURI().getQuery());
    if (image.length > BODY_LIMIT) {
      return Reply.text(413, "An image may have at most " + BODY_LIMIT + " bytes");
    } else if (size < 1 || size > SIZE_LIMIT) {
      return Reply.text(400, "The query must be size=N, from 1 to " + SIZE_LIMIT);
    }
    try {
      return new Reply(200, "image/jpeg", thumbnail(image, size));
    } catch (RuntimeException e) {
      Throwable cause = e instanceof CompletionException ? e.getCause() : e;
      if (cause instanceof JsException refusal) {
        return Reply.text(400, "Cannot read the image: " + refusal.getMessage());
      }
      System.getLogger(getClass().getName()).log(System.Logger.Level.ERROR, "No thumbnail", e);
      return Reply.text(500, "The thumbnail could not be made");
    }
  }

  private byte[] thumbnail(byte[] image, int size) {
    var resize = new Sharp.Resize(size, size, Sharp.Fit.INSIDE, true);
    return sharp.call(image).autoOrient().resize(resize).jpeg().toBuffer().join();
  }

  private static int size(@Nullable String query) {
    if (query == null) {
      return DEFAULT_SIZE;
    }
    return query.startsWith("size=") ? parse(query.substring("size=".length())) : -1;
  }

  /** Returns -1 for anything but a small whole number. */
  private static int parse(String text) {
    return text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
  }

  @Override
  public void close() {
    server.stop(1);
    threads.close();
    pool.close();
  }

  private static final class Reply {
    final int status;
    final String type;
    final byte[] body;

    Reply(int status, String type, byte[] body) {
      this.status = status;
      this.type = type;
      this.body = body;
    }

    static Reply text(int status, String message) {
      return new Reply(status, "text/plain; charset=utf-8", (message + "\n").getBytes(UTF_8));
    }
  }
}
