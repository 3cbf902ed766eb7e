package dev.gangway.internal.conformance.embedding;

import dev.gangway.JsException;
import dev.gangway.JsValue;
import dev.gangway.NodeRuntime;
import dev.gangway.NodeRuntimePool;
import dev.gangway.RuntimeClosedException;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;

/** Applications that each need a JVM to themselves. The argument names one. */
public final class Hosts {
  private static NodeRuntime shared;

  private Hosts() {}

  public static void main(String[] args) throws Exception {
    switch (args[0]) {
      case "churn" -> churn();
      case "oldBuffers" -> oldBuffers(Boolean.parseBoolean(args[1]));
      case "exitInCallback" -> exitInCallback();
      case "closeInHook" -> closeInHook();
      case "pinnedCarriers" -> pinnedCarriers();
      case "jar" -> jar();
      case "record" -> record(Path.of(args[1]));
      default -> throw new IllegalArgumentException(args[0]);
    }
  }

  private static long fullCollections() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .filter(collector -> collector.getName().matches("G1 Old Generation|.*MarkSweep.*"))
        .mapToLong(GarbageCollectorMXBean::getCollectionCount)
        .sum();
  }

  /** Each kind of garbage adds up to several times the limit, beside the host's own buffers. */
  private static void churn() {
    try (NodeRuntime node = NodeRuntime.builder().build()) {
      JsValue length = node.eval("bytes => bytes.length");
      long before = fullCollections();
      ByteBuffer own = ByteBuffer.allocateDirect(100 << 20);
      long counted = node.eval("process.memoryUsage().arrayBuffers", long.class);
      byte[] bytes = new byte[4 << 20];
      for (int i = 0; i < 150; i++) {
        length.call(bytes);
      }
      node.eval(
          """
          const large = new Uint8Array(1 << 20);
          for (let i = 0; i < 500; i++) Buffer.alloc(1 << 20);
          for (let i = 0; i < 500; i++) new Uint8Array(large);
          for (let i = 0; i < 500; i++) large.slice();
          for (let i = 0; i < 500; i++) new ArrayBuffer(8).transfer(1 << 20);
          for (let i = 0; i < 500; i++) new SharedArrayBuffer(0, { maxByteLength: 1 << 20 });
          for (let i = 0; i < 50000; i++) new Float64Array(1000);
          """);
      System.out.println("full collections: " + (fullCollections() - before));
      System.out.println("the host's buffer counts: " + (counted >= own.capacity()));
    }
  }

  /** Buffers grow old before they die, so young collections cannot free them. */
  private static void oldBuffers(boolean allow) {
    try (NodeRuntime node = NodeRuntime.builder().allowFullCollections(allow).build()) {
      JsValue replace =
          node.eval("() => { globalThis.held = null; held = new ArrayBuffer(100 << 20) }");
      long before = fullCollections();
      try {
        replace.call();
        replace.call();
        System.out.println("allocated");
      } catch (JsException refused) {
        boolean explained = refused.getMessage().contains("allowFullCollections(false)");
        System.out.println(refused.name() + ", explained: " + explained);
      }
      System.out.println("full collections: " + (fullCollections() - before));
    }
  }

  private static void exitInCallback() {
    NodeRuntime node = NodeRuntime.builder().build();
    CompletableFuture<Void> never = node.eval("new Promise(() => {})").toFuture(Void.class);
    Runnable hook =
        () -> {
          try {
            node.eval("1");
          } catch (RuntimeClosedException ended) {
            System.out.println(ended.getMessage());
          }
          System.out.println(
              "future failed: " + never.handle((_, failure) -> failure != null).join());
          node.close();
        };
    Runtime.getRuntime().addShutdownHook(new Thread(hook));
    node.eval("quit => void setTimeout(quit)").call((Runnable) () -> System.exit(3));
    node.onExit().join();
  }

  /** One runtime waits in native code, and the other in a callback that ignores interrupts. */
  private static void closeInHook() throws Exception {
    new ProcessBuilder("mkfifo", "pipe").start().waitFor();
    NodeRuntimePool pool = NodeRuntime.builder().buildPool(2);
    CountDownLatch stuck = new CountDownLatch(2);
    Runnable forEver =
        () -> {
          stuck.countDown();
          new CompletableFuture<Void>().join();
        };
    String open =
        "ready => void setTimeout(() => { const fs = require('fs'); ready(); fs.openSync('pipe') })";
    pool.use(node -> node.eval(open).call((Runnable) stuck::countDown));
    while (stuck.getCount() > 1) {
      Thread.sleep(5);
    }
    pool.use(node -> node.eval("block => void setTimeout(block)").call(forEver));
    stuck.await();
    Runnable hook =
        () -> {
          pool.close();
          System.out.println("closed");
        };
    Runtime.getRuntime().addShutdownHook(new Thread(hook));
  }

  private static final class Holder {
    static final String VALUE =
        shared
            .eval("new Promise((resolve) => setTimeout(resolve, 200, 'ready'))")
            .toFuture(String.class)
            .thenApply(String::strip)
            .join();
  }

  /** A class initialiser pins its own carrier, and those of the threads that wait for it. */
  private static void pinnedCarriers() throws InterruptedException {
    try (NodeRuntime node = NodeRuntime.builder().build()) {
      shared = node;
      List<Thread> requests = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        requests.add(Thread.startVirtualThread(() -> System.out.println(Holder.VALUE)));
      }
      for (Thread request : requests) {
        request.join();
      }
    }
  }

  private static void jar() {
    NodeRuntime.Builder builder = NodeRuntime.builder().classpathRoot(Hosts.class, "app");
    List<Path> addons = new ArrayList<>();
    try (NodeRuntime node = builder.allowAddons(addons::add).build()) {
      System.out.println(node.require("snow \u2603", int.class));
      Path main = addons.getFirst().resolveSibling("main.js");
      System.out.println(node.eval("file => require('fs').existsSync(file)").call(main));
      node.run(main);
    }
  }

  private static void record(Path packages) throws IOException {
    Path file = Path.of("recording.jfr");
    try (Recording recording = new Recording()) {
      recording.start();
      try (NodeRuntime node = NodeRuntime.builder().root(packages).build()) {
        node.require("bufferutil");
        node.eval("Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50)");
        node.eval("for (let i = 0; i < 400; i++) new ArrayBuffer(1 << 20)");
      }
      recording.dump(file);
    }
    TreeSet<String> seen = new TreeSet<>();
    for (RecordedEvent event : RecordingFile.readAllEvents(file)) {
      String name = event.getEventType().getName();
      if (name.startsWith("dev.gangway.")) {
        seen.add(
            name
                + (event.hasField("path")
                    ? " " + Path.of(event.getString("path")).getFileName()
                    : ""));
      }
    }
    seen.forEach(System.out::println);
  }
}
