package dev.gangway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ByteStreamsTest extends SharedRuntime {
  private static final String SILENT = "new (require('stream').Readable)({ read() {} })";
  private static final byte[] DATA = new byte[300_000];

  static {
    new Random(20261221).nextBytes(DATA);
  }

  /** Blocks in every read, until it is closed. */
  static final class Stuck extends InputStream {
    final CountDownLatch reading = new CountDownLatch(1);
    final CompletableFuture<Void> closed = new CompletableFuture<>();

    @Override
    public int read() {
      reading.countDown();
      closed.join();
      return -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
      return read();
    }

    @Override
    public void close() {
      closed.complete(null);
    }
  }

  @Test
  void javaStreamsFeedAPipelineAndAreClosedByIt() throws Exception {
    AtomicBoolean closed = new AtomicBoolean();
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void close() {
            closed.set(true);
          }
        };
    node.eval("(from, to) => pipeline(from, require('zlib').createGzip(), to)")
        .call(new ByteArrayInputStream(DATA), out)
        .toFuture(Void.class)
        .join();
    assertTrue(closed.get());
    assertArrayEquals(
        DATA, new GZIPInputStream(new ByteArrayInputStream(out.toByteArray())).readAllBytes());
  }

  @Test
  void aTransformIsWrittenAndReadFromJava() throws Exception {
    JsValue gzip = node.eval("require('zlib').createGzip()");
    FutureTask<Long> writer =
        blocked(
            () -> {
              try (OutputStream out = gzip.as(OutputStream.class)) {
                return new ByteArrayInputStream(DATA).transferTo(out);
              }
            });
    try (InputStream in = new GZIPInputStream(gzip.as(InputStream.class))) {
      assertArrayEquals(DATA, in.readAllBytes());
    }
    assertEquals(DATA.length, writer.get());
  }

  @Test
  void aFileIsWholeOnceItsStreamIsClosed(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("data");
    JsValue fs = node.require("fs");
    OutputStream out = fs.invoke("createWriteStream", file).as(OutputStream.class);
    out.write(DATA[0]);
    out.write(DATA, 1, DATA.length - 1);
    out.close();
    out.close();
    assertFails(IOException.class, "Stream closed", () -> out.write(1));
    assertArrayEquals(DATA, Files.readAllBytes(file));
    assertArrayEquals(
        DATA, fs.invoke("createReadStream", file).as(InputStream.class).readAllBytes());
  }

  @Test
  void webStreamsBuffersAndGeneratorsAreStreamsToo() throws Exception {
    for (String source :
        List.of(
            "new Blob(['hé']).stream()",
            "Buffer.from('hé')",
            "(async function* () { yield 'h'; yield ''; yield Buffer.from('é') })()")) {
      assertEquals("hé", new String(node.eval(source, InputStream.class).readAllBytes(), UTF_8));
    }
    try (OutputStream out =
        node.eval(
            "var got = []; new WritableStream({ write(c) { got.push(...c) }, close() { got.push('end') } })",
            OutputStream.class)) {
      out.write(new byte[] {1, 2});
    }
    assertEquals("1,2,end", node.eval("got.join()", String.class));
    assertFails(
        IOException.class,
        "chunk",
        () -> node.eval("Readable.from([{}])", InputStream.class).read());
    assertFails(
        ClassCastException.class, "to OutputStream", () -> node.eval(SILENT, OutputStream.class));
  }

  @Test
  void pipedStreamsSurviveThePausesBetweenReads() throws Exception {
    PipedOutputStream out = new PipedOutputStream();
    CompletableFuture<byte[]> read =
        apply("require('stream/consumers').buffer", new PipedInputStream(out, 1 << 16))
            .toFuture(byte[].class);
    try (out) {
      for (int start = 0; start < DATA.length; start += 30_000) {
        out.write(DATA, start, 30_000);
        out.flush();
      }
    }
    assertArrayEquals(DATA, read.join());
  }

  @Test
  void aWriterWaitsForRoom() throws Exception {
    OutputStream out =
        node.eval(
            "var full = new Writable({ highWaterMark: 4, write(c, e, done) { globalThis.proceed = done } }); full",
            OutputStream.class);
    out.write(new byte[3]);
    FutureTask<Void> writer =
        blocked(
            () -> {
              out.write(DATA);
              return null;
            });
    awaitScript("full.writableLength > 3");
    assertEquals(3 + 65_536, node.eval("full.writableLength", int.class));
    assertFalse(writer.isDone());
    node.eval("proceed(Object.assign(new Error('full'), { code: 'ENOSPC' }))");
    Throwable cause = assertInstanceOf(IOException.class, failureOf(writer)).getCause();
    assertEquals("ENOSPC", assertInstanceOf(JsException.class, cause).code());
  }

  @Test
  void neitherSideReadsFarAhead() throws Exception {
    InputStream in =
        node.eval(
            "var made = 0; new Readable({ highWaterMark: 10, read() { made++; this.push('12345') } })",
            InputStream.class);
    assertEquals(0, node.eval("made", int.class));
    assertEquals('1', in.read());
    assertTrue(node.eval("made", int.class) < 10);

    ByteArrayInputStream source = new ByteArrayInputStream(DATA);
    JsValue readable = apply("s => s", source);
    assertEquals(DATA.length, source.available());
    awaited(
        "async s => { await require('events').once(s, 'readable'); await require('timers/promises').setTimeout(30) }",
        readable);
    assertTrue(source.available() >= DATA.length - 2 * 65_536);
  }

  @Test
  void errorsCrossInBothDirections() throws Exception {
    InputStream missing =
        node.eval(
            "var lost = require('fs').createReadStream('/no/such/file'); lost", InputStream.class);
    awaitScript("lost.closed");
    for (int attempt = 0; attempt < 2; attempt++) {
      Throwable cause = assertThrows(IOException.class, missing::read).getCause();
      assertEquals("ENOENT", assertInstanceOf(JsException.class, cause).code());
    }

    InputStream closedIn = InputStream.nullInputStream();
    closedIn.close();
    assertEquals("IOException: Stream closed", awaited("s => s.toArray().catch(String)", closedIn));
    OutputStream closedOut = OutputStream.nullOutputStream();
    closedOut.close();
    assertInstanceOf(
        IOException.class,
        assertThrows(CompletionException.class, () -> awaited("s => pipeline(['a'], s)", closedOut))
            .getCause());
  }

  @Test
  void aBlockedJavaStreamLeavesTheLoopFreeAndIsClosedByDestroy() throws Exception {
    Stuck stuck = new Stuck();
    JsValue readable = apply("s => s.resume()", stuck);
    stuck.reading.await();
    assertEquals(readable, apply("s => s", stuck));
    awaited("s => require('events').once(s.destroy(), 'close')", readable);
    assertTrue(stuck.closed.isDone());
  }

  @Test
  void closingDestroysTheScriptsStreamAndWakesItsReader() throws Exception {
    JsValue readable = node.eval(SILENT);
    InputStream in = readable.as(InputStream.class);
    assertEquals(readable, apply("s => s", in));
    FutureTask<Integer> reader = blocked(in::read);
    in.close();
    assertInstanceOf(IOException.class, failureOf(reader));
    assertTrue(readable.get("destroyed").as(boolean.class));
  }

  @Test
  void droppingEitherSideReleasesTheOther() throws Exception {
    JsValue dropped = node.eval(SILENT);
    JsValue kept = node.eval(SILENT);
    Stuck stuck = new Stuck();
    kept.as(InputStream.class);
    InputStream successor = kept.as(InputStream.class);
    JsValue duplex = node.eval("new (require('stream').PassThrough)()");
    InputStream heldSide = duplex.as(InputStream.class);
    duplex.as(OutputStream.class).write('b');
    dropped.as(InputStream.class);
    apply("s => {}", stuck);
    await(
        () -> {
          System.gc();
          return dropped.get("destroyed").as(boolean.class) && stuck.closed.isDone();
        });
    kept.invoke("push", "a");
    assertEquals('a', successor.read());
    assertEquals('b', heldSide.read());
  }

  @Test
  void anInterruptEndsTheWaitAndTheStream() throws Exception {
    InputStream in = node.eval("var interrupted = " + SILENT + "; interrupted", InputStream.class);
    CompletableFuture<Thread> thread = new CompletableFuture<>();
    FutureTask<Boolean> reader =
        blocked(
            () -> {
              thread.complete(Thread.currentThread());
              assertThrows(InterruptedIOException.class, in::read);
              return Thread.interrupted();
            });
    thread.join().interrupt();
    assertTrue(reader.get());
    awaitScript("interrupted.destroyed");
  }

  @Test
  void waitingOnTheRuntimesThreadThrowsAndLosesNothing() throws Exception {
    InputStream in = node.eval("Readable.from(['a'])", InputStream.class);
    node.batch(() -> assertFails(IllegalStateException.class, "runtime's own thread", in::read));
    assertEquals('a', in.read());
  }

  @Test
  void theTimeLimitAndTheRuntimesEndLeaveNobodyWaiting() throws Exception {
    try (NodeRuntime limited = NodeRuntime.builder().callTimeout(Duration.ofSeconds(3)).build()) {
      InputStream late =
          limited.eval(
              "({ [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) })",
              InputStream.class);
      assertInstanceOf(
          CallTimeoutException.class, assertThrows(IOException.class, late::read).getCause());
      assertTrue(limited.isOpen());
    }
    Stuck stuck = new Stuck();
    FutureTask<Integer> reader;
    try (NodeRuntime ending = NodeRuntime.builder().build()) {
      ending.eval("s => s.resume()").call(stuck);
      stuck.reading.await();
      reader = blocked(ending.eval(SILENT, InputStream.class)::read);
    }
    assertInstanceOf(RuntimeClosedException.class, failureOf(reader).getCause());
    stuck.closed.join();
  }
}
