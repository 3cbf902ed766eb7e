package dev.gangway.internal.cli;

import dev.gangway.internal.bindings.process.GangwayVersion;
import dev.gangway.internal.cli.bind.BindCommand;
import dev.gangway.internal.cli.bind.BindScript;
import dev.gangway.internal.cli.check.CheckCommand;
import dev.gangway.internal.cli.doctor.DoctorCommand;
import dev.gangway.internal.cli.options.Help;
import dev.gangway.internal.cli.options.Invocation;
import dev.gangway.internal.cli.options.UsageException;
import dev.gangway.internal.engine.LateCompiler;
import dev.gangway.internal.platform.NativeLibraries;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The gangway command. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    Thread.setDefaultUncaughtExceptionHandler(new Failures());
    int code = run(words);
    System.out.flush();
    // Threads that addons or the compiler still run must not delay the end.
    Runtime.getRuntime().halt(code);
  }

  private static void prepareNativeSide() {
    NativeLibraries.load();
    CompilerPriority.lower();
  }

  private static int run(String[] words) {
    return switch (words.length == 0 ? "" : words[0]) {
      case "doctor" -> DoctorCommand.run(Arrays.copyOfRange(words, 1, words.length));
      case "check" -> {
        CallerEnvironment.restore();
        yield CheckCommand.run(Arrays.copyOfRange(words, 1, words.length));
      }
      case "bind" ->
          BindScript.isIn(Path.of(""), System.getenv("NODE_OPTIONS") != null)
              ? runAsNode(List.of(words))
              : BindCommand.run(Arrays.copyOfRange(words, 1, words.length));
      default -> runAsNode(List.of(words));
    };
  }

  private static int runAsNode(List<String> words) {
    // Linking native code and starting Truffle are slow, and neither needs the other.
    new Thread(Main::prepareNativeSide).start();
    LateCompiler.arrange();
    CallerEnvironment.restore();
    Map<String, String> environment = new LinkedHashMap<>(System.getenv());
    CallerEnvironment.restoreIn(environment);
    try {
      Invocation invocation = new Invocation(words, environment);
      EnvFiles envFiles = EnvFiles.NONE;
      if (invocation.has("--version")) {
        return Launch.printNodeVersion();
      } else if (invocation.has("--gangway-version")) {
        return print(GangwayVersion.get() + "\n");
      } else if (invocation.has("--help")) {
        return print(Help.usage(GangwayVersion.get()));
      } else if (invocation.has("--completion-bash")) {
        return print(Help.bashCompletion());
      } else if (Launch.isWatcher(invocation, environment)) {
        // Only the program reads the env files, afresh at each restart.
        return Launch.watch(invocation, environment);
      } else if (!invocation.envFiles().isEmpty()) {
        envFiles = EnvFiles.addTo(environment, invocation.envFiles());
        invocation = new Invocation(words, environment);
      }
      return Launch.run(invocation, environment, envFiles);
    } catch (UsageException e) {
      Failures.print(String.valueOf(e.getMessage()));
      return UsageException.EXIT_CODE;
    }
  }

  private static int print(String text) {
    System.out.print(text);
    return 0;
  }
}
