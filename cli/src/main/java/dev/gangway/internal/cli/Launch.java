package dev.gangway.internal.cli;

import dev.gangway.internal.cli.options.Invocation;
import dev.gangway.internal.cli.options.UsageException;
import dev.gangway.internal.cli.repl.EditorBinding;
import dev.gangway.internal.cli.tools.Inspector;
import dev.gangway.internal.cli.tools.OutputNames;
import dev.gangway.internal.cli.tools.Profiler;
import dev.gangway.internal.engine.HostFunction;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.napi.Diagnostics;
import dev.gangway.internal.platform.NativeLibraries;
import dev.gangway.internal.registry.BindingRegistry;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Starts the instance that owns the process, and chooses what it runs. */
final class Launch {
  /** Set for the child of --watch, to the descriptor on which it names the files that it loads. */
  private static final String WATCHED = "GANGWAY_WATCH_FD";

  private static final String ENTRY = "internal/modules/entry.js";
  private static final String REPL = "cli/repl/main.js";
  private static final String START = "cli/start.js";

  private final Invocation invocation;
  private final NodeInstance instance;

  private Launch(Invocation invocation, NodeInstance instance) {
    this.invocation = invocation;
    this.instance = instance;
  }

  static int run(Invocation invocation, Map<String, String> environment, EnvFiles envFiles) {
    InstanceOptions options = optionsFor(invocation, environment);
    if (invocation.has("--trace-napi")) {
      startTrace(invocation.value("--trace-napi"));
    }
    if (invocation.has("--inspect")
        || invocation.has("--inspect-wait")
        || invocation.has("--inspect-brk")) {
      Inspector.configure(invocation, options);
    }
    return NodeInstance.start(options, instance -> new Launch(invocation, instance).start(envFiles))
        .join();
  }

  private static void startTrace(@Nullable String file) {
    NativeLibraries.load();
    try {
      Diagnostics.startTrace(file == null ? null : OutputNames.withPid(file));
    } catch (IOException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  static boolean isWatcher(Invocation invocation, Map<String, String> environment) {
    return invocation.has("--watch") && !environment.containsKey(WATCHED);
  }

  static int watch(Invocation invocation, Map<String, String> environment) {
    return NodeInstance.start(
            optionsFor(invocation, environment),
            instance -> new Launch(invocation, instance).call("cli/watch.js", "watch", WATCHED))
        .join();
  }

  static int printNodeVersion() {
    return NodeInstance.start(
            new InstanceOptions(new BindingRegistry()),
            instance -> {
              Object version = instance.js().get(instance.requireBuiltin("process.js"), "version");
              System.out.println(Values.toJavaString(version));
            })
        .join();
  }

  private static InstanceOptions optionsFor(
      Invocation invocation, Map<String, String> environment) {
    InstanceOptions options = new InstanceOptions(new BindingRegistry());
    options.ownsProcess = true;
    options.flags = invocation.flags();
    options.execArgv = invocation.execArgv();
    options.arguments = invocation.arguments();
    options.environment = environment;
    return options;
  }

  private void start(EnvFiles envFiles) {
    if (instance.options().environment.containsKey(WATCHED)) {
      call("cli/watched.js", "reportLoadedFiles", WATCHED);
    }
    if (invocation.has("--title") || invocation.has("--stack-trace-limit")) {
      call(START, "applySettings");
    }
    if (invocation.has("--cpu-prof")) {
      atExit(Profiler.start(invocation, instance)::finish);
    }
    if (invocation.has("--inspect-brk")) {
      Object pause = toFunction(() -> Inspector.pauseInProgram(instance));
      call("cli/first-statement.js", "beforeFirstStatement", pause);
    }
    envFiles.warnIn(instance);
    runProgram();
  }

  private void runProgram() {
    List<String> arguments = invocation.arguments();
    String file = arguments.isEmpty() || arguments.getFirst().equals("-") ? "" : arguments.get(0);
    if (invocation.has("--eval") && !invocation.has("--interactive")) {
      call(START, "runEval");
    } else if (invocation.has("--test")) {
      call(START, "runTests");
    } else if (!file.isEmpty()) {
      call(ENTRY, invocation.has("--check") ? "checkSyntax" : "runMain", file);
    } else if (!invocation.has("--check") && (invocation.has("--interactive") || isTerminal(0))) {
      startRepl();
    } else {
      call(START, "runStdin");
    }
  }

  private boolean isTerminal(int descriptor) {
    Js js = instance.js();
    return Values.isTruthy(
        js.invoke(instance.requireBuiltin("internal/stdio/output.js"), "isTerminal", descriptor));
  }

  private void startRepl() {
    if (invocation.has("--input-type")) {
      throw new UsageException("Cannot specify --input-type for REPL");
    }
    Map<String, String> environment = instance.options().environment;
    boolean canEdit =
        isTerminal(0)
            && isTerminal(1)
            && !environment.getOrDefault("TERM", "").startsWith("dumb")
            && !"1".equals(environment.get("NODE_NO_READLINE"));
    if (canEdit) {
      Object editor = EditorBinding.create(instance);
      atExit(() -> instance.js().invoke(editor, "close"));
      call(REPL, "startRepl", editor);
    } else {
      call(REPL, "startRepl");
    }
  }

  private void atExit(Runnable action) {
    instance.onShutdown(action);
    call("cli/exit-hook.js", "beforeImmediateExit", toFunction(action));
  }

  private Object toFunction(Runnable action) {
    HostFunction body =
        _ -> {
          action.run();
          return null;
        };
    return instance.js().newFunction("action", body);
  }

  private void call(String file, String function, Object... arguments) {
    instance.js().invoke(instance.requireBuiltin(file), function, arguments);
  }
}
