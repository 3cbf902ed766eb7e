package dev.gangway.examples.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.gangway.JsException;
import dev.gangway.NodeBundle;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;

/** Minifies each line of a file as a style sheet. Usage: MinifyJob INPUT OUTPUT */
public final class MinifyJob {
  private static final int PARTITIONS = 16;

  interface LightningCss {
    Result transform(Options options);
  }

  record Options(String filename, byte[] code, boolean minify) {}

  record Result(byte[] code) {}

  /** A result, and the executor and pool that made it. */
  record Row(String css, String origin) implements Serializable {}

  private MinifyJob() {}

  public static void main(String[] args) throws IOException {
    NodeBundle bundle = NodeBundle.of(MinifyJob.class, "node-app");
    try (JavaSparkContext spark = new JavaSparkContext()) {
      List<Row> rows =
          spark
              .parallelize(Files.readAllLines(Path.of(args[0])), PARTITIONS)
              .map(line -> new Row(minify(bundle, line), origin(bundle)))
              .collect();
      Files.write(Path.of(args[1]), rows.stream().map(Row::css).toList());
      rows.stream()
          .collect(groupingBy(Row::origin, TreeMap::new, counting()))
          .forEach((origin, count) -> System.out.println(origin + ": " + count + " rows"));
    }
  }

  private static String minify(NodeBundle bundle, String css) {
    LightningCss compiler = bundle.require("lightningcss", LightningCss.class);
    try {
      Result result = compiler.transform(new Options("row.css", css.getBytes(UTF_8), true));
      return new String(result.code(), UTF_8);
    } catch (JsException refused) {
      // One bad row should not fail the job.
      return "error: " + refused.value().get("message");
    }
  }

  private static String origin(NodeBundle bundle) {
    return "executor %s, process %d, pool %x"
        .formatted(
            SparkEnv.get().executorId(),
            ProcessHandle.current().pid(),
            System.identityHashCode(bundle.pool()));
  }
}
