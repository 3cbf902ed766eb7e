package dev.gangway.internal.bindings.worker_threads;

import dev.gangway.internal.bindings.messaging.Port;
import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.instance.NodeInstance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;

/** Starts and stops worker threads. */
@Binding("worker_threads")
final class WorkerBinding {
  private static final String OBSERVER =
      "{ onOutput(fd: number, data: ArrayBuffer): void, onExit(code: number, failure?: string): void }";
  private static final String LAUNCH =
      "{ argv: string[], execArgv?: string[], flags?: [string, string[]][], env?: string[][],"
          + " stdin: boolean, stdout: boolean, stderr: boolean }";

  private final NodeInstance instance;

  WorkerBinding(NodeInstance instance) {
    this.instance = instance;
  }

  @Export
  Worker create(@Ts(OBSERVER) Object observer) {
    return new Worker(instance, observer);
  }

  @Export
  static int threadId(Worker worker) {
    return worker.threadId();
  }

  @Export
  void start(Worker worker, Port control, @Ts(LAUNCH) Object launch) {
    configure(worker, instance, launch);
    worker.start(control);
  }

  @Export
  static void terminate(Worker worker) {
    worker.terminate();
  }

  @Export
  static void write(Worker worker, byte[] bytes) {
    worker.input().add(bytes);
  }

  @Export
  static void endInput(Worker worker) {
    worker.input().end();
  }

  /** Reads the {@code Launch} of {@code internal/worker_threads/options.js}. */
  private static void configure(Worker worker, NodeInstance parent, Object launch) {
    Js js = parent.js();
    InstanceOptions options = worker.options();
    options.arguments = strings(js, js.get(launch, "argv"));
    if (!Values.isUndefined(js.get(launch, "execArgv"))) {
      options.execArgv = strings(js, js.get(launch, "execArgv"));
      options.flags = new HashMap<>();
      for (Object flag : js.elements(js.get(launch, "flags"))) {
        options.flags.put(Values.toJavaString(js.get(flag, 0)), strings(js, js.get(flag, 1)));
      }
    }
    if (Values.isUndefined(js.get(launch, "env"))) {
      options.sharedEnvironment = parent.environment();
    } else {
      options.environment = new LinkedHashMap<>();
      for (Object variable : js.elements(js.get(launch, "env"))) {
        List<String> pair = strings(js, variable);
        options.environment.put(pair.get(0), pair.get(1));
      }
    }
    if (Values.isTruthy(js.get(launch, "stdout"))) {
      options.stdout = worker.capture(1);
    }
    if (Values.isTruthy(js.get(launch, "stderr"))) {
      options.stderr = worker.capture(2);
    }
    if (!Values.isTruthy(js.get(launch, "stdin"))) {
      worker.input().end();
    }
  }

  private static List<String> strings(Js js, Object array) {
    List<String> strings = new ArrayList<>();
    for (Object element : js.elements(array)) {
      strings.add(Values.toJavaString(element));
    }
    return strings;
  }
}
