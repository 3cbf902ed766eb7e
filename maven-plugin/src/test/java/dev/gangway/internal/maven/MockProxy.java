package dev.gangway.internal.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A proxy on loopback that wants a login, and passes everything on to one mock server. */
final class MockProxy implements AutoCloseable {
  /** The head of each request that had the login. */
  final List<String> requests = new CopyOnWriteArrayList<>();

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());

  MockProxy(MockServer behind, String login) throws IOException {
    start(
        () -> {
          while (true) {
            Socket client = listener.accept();
            start(() -> serve(client, behind, login));
          }
        });
  }

  String address() {
    return "127.0.0.1:" + listener.getLocalPort();
  }

  private void serve(Socket client, MockServer behind, String login) throws IOException {
    try (client) {
      String head = readHead(client.getInputStream());
      if (!head.contains("Proxy-Authorization: " + login + "\r\n")) {
        send(
            client,
            "HTTP/1.1 407 Login\r\nProxy-Authenticate: Basic\r\nConnection: close\r\nContent-Length: 0\r\n\r\n");
        return;
      }
      requests.add(head);
      try (Socket server = new Socket(listener.getInetAddress(), behind.port())) {
        if (head.startsWith("CONNECT ")) {
          send(client, "HTTP/1.1 200 OK\r\n\r\n");
        } else {
          send(server, head);
        }
        start(() -> server.getInputStream().transferTo(client.getOutputStream()));
        client.getInputStream().transferTo(server.getOutputStream());
      }
    }
  }

  private static String readHead(InputStream in) throws IOException {
    StringBuilder head = new StringBuilder();
    for (int next; head.indexOf("\r\n\r\n") < 0 && (next = in.read()) >= 0; ) {
      head.append((char) next);
    }
    return head.toString();
  }

  private static void send(Socket socket, String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(ISO_8859_1));
  }

  private interface Work {
    void run() throws IOException;
  }

  private void start(Work work) {
    threads.execute(
        () -> {
          try {
            work.run();
          } catch (IOException closed) {
            // Each piece of work ends when its socket does.
          }
        });
  }

  @Override
  public void close() throws IOException {
    listener.close();
    threads.shutdownNow();
  }
}
