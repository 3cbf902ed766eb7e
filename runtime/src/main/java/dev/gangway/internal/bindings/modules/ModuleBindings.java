package dev.gangway.internal.bindings.modules;

import dev.gangway.internal.bindings.Binding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The bindings of this package, by name. */
public final class ModuleBindings {
  private ModuleBindings() {}

  /** Returns false if the name is not one of these. */
  public static boolean fill(String name, Binding binding) {
    if (!name.equals("scripts")) {
      return false;
    }
    binding.function("compile", args -> binding.js().evaluate(args.string(0), args.string(1)));
    binding.function("readText", args -> readText(Path.of(args.string(0))));
    return true;
  }

  private static String readText(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
