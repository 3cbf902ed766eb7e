package dev.gangway.internal.bindings.files;

import dev.gangway.internal.bindings.Binding;

/** The bindings of this package, by name. */
public final class FileBindings {
  private FileBindings() {}

  /** Returns false if the name is not one of these. */
  public static boolean fill(String name, Binding binding) {
    switch (name) {
      case "fs" -> FsBinding.fill(binding);
      case "fs_watch" -> Watcher.fill(binding);
      case "os" -> OsBinding.fill(binding);
      case "system_errors" -> SystemErrorsBinding.fill(binding);
      default -> {
        return false;
      }
    }
    return true;
  }
}
