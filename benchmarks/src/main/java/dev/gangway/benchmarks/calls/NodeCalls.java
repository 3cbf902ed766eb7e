package dev.gangway.benchmarks.calls;

import java.io.IOException;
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

/** The same calls, sent to a long-lived Node process. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH runs the set-up first.
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 6, time = 1)
public class NodeCalls {
  private final byte[] payload = Addon.payload();
  private NodeChild child;
  private int count;

  @Setup
  public void start() throws IOException {
    child = new NodeChild();
  }

  @TearDown
  public void stop() throws IOException {
    child.close();
  }

  @Benchmark
  public int call() throws IOException {
    count = Addon.expect(count + 1, child.add(count, 1));
    return count;
  }

  /** Possible only when no call needs an earlier one's result. */
  @Benchmark
  @OperationsPerInvocation(Addon.BATCH)
  public void pipelined() throws IOException {
    for (int i = 0; i < Addon.BATCH; i++) {
      child.queueAdd(i, 1);
    }
    for (int i = 0; i < Addon.BATCH; i++) {
      Addon.expect(i + 1, child.nextReply());
    }
  }

  @Benchmark
  public int buffer() throws IOException {
    return Addon.expect(Addon.PAYLOAD_SAMPLE, child.sample(payload));
  }
}
