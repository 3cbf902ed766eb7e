package dev.gangway.internal.cli;

import dev.gangway.internal.cli.options.Invocation.EnvFile;
import dev.gangway.internal.cli.options.UsageException;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.registry.BindingRegistry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the files of --env-file. */
final class EnvFiles {
  static final EnvFiles NONE = new EnvFiles();

  private final Map<String, String> variables = new LinkedHashMap<>();
  private final Map<String, String> flawsByFile = new LinkedHashMap<>();

  private EnvFiles() {}

  /**
   * Adds the variables that the environment lacks. The parser is JavaScript, and the files may set
   * options of the program's instance, so they are read in a short-lived one.
   */
  static EnvFiles addTo(Map<String, String> environment, List<EnvFile> files) {
    EnvFiles contents = new EnvFiles();
    var unused =
        NodeInstance.start(
                new InstanceOptions(new BindingRegistry()),
                instance -> files.forEach(file -> contents.read(instance, file)))
            .join();
    contents.variables.forEach(environment::putIfAbsent);
    return contents;
  }

  /** Warnings belong to the program's instance, whose options and listeners apply to them. */
  void warnIn(NodeInstance program) {
    for (Map.Entry<String, String> flaw : flawsByFile.entrySet()) {
      Object warnings = program.requireBuiltin("internal/modules/flawed-files.js");
      program.js().invoke(warnings, "warnOfFlaw", flaw.getKey(), flaw.getValue());
    }
  }

  private void read(NodeInstance instance, EnvFile file) {
    Js js = instance.js();
    Object result = js.invoke(instance.requireBuiltin("cli/env-file.js"), "read", file.path());
    if (!Values.isString(result)) {
      for (Object entry : js.elements(js.get(result, "variables"))) {
        variables.put(Values.toJavaString(js.get(entry, 0)), Values.toJavaString(js.get(entry, 1)));
      }
      Object flaw = js.get(result, "flaw");
      if (Values.isString(flaw)) {
        flawsByFile.put(file.path(), Values.toJavaString(flaw));
      }
    } else if (file.isRequired() || !Values.toJavaString(result).equals("not found")) {
      throw new UsageException(file.path() + ": " + Values.toJavaString(result));
    } else {
      System.err.println(file.path() + " not found. Continuing without it.");
    }
  }
}
