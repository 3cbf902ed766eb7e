package dev.gangway.internal.embed;

import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.platform.Utf8Paths;
import dev.gangway.internal.registry.BindingRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.jspecify.annotations.Nullable;

/** What a builder has been told. */
public final class Settings implements Cloneable {
  /** Takes the cache folder, or null for the default. */
  public Function<@Nullable Path, Path> root = _ -> Path.of("").toAbsolutePath();

  public @Nullable Path cache;
  public Map<String, String> environment = System.getenv();
  public List<String> arguments = List.of();
  public InputStream stdin = InputStream.nullInputStream();

  /** Each gives one runtime its stream. */
  public Supplier<OutputStream> stdout = constant(System.out);

  public Supplier<OutputStream> stderr = constant(System.err);
  public @Nullable Predicate<Path> addonFilter;
  public @Nullable Predicate<String> classFilter;
  public boolean checkNapi;
  public boolean allowFullCollections = true;
  public int maxQueuedCalls = Integer.MAX_VALUE;

  /** In nanoseconds. */
  long callTimeout = Call.UNLIMITED;

  private Map<String, Object> linked = new HashMap<>();

  public static Supplier<OutputStream> constant(OutputStream stream) {
    return () -> stream;
  }

  public void logTo(System.Logger logger) {
    stdout = () -> new LoggerStream(logger, Level.INFO);
    stderr = () -> new LoggerStream(logger, Level.WARNING);
  }

  public void limitCalls(Duration limit) {
    if (!limit.isPositive()) {
      throw new IllegalArgumentException(
          "A time limit must be positive, not " + limit + ". For none, leave callTimeout() out.");
    }
    callTimeout = Math.min(TimeUnit.NANOSECONDS.convert(limit), Call.UNLIMITED);
  }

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

  /** Returns the settings as they are now, with the root found and checked. */
  public Settings resolve() {
    Prerequisites.check();
    Path folder = realFolder(root.apply(cache));
    try {
      Settings copy = (Settings) clone();
      copy.root = _ -> folder;
      copy.linked = Map.copyOf(linked);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** Returns the options for one runtime. */
  InstanceOptions options(@Nullable Engine engine) {
    InstanceOptions options = new InstanceOptions(new BindingRegistry());
    options.directory = Utf8Paths.nameOf(root.apply(cache));
    options.engine = engine;
    options.environment = environment;
    options.arguments = arguments;
    options.stdin = stdin;
    options.stdout = stdout.get();
    options.stderr = stderr.get();
    options.allowsFullCollections = allowFullCollections;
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
    return options;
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
