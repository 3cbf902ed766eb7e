package dev.gangway.internal.bindings.worker_threads;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.engine.values.PortableBuffer;
import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.workers.Family;
import dev.gangway.internal.workers.OpenPorts;
import dev.gangway.internal.workers.Parcel;
import dev.gangway.internal.workers.Port;
import dev.gangway.internal.workers.Worker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;

/** Cloning, message ports and worker threads. */
public final class WorkerBindings {
  private WorkerBindings() {}

  public static void fillMessaging(Binding binding) {
    NodeInstance instance = binding.instance();
    Js js = binding.js();
    OpenPorts ports = OpenPorts.of(instance);
    binding.function("isOrdinary", args -> PortableBuffer.isOrdinary(args.get(0)));
    binding.function("tracksLength", args -> PortableBuffer.tracksLength(args.get(0)));
    binding.function("repack", args -> Parcel.pack(js, args.get(0), args.get(1)).unpack(js));
    binding.function(
        "newPair",
        _ -> {
          List<Port> pair = Port.newPair();
          return js.newArray(List.of(Values.opaque(pair.get(0)), Values.opaque(pair.get(1))));
        });
    binding.function(
        "joinBroadcast", args -> Values.opaque(Family.of(instance).joinBroadcast(args.string(0))));
    binding.procedure("listen", args -> ports.listen(port(args), args.get(1)));
    binding.procedure("forget", args -> ports.forget(port(args)));
    binding.procedure("close", args -> port(args).close());
    binding.procedure("send", args -> port(args).send(Parcel.pack(js, args.get(1), args.get(2))));
    binding.function(
        "receive",
        args -> {
          Parcel parcel = port(args).receive();
          return parcel == null ? null : parcel.unpack(js);
        });
    binding.function("waitingCount", args -> port(args).waitingCount());
    binding.function("isFinished", args -> port(args).isFinished());
    binding.procedure("hold", _ -> instance.hold());
    binding.procedure("release", _ -> instance.release());
  }

  public static void fillWorkers(Binding binding) {
    NodeInstance instance = binding.instance();
    binding.function("create", args -> Values.opaque(new Worker(instance, args.get(0))));
    binding.function("threadId", args -> worker(args).threadId());
    binding.procedure(
        "start",
        args -> {
          configure(worker(args), instance, args.get(2));
          worker(args).start(args.opaque(1, Port.class));
        });
    binding.procedure("terminate", args -> worker(args).terminate());
    binding.procedure("write", args -> worker(args).input().add(args.bytes(1).toArray(JAVA_BYTE)));
    binding.procedure("endInput", args -> worker(args).input().end());
  }

  private static Port port(Arguments args) {
    return args.opaque(0, Port.class);
  }

  private static Worker worker(Arguments args) {
    return args.opaque(0, Worker.class);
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
