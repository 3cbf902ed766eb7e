package dev.gangway.benchmarks.calls;

import dev.gangway.NodeRuntime;
import dev.gangway.internal.engine.Engines;
import java.nio.ByteBuffer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Calls through a bound interface. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH runs the set-up first.
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 8, time = 1)
public class GangwayCalls {
  private final ByteBuffer payload =
      ByteBuffer.allocateDirect(Addon.PAYLOAD_SIZE).put(0, Addon.payload());
  private final byte[] bytes = new byte[Addon.PAYLOAD_SIZE];
  private final float[] floats = new float[Addon.PAYLOAD_SIZE / Float.BYTES];
  private NodeRuntime node;
  private Measure measure;
  private Addon addon;
  private int count;

  interface Measure {
    int lengthOf(Object array);
  }

  @Setup
  public void start() {
    node = NodeRuntime.builder().build();
    addon = node.require(Addon.FILE, Addon.class);
    measure = node.eval("array => array.length", Measure.class);
    if (Engines.isCompiling() != Boolean.getBoolean("calls.jit")) {
      throw new IllegalStateException(
          "The JIT is " + (Engines.isCompiling() ? "on" : "off") + ", against the options");
    }
  }

  @TearDown
  public void stop() {
    node.close();
  }

  @Benchmark
  public int call() {
    count = Addon.expect(count + 1, addon.add(count, 1));
    return count;
  }

  @Benchmark
  @OperationsPerInvocation(Addon.BATCH)
  public int batch() {
    return node.batch(
        () -> {
          for (int i = 0; i < Addon.BATCH; i++) {
            call();
          }
          return count;
        });
  }

  @Benchmark
  public int buffer() {
    return Addon.expect(Addon.PAYLOAD_SAMPLE, addon.sample(payload));
  }

  @Benchmark
  public int byteArray() {
    return Addon.expect(bytes.length, measure.lengthOf(bytes));
  }

  @Benchmark
  public int floatArray() {
    return Addon.expect(floats.length, measure.lengthOf(floats));
  }
}
