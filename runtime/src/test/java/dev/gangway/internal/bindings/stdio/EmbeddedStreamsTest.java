package dev.gangway.internal.bindings.stdio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.registry.BindingRegistry;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Standard streams, children and sockets of an instance that shares its JVM. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class EmbeddedStreamsTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final InstanceOptions options = new InstanceOptions(new BindingRegistry());
  private final CompletableFuture<NodeInstance> started = new CompletableFuture<>();

  @TempDir Path folder;

  @BeforeEach
  void replaceOutput() {
    options.stdout = out;
    options.stderr = err;
    options.directory = folder.toString();
  }

  private CompletableFuture<Integer> start(String script) throws Exception {
    String file = Files.writeString(folder.resolve("main.cjs"), script).toString();
    options.arguments = List.of(file);
    return NodeInstance.start(
        options,
        instance -> {
          started.complete(instance);
          instance
              .js()
              .invoke(instance.requireBuiltin("internal/modules/entry.js"), "runMain", file);
        });
  }

  @Test
  void childrenInheritTheEmbeddersStreamsAndDirectory() throws Exception {
    options.stdin = new ByteArrayInputStream("typed\n".getBytes(UTF_8));
    int code =
        start(
                """
                const { execSync, spawn } = require('node:child_process');
                console.log('log', require('node:tty').isatty(1));
                execSync('ls; echo warning >&2', { stdio: 'inherit' });
                spawn('cat', { stdio: 'inherit' }).on('close', () => process.stdout.end('last'));
                """)
            .get();
    assertEquals("warning\n", err.toString(UTF_8));
    assertEquals("log false\nmain.cjs\ntyped\nlast", out.toString(UTF_8));
    assertEquals(0, code);
  }

  @Test
  void childrenOfLibuvAndOfTheJdkAreBothSeenToExit() throws Exception {
    BufferedReader lines = captureLines();
    CompletableFuture<Integer> exit =
        start(
            """
            const child = require('node:child_process').spawn('sleep', ['600']);
            child.on('exit', (code, signal) => console.log(signal));
            console.log(`${child.pid}`);
            """);
    long pid = Long.parseLong(lines.readLine());
    assertEquals(7, new ProcessBuilder("sh", "-c", "exit 7").start().waitFor());
    assertTrue(ProcessHandle.of(pid).orElseThrow().destroy());
    assertEquals("SIGTERM", lines.readLine());
    assertEquals(0, exit.get());
  }

  @Test
  void stoppingEndsASynchronousChildAndClosesServers() throws Exception {
    BufferedReader lines = captureLines();
    CompletableFuture<Integer> exit =
        start(
            """
            const server = require('node:net').createServer().listen(0, '127.0.0.1', () => {
              console.log(`${server.address().port}`);
              require('node:child_process').execSync('touch running; exec sleep 600');
            });
            """);
    int port = Integer.parseInt(lines.readLine());
    while (!Files.exists(folder.resolve("running"))) {
      Thread.sleep(20);
    }
    started.get().stop(9);
    assertEquals(9, exit.get());
    assertThrows(
        ConnectException.class, () -> new Socket(InetAddress.getLoopbackAddress(), port).close());
  }

  private BufferedReader captureLines() throws Exception {
    Pipe pipe = Pipe.open();
    options.stdout = Channels.newOutputStream(pipe.sink());
    return new BufferedReader(new InputStreamReader(Channels.newInputStream(pipe.source()), UTF_8));
  }
}
