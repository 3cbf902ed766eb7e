package dev.gangway.internal.cli;

import dev.gangway.internal.cli.options.Invocation;
import dev.gangway.internal.cli.options.UsageException;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.instance.NodeInstance;
import java.util.List;
import java.util.Map;

/** Starts the instance that owns the process, and chooses what it runs. */
final class Launch {
  /** Set for the child of --watch, to the descriptor on which it names the files that it loads. */
  private static final String WATCHED = "GANGWAY_WATCH_FD";

  private static final String ENTRY = "internal/modules/entry.js";
  private static final String START = "cli/start.js";

  private final Invocation invocation;
  private final NodeInstance instance;

  private Launch(Invocation invocation, NodeInstance instance) {
    this.invocation = invocation;
    this.instance = instance;
  }

  static int run(Invocation invocation, Map<String, String> environment) {
    InstanceOptions options = optionsFor(invocation, environment);
    return NodeInstance.start(options, instance -> new Launch(invocation, instance).start()).join();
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
            new InstanceOptions(),
            instance -> {
              Object version = instance.js().get(instance.requireBuiltin("process.js"), "version");
              System.out.println(Values.toJavaString(version));
            })
        .join();
  }

  private static InstanceOptions optionsFor(
      Invocation invocation, Map<String, String> environment) {
    InstanceOptions options = new InstanceOptions();
    options.ownsProcess = true;
    options.flags = invocation.flags();
    options.execArgv = invocation.execArgv();
    options.arguments = invocation.arguments();
    options.environment = environment;
    return options;
  }

  private void start() {
    if (instance.options().environment.containsKey(WATCHED)) {
      call("cli/watched.js", "reportLoadedFiles", WATCHED);
    }
    if (invocation.has("--title") || invocation.has("--stack-trace-limit")) {
      call(START, "applySettings");
    }
    List<String> arguments = invocation.arguments();
    String file = arguments.isEmpty() || arguments.getFirst().equals("-") ? "" : arguments.get(0);
    if (invocation.has("--eval") && !invocation.has("--interactive")) {
      call(START, "runEval");
    } else if (invocation.has("--test")) {
      call(START, "runTests");
    } else if (!file.isEmpty()) {
      call(ENTRY, invocation.has("--check") ? "checkSyntax" : "runMain", file);
    } else if (!invocation.has("--check") && (invocation.has("--interactive") || isTerminal())) {
      startRepl();
    } else {
      call(START, "runStdin");
    }
  }

  private boolean isTerminal() {
    Js js = instance.js();
    return Values.isTruthy(
        js.invoke(instance.requireBuiltin("internal/stdio.js"), "isTerminal", 0));
  }

  private void startRepl() {
    if (invocation.has("--input-type")) {
      throw new UsageException("Cannot specify --input-type for REPL");
    }
    call("cli/repl/main.js", "startRepl");
  }

  private void call(String file, String function, Object... arguments) {
    instance.js().invoke(instance.requireBuiltin(file), function, arguments);
  }
}
