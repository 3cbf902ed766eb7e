package dev.gangway.internal.bindings.process;

import dev.gangway.internal.bindings.worker_threads.Worker;
import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Constant;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.Environment;
import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.platform.Guest;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Processor;
import dev.gangway.internal.platform.Uv;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the {@code process} object needs from its instance at every start. */
@Binding("process")
final class ProcessBinding {
  private static final String TIME_ZONE = "TZ";

  private final NodeInstance instance;
  private final InstanceOptions options;
  private final Environment environment;

  ProcessBinding(NodeInstance instance) {
    this.instance = instance;
    options = instance.options();
    environment = instance.environment();
    applyPoolSize(instance);
    if (!Objects.equals(environment.get(TIME_ZONE), System.getenv(TIME_ZONE))) {
      applyTimeZone(instance);
    }
  }

  @Constant
  List<String> arguments() {
    return options.arguments;
  }

  @Constant
  List<String> execArgv() {
    return options.execArgv;
  }

  @Constant
  static boolean hasLauncher() {
    return System.getProperty("gangway.launcher") != null;
  }

  @Constant
  boolean ownsProcess() {
    return options.ownsProcess;
  }

  @Constant
  boolean isWorker() {
    return options.parent != null;
  }

  @Constant
  static int pid() {
    return Uv.uv_os_getpid();
  }

  @Constant("'x64' | 'arm64'")
  static String arch() {
    return Processor.current().nodeName();
  }

  @Constant
  static String uvVersion() {
    return Memory.getString(Uv.uv_version_string());
  }

  @Constant
  static String javaVersion() {
    return System.getProperty("java.version");
  }

  @Constant
  static String gangwayVersion() {
    return GangwayVersion.get();
  }

  @Export
  String cwd() {
    return instance.directory();
  }

  @Export
  @Nullable List<String> flag(String name) {
    return options.flags.get(name);
  }

  /** The module is in an array, since it may be undefined itself. */
  @Export("[exports: unknown] | undefined")
  @Nullable List<Object> linkedModule(String name) {
    Function<NodeInstance, Object> factory = options.linkedModules.get(name);
    return factory == null ? null : List.of(factory.apply(instance));
  }

  @Export
  @Nullable String getEnv(String name) {
    return environment.get(name);
  }

  @Export
  Set<String> envNames() {
    return environment.snapshot().keySet();
  }

  /** Without a value, removes the variable. */
  @Export
  void setEnv(String name, @Ts("string | undefined") Object value) {
    if (Values.isUndefined(value)) {
      environment.remove(name);
    } else {
      environment.set(name, Values.toJavaString(value));
    }
    if (name.equals(TIME_ZONE)) {
      applyTimeZone(instance);
    } else if (name.equals(Guest.POOL_SIZE)) {
      applyPoolSize(instance);
    }
  }

  @Export("never")
  void exit(int code) {
    if (instance.options().ownsProcess) {
      // The C library is about to run the destructors of addons that the workers may be in.
      Worker.endAllOf(instance);
    }
    instance.exit(code);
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
    instance.js().setTimeZone(zoneName(instance.environment().get(TIME_ZONE)));
  }

  private static @Nullable String zoneName(@Nullable String variable) {
    if (variable == null) {
      return null;
    }
    return variable.isEmpty() ? "UTC" : variable.substring(variable.startsWith(":") ? 1 : 0);
  }

  /** Without Gangway's launcher, the program that is running is the JVM's. */
  @Constant
  static String execPath() {
    String launcher = System.getProperty("gangway.launcher");
    return launcher != null
        ? launcher
        : ProcessHandle.current()
            .info()
            .command()
            .orElse(System.getProperty("java.home") + "/bin/java");
  }
}
