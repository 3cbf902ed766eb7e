package dev.gangway.internal.conformance.embedding;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.gangway.JsException;
import dev.gangway.JsNew;
import dev.gangway.JsValue;
import dev.gangway.NodeRuntime;
import dev.gangway.NodeRuntimePool;
import dev.gangway.RuntimeClosedException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Published packages behind Java interfaces. */
@Timeout(600)
class PackagesFromJavaTest {
  private static final int THREADS = 16;
  private static final int CALLS = 100_000;

  interface XxHash {
    long xxh32(String text, int seed);
  }

  interface Bcrypt {
    CompletableFuture<String> hash(String password, int rounds);
  }

  interface Sqlite {
    @JsNew
    Database open(String file);
  }

  interface Database extends AutoCloseable {
    void exec(String sql);

    Statement prepare(String sql);

    void function(String name, UnaryOperator<String> body);

    Runnable transaction(Runnable body);

    @Override
    void close();
  }

  interface Statement {
    void run(Object... parameters);

    List<Row> all();
  }

  record Row(long id, String name) {}

  private static NodeRuntime.Builder builder() {
    return NodeRuntime.builder().root(Packages.ROOT);
  }

  /** XXH32 of exactly eight bytes. */
  private static long xxh32(String text, int seed) {
    ByteBuffer words = ByteBuffer.wrap(text.getBytes(US_ASCII)).order(ByteOrder.LITTLE_ENDIAN);
    int hash = seed + 0x165667B1 + words.remaining();
    while (words.hasRemaining()) {
      hash = Integer.rotateLeft(hash + words.getInt() * 0xC2B2AE3D, 17) * 0x27D4EB2F;
    }
    hash = (hash ^ (hash >>> 15)) * 0x85EBCA77;
    hash = (hash ^ (hash >>> 13)) * 0xC2B2AE3D;
    return Integer.toUnsignedLong(hash ^ (hash >>> 16));
  }

  @Test
  void sixteenThreadsGetEveryResultRightThroughAPool() throws Exception {
    try (NodeRuntimePool pool = builder().buildPool(4);
        ExecutorService threads = Executors.newFixedThreadPool(THREADS)) {
      XxHash addon = pool.require("@node-rs/xxhash", XxHash.class);
      List<Callable<Integer>> shares = new ArrayList<>();
      for (int thread = 0; thread < THREADS; thread++) {
        int first = thread;
        shares.add(
            () -> {
              int checked = 0;
              for (int i = first; i < CALLS; i += THREADS, checked++) {
                String text = Integer.toString(10_000_000 + i);
                assertEquals(xxh32(text, first), addon.xxh32(text, first), text);
              }
              return checked;
            });
      }
      int checked = 0;
      for (Future<Integer> share : threads.invokeAll(shares)) {
        checked += share.get();
      }
      assertEquals(CALLS, checked);
    }
  }

  @Test
  void closeSettlesEveryFutureOfPendingNativeWork() {
    NodeRuntime node = builder().build();
    Bcrypt bcrypt = node.require("bcrypt", Bcrypt.class);
    // Closing inside the batch comes before any of the work can report back.
    List<CompletableFuture<String>> hashes =
        node.batch(
            () -> {
              var started =
                  Stream.generate(
                          () ->
                              node.require("bcrypt")
                                  .invoke("hash", "secret", "$2b$10$abcdefghijklmnopqrstuu")
                                  .toFuture(String.class))
                      .limit(12)
                      .toList();
              node.close();
              return started;
            });
    node.close();
    assertTrue(hashes.stream().allMatch(CompletableFuture::isDone));
    assertInstanceOf(RuntimeClosedException.class, hashes.getLast().exceptionNow());
    assertInstanceOf(RuntimeClosedException.class, bcrypt.hash("late", 4).exceptionNow());
    try (NodeRuntime next = builder().build()) {
      assertTrue(
          next.require("bcrypt", Bcrypt.class).hash("secret", 4).join().startsWith("$2b$04$"));
    }
  }

  @Test
  void aDatabaseCallsBackIntoJavaAndRollsBackOnItsException() {
    try (NodeRuntime node = builder().build();
        Database database = node.require("better-sqlite3", Sqlite.class).open(":memory:")) {
      database.exec("create table people (id integer primary key, name text unique)");
      database.function("twice", name -> name.repeat(2));
      Statement insert = database.prepare("insert into people values (?, twice(?))");
      insert.run(1L << 40, "é");
      Runnable failing =
          database.transaction(
              () -> {
                insert.run(2, "b");
                insert.run(3, "é");
              });
      assertEquals(
          "SQLITE_CONSTRAINT_UNIQUE", assertThrows(JsException.class, failing::run).code());
      assertEquals(
          List.of(new Row(1L << 40, "éé")), database.prepare("select * from people").all());
    }
  }

  @Test
  void anAddonsMemoryLivesWhileOnlyJavaHoldsIt() {
    try (NodeRuntime node = builder().build()) {
      node.eval("var snappy = require('snappy')");
      JsValue make =
          node.eval("n => snappy.uncompressSync(snappy.compressSync(Buffer.alloc(4096, n)))");
      List<ByteBuffer> held = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        held.add(make.call(i).as(ByteBuffer.class).slice(0, 64));
        System.gc();
        node.eval("new Promise(resolve => setTimeout(resolve, 20))").toFuture(Void.class).join();
      }
      for (int i = 0; i < held.size(); i++) {
        assertEquals(0x0101010101010101L * i, held.get(i).getLong(0));
      }
    }
  }

  @Test
  void anAddonInAJarFindsTheLibraryBesideIt(@TempDir Path folder) throws Exception {
    Path jar =
        Packages.jar(
            folder.resolve("with space.jar"),
            "sharp",
            "@img/colour",
            "@img/sharp-linux-" + Packages.CPU,
            "@img/sharp-libvips-linux-" + Packages.CPU,
            "detect-libc",
            "semver");
    Files.writeString(
        folder.resolve("Unpack.java"),
        """
        void main() throws Exception {
          try (var node = dev.gangway.NodeRuntime.builder().classpathRoot(getClass(), "app").build()) {
            IO.println(node.eval("require('sharp')({ create: { width: 1, height: 1, channels: 3, background: '#010203' } }).raw().toBuffer()").toFuture(dev.gangway.JsValue.class).join());
          }
          IO.println(Files.readString(Path.of("/proc/self/maps")).lines().anyMatch(line -> line.matches(".*/cache/gangway/packages-v1/.*libvips.*")));
        }
        """);
    assertEquals(
        new Jvm(0, "<Buffer 01 02 03>\ntrue\n", ""),
        Jvm.run(
            folder,
            Jvm.CLASS_PATH + ":" + jar,
            Jvm.NATIVE_ACCESS,
            Jvm.ALLOW_UNSAFE,
            "Unpack.java"));
  }
}
