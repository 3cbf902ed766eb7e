package dev.gangway.internal.cli;

import dev.gangway.internal.engine.Js;
import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.instance.NodeInstance;
import java.util.List;

/** The gangway command. */
public final class Main {
  private Main() {}

  public static void main(String[] commandLine) {
    InstanceOptions options = new InstanceOptions();
    options.ownsProcess = true;
    List<String> words = List.of(commandLine);
    int script = 0;
    for (; script < words.size() && words.get(script).startsWith("--"); script++) {
      String[] flag = words.get(script).split("=", 2);
      options.flags.put(flag[0], flag.length == 1 ? List.of() : List.of(flag[1]));
    }
    options.execArgv = words.subList(0, script);
    options.arguments = words.subList(script, words.size());
    Runtime.getRuntime().halt(NodeInstance.start(options, Main::runScript).join());
  }

  private static void runScript(NodeInstance instance) {
    Js js = instance.js();
    String script = instance.options().arguments.getFirst();
    js.invoke(instance.requireBuiltin("internal/modules/entry.js"), "runMain", script);
  }
}
