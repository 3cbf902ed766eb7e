package dev.gangway.internal.bindings.process;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.Environment;
import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.platform.Guest;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Processor;
import dev.gangway.internal.platform.Uv;
import dev.gangway.internal.workers.Worker;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the {@code process} object needs from its instance at every start. */
public final class ProcessBinding {
  private static final String TIME_ZONE = "TZ";

  private ProcessBinding() {}

  public static void fill(Binding binding) {
    NodeInstance instance = binding.instance();
    InstanceOptions options = instance.options();
    Js js = binding.js();
    binding.value("arguments", js.newArray(options.arguments));
    binding.value("execArgv", js.newArray(options.execArgv));
    binding.value("execPath", execPath());
    binding.value("hasLauncher", System.getProperty("gangway.launcher") != null);
    binding.value("ownsProcess", options.ownsProcess);
    binding.value("isWorker", options.parent != null);
    binding.value("pid", Uv.uv_os_getpid());
    binding.value("arch", Processor.current().nodeName());
    binding.value("uvVersion", Memory.getString(Uv.uv_version_string()));
    binding.value("javaVersion", System.getProperty("java.version"));
    binding.value("gangwayVersion", GangwayVersion.get());
    binding.function("cwd", _ -> instance.directory());
    binding.procedure("exit", args -> exit(instance, args.int32(0)));
    binding.function(
        "flag",
        args -> {
          List<String> values = options.flags.get(args.string(0));
          return values == null ? null : js.newArray(values);
        });
    binding.function(
        "linkedModule",
        args -> {
          Function<NodeInstance, Object> factory = options.linkedModules.get(args.string(0));
          return factory == null ? null : js.newArray(List.of(factory.apply(instance)));
        });
    fillEnvironment(binding);
  }

  private static void exit(NodeInstance instance, int code) {
    if (instance.options().ownsProcess) {
      // The C library is about to run the destructors of addons that the workers may be in.
      Worker.endAllOf(instance);
    }
    instance.exit(code);
  }

  private static void fillEnvironment(Binding binding) {
    Js js = binding.js();
    Environment environment = binding.instance().environment();
    binding.function("getEnv", args -> environment.get(args.string(0)));
    binding.function("envNames", _ -> js.newArray(environment.snapshot().keySet()));
    binding.procedure(
        "setEnv",
        args -> {
          String name = args.string(0);
          if (Values.isUndefined(args.get(1))) {
            environment.remove(name);
          } else {
            environment.set(name, args.string(1));
          }
          if (name.equals(TIME_ZONE)) {
            applyTimeZone(binding.instance());
          } else if (name.equals(Guest.POOL_SIZE)) {
            applyPoolSize(binding.instance());
          }
        });
    applyPoolSize(binding.instance());
    if (!Objects.equals(environment.get(TIME_ZONE), System.getenv(TIME_ZONE))) {
      applyTimeZone(binding.instance());
    }
  }

  private static void applyPoolSize(NodeInstance instance) {
    if (!instance.root().options().ownsProcess) {
      Guest.suggestPoolSize(instance.environment().get(Guest.POOL_SIZE));
    }
  }

  private static void applyTimeZone(NodeInstance instance) {
    if (instance.options().ownsProcess) {
      Libc.tzset();
    }
    instance.js().realm().setLocalTimeZone(zoneName(instance.environment().get(TIME_ZONE)));
  }

  private static @Nullable String zoneName(@Nullable String variable) {
    if (variable == null) {
      return null;
    }
    return variable.isEmpty() ? "UTC" : variable.substring(variable.startsWith(":") ? 1 : 0);
  }

  /** Without Gangway's launcher, the program that is running is the JVM's. */
  private static String execPath() {
    String launcher = System.getProperty("gangway.launcher");
    return launcher != null
        ? launcher
        : ProcessHandle.current()
            .info()
            .command()
            .orElse(System.getProperty("java.home") + "/bin/java");
  }
}
