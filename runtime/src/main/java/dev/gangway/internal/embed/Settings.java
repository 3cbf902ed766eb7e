package dev.gangway.internal.embed;

import dev.gangway.internal.instance.InstanceOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.jspecify.annotations.Nullable;

/** What a builder has been told. */
public final class Settings {
  /** Takes the cache folder, or null for the default. */
  public Function<@Nullable Path, Path> root = _ -> Path.of("").toAbsolutePath();

  public @Nullable Path cache;
  public Map<String, String> environment = System.getenv();
  public List<String> arguments = List.of();
  public InputStream stdin = InputStream.nullInputStream();
  public OutputStream stdout = System.out;
  public OutputStream stderr = System.err;
  public @Nullable Predicate<Path> addonFilter;
  public @Nullable Predicate<String> classFilter;
  public boolean checkNapi;

  private final Map<String, Object> linked = new HashMap<>();

  public void link(String name, Object module) {
    if (name.isEmpty()
        || name.startsWith(".")
        || name.startsWith("/")
        || name.startsWith("node:")) {
      throw new IllegalArgumentException(
          "Cannot link a module as '" + name + "': name it like a package, such as 'app:config'");
    }
    linked.put(name, module);
  }

  /** Returns what starts runtimes with the settings as they are now. */
  public Supplier<Session> starter(@Nullable Engine engine) {
    Prerequisites.check();
    InstanceOptions options = new InstanceOptions();
    options.directory = realFolder(root.apply(cache)).toString();
    options.engine = engine;
    options.environment = environment;
    options.arguments = arguments;
    options.stdin = stdin;
    options.stdout = stdout;
    options.stderr = stderr;
    if (addonFilter != null) {
      options.addonFilter = addonFilter;
    }
    if (checkNapi) {
      options.flags.put("--check-napi", List.of());
    }
    Predicate<String> classes = classFilter;
    if (classes != null) {
      options.contextSetup =
          context -> context.allowHostAccess(HostAccess.ALL).allowHostClassLookup(classes);
    }
    linked.forEach(
        (name, module) ->
            options.linkedModules.put(name, instance -> Session.of(instance).toJs.module(module)));
    return () -> Session.start(options);
  }

  private static Path realFolder(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException(
          "The root " + folder + " is no folder. Name the folder that holds node_modules.");
    }
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the root " + folder, e);
    }
  }
}
