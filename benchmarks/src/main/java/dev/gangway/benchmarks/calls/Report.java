package dev.gangway.benchmarks.calls;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs this package's benchmarks, and prints the median iteration of each beside Node's. */
public final class Report {
  private static final String PREFIX = Report.class.getPackageName() + ".";
  private static final String LOG = "benchmarks/target/calls.log";

  private record Row(String title, String gangway, String node) {}

  private static final List<Row> ROWS =
      List.of(
          new Row("Small call from another thread", "GangwayCalls.call", "NodeCalls.call"),
          new Row("Small call in a batch", "GangwayCalls.batch", "NodeCalls.call"),
          new Row(
              "The same, with Node's calls pipelined", "GangwayCalls.batch", "NodeCalls.pipelined"),
          new Row("Call with a 1 MiB buffer", "GangwayCalls.buffer", "NodeCalls.buffer"),
          new Row("Another runtime on a shared engine", "Starts.sharedEngine", "Starts.node"),
          new Row("Another runtime on its own engine", "Starts.ownEngine", "Starts.node"));

  private Report() {}

  public static void main(String[] args) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(PREFIX))
            .forks(1)
            .timeUnit(TimeUnit.NANOSECONDS)
            .shouldFailOnError(true)
            .output(LOG);
    if (List.of(args).contains("--quick")) {
      options
          .warmupIterations(0)
          .measurementIterations(1)
          .measurementTime(TimeValue.milliseconds(200));
    }
    System.err.println("JMH's own output is in " + LOG);
    Map<String, Double> nanos = new HashMap<>();
    for (RunResult result : new Runner(options.build()).run()) {
      nanos.put(
          result.getParams().getBenchmark().substring(PREFIX.length()),
          result.getPrimaryResult().getStatistics().getPercentile(50));
    }
    print(
        "From Java, " + (Boolean.getBoolean("calls.jit") ? "with" : "without") + " the JIT",
        "Gangway",
        "Node child",
        "Ratio");
    print("---", "---:", "---:", "---:");
    for (Row row : ROWS) {
      double gangway = Objects.requireNonNull(nanos.get(row.gangway()));
      double node = Objects.requireNonNull(nanos.get(row.node()));
      print(
          row.title(),
          time(gangway),
          time(node),
          String.format(Locale.ROOT, "%.3g", gangway / node));
    }
    System.out.printf(
        "%nPassing 1 MiB takes %s as a byte[], and %s as a float[].%n",
        time(Objects.requireNonNull(nanos.get("GangwayCalls.byteArray"))),
        time(Objects.requireNonNull(nanos.get("GangwayCalls.floatArray"))));
  }

  private static void print(String title, String gangway, String node, String ratio) {
    System.out.printf("| %-38s | %10s | %10s | %8s |%n", title, gangway, node, ratio);
  }

  private static String time(double nanos) {
    if (nanos < 1e3) {
      return String.format(Locale.ROOT, "%.0f ns", nanos);
    }
    return nanos < 1e6
        ? String.format(Locale.ROOT, "%.1f us", nanos / 1e3)
        : String.format(Locale.ROOT, "%.1f ms", nanos / 1e6);
  }
}
