package dev.gangway.internal.maven;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import okhttp3.tls.HandshakeCertificates;
import okhttp3.tls.HeldCertificate;

/** A registry on loopback. */
final class MockServer implements AutoCloseable {
  /** Each request's path, then its Authorization header if it has one. */
  final List<String> requests = new CopyOnWriteArrayList<>();

  final Map<String, HttpHandler> routes = new ConcurrentHashMap<>();

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  private MockServer(HttpServer server) throws IOException {
    this.server = server;
    server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  static MockServer plain() throws IOException {
    return new MockServer(HttpServer.create());
  }

  static MockServer secure(HeldCertificate certificate) throws IOException {
    HttpsServer server = HttpsServer.create();
    server.setHttpsConfigurator(
        new HttpsConfigurator(
            new HandshakeCertificates.Builder().heldCertificate(certificate).build().sslContext()));
    return new MockServer(server);
  }

  int port() {
    return server.getAddress().getPort();
  }

  /** The start of its settings in an .npmrc. */
  String key() {
    return "//127.0.0.1:" + port() + "/";
  }

  String url() {
    return (server instanceof HttpsServer ? "https:" : "http:") + key();
  }

  void serve(String path, byte[] body) {
    routes.put(path, exchange -> reply(exchange, body));
  }

  void redirect(String path, String location) {
    routes.put(
        path,
        exchange -> {
          exchange.getResponseHeaders().set("Location", location);
          exchange.sendResponseHeaders(302, -1);
        });
  }

  static HttpHandler status(int code) {
    return exchange -> exchange.sendResponseHeaders(code, -1);
  }

  static void reply(HttpExchange exchange, byte[] body) throws IOException {
    exchange.sendResponseHeaders(200, body.length);
    exchange.getResponseBody().write(body);
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getRawPath();
      String login = exchange.getRequestHeaders().getFirst("Authorization");
      requests.add(login == null ? path : path + " " + login);
      routes.getOrDefault(path, status(404)).handle(exchange);
    }
  }

  @Override
  public void close() {
    threads.shutdownNow();
    server.stop(0);
  }
}
