package dev.gangway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class NodeBundleTest {
  private static final NodeBundle SAMPLE = NodeBundle.of(NodeBundleTest.class, "bundle-sample");
  private static final AtomicInteger ATTEMPTS = new AtomicInteger();

  /** {@code NodeBundle.of(String.class, "node-app").withPoolSize(3)}, in serial form 1. */
  private static final String STORED =
      """
      rO0ABXNyABZkZXYuZ2FuZ3dheS5Ob2RlQnVuZGxlAAAAAAAAAAECAAVJAAhwb29sU2l6ZUwABmFu
      Y2hvcnQAEUxqYXZhL2xhbmcvQ2xhc3M7TAAGZm9sZGVydAASTGphdmEvbGFuZy9TdHJpbmc7TAAF
      c2V0dXB0AB5MZGV2L2dhbmd3YXkvTm9kZUJ1bmRsZSRTZXR1cDtMAAhzZXR1cEtleXEAfgACeHAA
      AAADdnIAEGphdmEubGFuZy5TdHJpbmeg8KQ4ejuzQgIAAHhwdAAIbm9kZS1hcHBwdAAA
      """;

  interface Counter {
    int next();

    String name();
  }

  @Test
  void copiesShareOnePoolUntilItIsClosed() throws Exception {
    NodeBundle bundle = named("ada");
    Callable<Integer> task = () -> copy(bundle).require("./counter.js", Counter.class).next();
    try (var threads = Executors.newFixedThreadPool(4)) {
      List<Future<Integer>> counts = threads.invokeAll(Collections.nCopies(4, task));
      assertEquals(List.of(1, 2, 3, 4), counts.stream().map(Future::resultNow).sorted().toList());
      assertSame(bundle.pool(), named("ada").pool());
      assertEquals("ada", copy(bundle).require("./counter.js", Counter.class).name());

      bundle.pool().close();
      assertEquals(1, task.call());
    } finally {
      bundle.pool().close();
    }
  }

  @Test
  void handlesWithOtherSettingsDiffer() {
    assertNotEquals(named("ada"), named("bob"));
    assertNotEquals(SAMPLE, named("ada"));
    assertNotEquals(SAMPLE, SAMPLE.withPoolSize(2));
  }

  @Test
  void aFailureToOpenIsTriedAgain() {
    NodeBundle bundle =
        SAMPLE.withSetup(
            _ -> {
              if (ATTEMPTS.incrementAndGet() == 1) {
                throw new IllegalStateException("not yet");
              }
            });
    assertThrows(IllegalStateException.class, bundle::pool);
    try (NodeRuntimePool pool = bundle.pool()) {
      assertEquals(1, pool.require("./counter.js", Counter.class).next());
    }
  }

  @Test
  void badSettingsFailWhereTheHandleIsMade() {
    Object local = new Object();
    var refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> SAMPLE.withSetup(builder -> builder.link("a", local)));
    assertTrue(refusal.getMessage().contains("NotSerializableException: java.lang.Object"));
    assertThrows(IllegalArgumentException.class, () -> SAMPLE.withPoolSize(0));
  }

  @Test
  void aStoredHandleStillOpens() throws Exception {
    assertEquals(
        NodeBundle.of(String.class, "node-app").withPoolSize(3),
        read(Base64.getMimeDecoder().decode(STORED)));
  }

  private static NodeBundle named(String name) {
    return SAMPLE.withSetup(builder -> builder.environment(Map.of("NAME", name)));
  }

  private static NodeBundle copy(NodeBundle bundle) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(bundle);
    }
    return read(bytes.toByteArray());
  }

  private static NodeBundle read(byte[] bytes) throws Exception {
    return (NodeBundle) new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }
}
