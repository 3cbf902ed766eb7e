package dev.gangway.benchmarks.calls;

import dev.gangway.NodeRuntime;
import dev.gangway.NodeRuntimePool;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** From nothing to a first call's result and back to nothing, once a first runtime has run. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH runs the set-up first.
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 10)
public class Starts {
  /** A pool replaces a closed runtime on its next use, on the same engine. */
  @State(Scope.Thread)
  public static class UsedEngine {
    NodeRuntimePool pool;

    @Setup
    public void start() {
      pool = NodeRuntime.builder().buildPool(1);
      pool.use(Starts::callAndClose);
    }

    @TearDown
    public void stop() {
      pool.close();
    }
  }

  private static int callAndClose(NodeRuntime node) {
    try (node) {
      return Addon.expect(3, node.require(Addon.FILE, Addon.class).add(1, 2));
    }
  }

  @Benchmark
  public int sharedEngine(UsedEngine engine) {
    return engine.pool.use(Starts::callAndClose);
  }

  /** Takes the state only so that the JVM is as warm. */
  @Benchmark
  public int ownEngine(UsedEngine unused) {
    return callAndClose(NodeRuntime.builder().build());
  }

  @Benchmark
  public int node() throws IOException {
    try (NodeChild child = new NodeChild()) {
      return Addon.expect(3, child.add(1, 2));
    }
  }
}
