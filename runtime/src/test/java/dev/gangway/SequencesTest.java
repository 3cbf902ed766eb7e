package dev.gangway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SubmissionPublisher;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SequencesTest extends SharedRuntime {
  record Point(int x) {}

  interface Reader {
    Iterator<Point> iterator(JsValue source);

    Stream<Integer> stream(JsValue source);

    Flow.Publisher<Integer> publisher(JsValue source);
  }

  interface Declared {
    String iterator(Iterator<Integer> elements);

    String stream(Stream<Integer> elements);

    String iterable(Iterable<Integer> elements);

    CompletableFuture<String> publisher(Flow.Publisher<Integer> elements);
  }

  interface Consumers {
    CompletableFuture<String> text(Iterator<String> pieces);
  }

  /** Records each signal. */
  static class Recorder implements Flow.Subscriber<Integer> {
    final BlockingQueue<Object> signals = new LinkedBlockingQueue<>();
    Flow.Subscription subscription;

    @Override
    public void onSubscribe(Flow.Subscription given) {
      subscription = given;
    }

    @Override
    public void onNext(Integer element) {
      signals.add(element);
    }

    @Override
    public void onError(Throwable failure) {
      signals.add(failure);
    }

    @Override
    public void onComplete() {
      signals.add("complete");
    }
  }

  private static Reader reader() {
    return node.eval("({ iterator: v => v, stream: v => v, publisher: v => v })", Reader.class);
  }

  /** Counts in {@code state.made}, and sets {@code state.returned}. */
  private static JsValue endless(String kind) {
    return node.eval(
        "var state = { made: 0, returned: false }; ("
            + kind
            + " function* (s) { try { for (;;) yield s.made++ } finally { s.returned = true } })(state)");
  }

  private static Recorder subscribe(JsValue source) {
    Recorder recorder = new Recorder();
    reader().publisher(source).subscribe(recorder);
    return recorder;
  }

  private static Declared declared(String function) {
    return apply(
            "f => ({ iterator: f, stream: f, iterable: f, publisher: f })", node.eval(function))
        .as(Declared.class);
  }

  @Test
  void anyIterableBecomesAnIterator() {
    for (String source :
        List.of(
            "[{ x: 1 }, null]",
            "(function* () { yield { x: 1 }; yield })()",
            "(async function* () { yield { x: 1 }; yield null })()",
            "Readable.from([{ x: 1 }, undefined])",
            "ReadableStream.from([{ x: 1 }, null])")) {
      Iterator<Point> points = reader().iterator(node.eval(source));
      assertEquals(new Point(1), points.next(), source);
      assertNull(points.next());
      assertFalse(points.hasNext());
      assertThrows(NoSuchElementException.class, points::next);
    }
    assertEquals(3, node.eval("[1, 2]", IntStream.class).sum());
    assertEquals((1L << 60) + 1, node.eval("[1, 1n << 60n]", LongStream.class).sum());
    assertEquals(1.5, node.eval("Float32Array.of(1, 0.5)", DoubleStream.class).sum());
  }

  @Test
  void aStreamIsLazyAndClosingItEndsTheGenerator() throws Exception {
    for (String kind : List.of("", "async")) {
      try (Stream<Integer> numbers = reader().stream(endless(kind))) {
        assertEquals(List.of(0, 1, 2), numbers.limit(3).toList());
        assertEquals(3, node.eval("state.made", int.class));
      }
      awaitScript("state.returned");
    }
  }

  @Test
  void aFailureIsFinalAndEndsTheGenerator() throws Exception {
    Iterator<Point> points = reader().iterator(endless(""));
    assertFails(ClassCastException.class, "the number 0 to Point", points::next);
    assertThrows(ClassCastException.class, points::hasNext);
    awaitScript("state.returned");
    Stream<Integer> failing =
        reader().stream(node.eval("(async function* () { yield 1; throw new Error('no') })()"));
    assertFails(JsException.class, "no", failing::toList);
  }

  @Test
  void onlyAnAsyncSourceIsRefusedOnTheRuntimesThread() {
    assertEquals(List.of(0), node.batch(() -> reader().stream(endless("")).limit(1).toList()));
    assertFails(
        IllegalStateException.class,
        "own thread",
        () -> node.batch(() -> reader().stream(endless("async")).findFirst()));
  }

  @Test
  void anUnusedSequenceGoesBackAsItself() {
    JsValue source = endless("");
    assertEquals(source, apply("v => v", reader().iterator(source)));
    assertEquals(source, apply("v => v", reader().stream(source)));
    assertEquals(source, apply("v => v", reader().publisher(source)));
  }

  @Test
  void aPublisherKeepsToItsDemandAndCompletesWithoutMore() throws Exception {
    Flow.Publisher<Integer> publisher = reader().publisher(node.eval("Readable.from([1, 2])"));
    Recorder first = new Recorder();
    publisher.subscribe(first);
    first.subscription.request(2);
    assertEquals(
        List.of(1, 2, "complete"),
        List.of(first.signals.take(), first.signals.take(), first.signals.take()));
    Recorder second = new Recorder();
    publisher.subscribe(second);
    assertInstanceOf(IllegalStateException.class, second.signals.take());

    Recorder counted = subscribe(endless("async"));
    counted.subscription.request(2);
    awaitScript("state.made === 3");
    counted.subscription.cancel();
    counted.subscription.request(5);
    awaitScript("state.returned");
    assertEquals(List.of(0, 1), List.copyOf(counted.signals));
    assertEquals(3, node.eval("state.made", int.class));
  }

  @Test
  void aPublisherSignalsMisuseNullsAndErrors() throws Exception {
    Recorder misused = subscribe(node.eval("new Readable({ read() {} })"));
    misused.subscription.request(1);
    misused.subscription.request(0);
    assertInstanceOf(IllegalArgumentException.class, misused.signals.take());
    for (var expected :
        Map.of(
                "[null]",
                NullPointerException.class,
                "(function* () { throw 1 })()",
                JsException.class)
            .entrySet()) {
      Recorder recorder = subscribe(node.eval(expected.getKey()));
      recorder.subscription.request(Long.MAX_VALUE);
      recorder.subscription.request(Long.MAX_VALUE);
      assertInstanceOf(expected.getValue(), recorder.signals.take());
    }
  }

  @Test
  void requestingFromOnNextDoesNotRecurse() throws Exception {
    AtomicInteger depth = new AtomicInteger();
    Recorder recorder =
        new Recorder() {
          @Override
          public void onSubscribe(Flow.Subscription given) {
            super.onSubscribe(given);
            onNext(0);
          }

          @Override
          public void onNext(Integer element) {
            if (depth.incrementAndGet() > 1) {
              signals.add("overlap");
            }
            subscription.request(1);
            depth.decrementAndGet();
          }
        };
    reader().publisher(node.eval("new Array(500).fill(1)")).subscribe(recorder);
    assertEquals("complete", recorder.signals.take());
  }

  @Test
  void scriptsIterateOverJavaLazilyAndCloseIt() {
    for (String loop : List.of("for", "for await")) {
      AtomicInteger made = new AtomicInteger();
      AtomicBoolean closed = new AtomicBoolean();
      IntStream numbers = IntStream.generate(made::getAndIncrement).onClose(() -> closed.set(true));
      assertEquals(
          "2",
          awaited("async s => { " + loop + " (const n of s) if (n === 2) return n }", numbers));
      assertEquals(3, made.get());
      assertTrue(closed.get());
    }
    assertEquals(
        "[ 2, 4 ]", apply("i => i.map(n => 2 * n).toArray()", List.of(1, 2).iterator()).toString());
    assertEquals(
        "[ { x: 1 } ]", awaited("s => Readable.from(s).toArray()", Stream.of(new Point(1))));
    assertEquals(
        "ArithmeticException",
        awaited("s => Array.fromAsync(s).catch(e => e.name)", Stream.of(0).map(n -> 1 / n)));
    assertFails(
        IllegalArgumentException.class,
        "java.util.Random",
        () -> apply("s => [...s]", Stream.of(new Random(1))));
  }

  @Test
  void aBlockedIteratorLeavesTheLoopFreeAndIsInterruptedByReturn() throws Exception {
    CountDownLatch waiting = new CountDownLatch(1);
    CountDownLatch interrupted = new CountDownLatch(1);
    Supplier<Object> never =
        () -> {
          waiting.countDown();
          assertThrows(InterruptedException.class, new CountDownLatch(1)::await);
          interrupted.countDown();
          return 0;
        };
    JsValue iterator = apply("s => s[Symbol.asyncIterator]()", Stream.generate(never));
    JsValue next = iterator.invoke("next");
    waiting.await();
    iterator.invoke("return");
    interrupted.await();
    assertTrue(next.toFuture(JsValue.class).join().get("done").as(boolean.class));
  }

  @Test
  void aJavaPublisherIsAskedForEachElementAndThenCancelled() throws Exception {
    try (SubmissionPublisher<Integer> publisher = new SubmissionPublisher<>()) {
      CompletableFuture<Integer> second =
          apply("async p => { for await (const n of p) if (n === 2) return n }", publisher)
              .toFuture(Integer.class);
      await(() -> publisher.estimateMinimumDemand() > 0);
      assertEquals(1, publisher.estimateMinimumDemand());
      List.of(1, 2, 3).forEach(publisher::submit);
      assertEquals(2, second.join());
      await(() -> !publisher.hasSubscribers());

      IOException failure = new IOException("gone");
      publisher.closeExceptionally(failure);
      assertSame(
          failure,
          assertThrows(CompletionException.class, () -> awaited("Array.fromAsync", publisher))
              .getCause());
    }
  }

  @Test
  void declaredInterfacesKeepTheirMethodsAndCanBeIterated() {
    assertEquals(
        "1,2",
        declared("i => [i.hasNext() && i.next(), ...i].join()").iterator(List.of(1, 2).iterator()));
    assertEquals("2,4", declared("s => s.map(n => 2 * n).toList().join()").stream(Stream.of(1, 2)));
    assertEquals("1,2", declared("s => [...s].join()").stream(Stream.of(1, 2)));
    assertEquals("true", declared("l => String(Array.isArray(l))").iterable(List.of(1)));
    assertEquals(
        "1,1,1",
        declared("f => [f().next(), ...f, ...f].join()").iterable(() -> List.of(1).iterator()));
    Flow.Publisher<Integer> source = reader().publisher(node.eval("[1, 2]"));
    assertEquals(
        "function 1,2",
        declared("async p => `${typeof p} ${await Array.fromAsync(p)}`")
            .publisher(subscriber -> source.subscribe(subscriber))
            .join());
  }

  @Test
  void anObjectWithTheJavaMethodsIsStillBound() throws Exception {
    Iterator<Point> points =
        reader()
            .iterator(
                node.eval(
                    "({ hasNext: () => true, next: () => ({ x: 7 }), *[Symbol.iterator]() {} })"));
    assertTrue(points.hasNext());
    assertEquals(new Point(7), points.next());
    assertEquals(5, subscribe(node.eval("({ subscribe(s) { s.onNext(5) } })")).signals.take());
  }

  @Test
  void aSequenceFlowsFromOneRuntimeThroughAPool() {
    try (NodeRuntimePool pool = NodeRuntime.builder().buildPool(2)) {
      Consumers consumers = pool.require("stream/consumers", Consumers.class);
      for (int i = 0; i < 2; i++) {
        Stream<String> pieces = reader().stream(endless("async")).limit(3).map(String::valueOf);
        assertEquals("012", consumers.text(pieces.iterator()).join());
      }
    }
  }
}
