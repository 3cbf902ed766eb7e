package dev.gangway.internal.cli;

import dev.gangway.internal.cli.options.Invocation.EnvFile;
import dev.gangway.internal.cli.options.UsageException;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.instance.NodeInstance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the files of --env-file. */
final class EnvFiles {
  private EnvFiles() {}

  /**
   * Adds the variables that the environment lacks. The parser is JavaScript, and the files may set
   * options of the program's instance, so they are read in a short-lived one.
   */
  static void addTo(Map<String, String> environment, List<EnvFile> files) {
    Map<String, String> variables = new LinkedHashMap<>();
    var unused =
        NodeInstance.start(
                new InstanceOptions(),
                instance -> files.forEach(file -> read(instance, file, variables)))
            .join();
    variables.forEach(environment::putIfAbsent);
  }

  private static void read(NodeInstance instance, EnvFile file, Map<String, String> variables) {
    Js js = instance.js();
    Object result = js.invoke(instance.requireBuiltin("cli/env-file.js"), "read", file.path());
    if (!Values.isString(result)) {
      for (Object entry : js.elements(result)) {
        variables.put(Values.toJavaString(js.get(entry, 0)), Values.toJavaString(js.get(entry, 1)));
      }
    } else if (file.isRequired() || !Values.toJavaString(result).equals("not found")) {
      throw new UsageException(file.path() + ": " + Values.toJavaString(result));
    } else {
      System.err.println(file.path() + " not found. Continuing without it.");
    }
  }
}
