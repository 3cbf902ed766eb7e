package dev.gangway.internal.bindings.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Termination;
import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.instance.NodeInstance;
import java.io.PrintStream;
import java.util.List;

/** What the {@code process} object needs from its instance. */
final class ProcessBinding {
  private ProcessBinding() {}

  static void fill(Binding binding) {
    NodeInstance instance = binding.instance();
    InstanceOptions options = instance.options();
    Js js = binding.js();
    binding.value("arguments", js.newArray(options.arguments));
    binding.function("cwd", _ -> instance.directory());
    binding.function(
        "flag",
        args -> {
          List<String> values = options.flags.get(args.string(0));
          return values == null ? null : js.newArray(values);
        });
    binding.function(
        "environment",
        _ -> {
          Object copy = js.newObject();
          options.environment.forEach((name, value) -> js.set(copy, name, value));
          return copy;
        });
    binding.procedure("runMicrotasks", _ -> js.runMicrotasks());
    binding.procedure(
        "write",
        args -> {
          PrintStream stream = args.int32(0) == 1 ? System.out : System.err;
          stream.writeBytes(args.string(1).getBytes(UTF_8));
          stream.flush();
        });
    binding.procedure(
        "exit",
        args -> {
          instance.stop(args.int32(0));
          throw new Termination();
        });
  }
}
