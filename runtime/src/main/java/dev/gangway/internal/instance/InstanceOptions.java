package dev.gangway.internal.instance;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.jspecify.annotations.Nullable;

/** How to start a {@link NodeInstance}. Nothing changes it after the start. */
public final class InstanceOptions {
  /** The Java halves of the built-in modules, which lie above this package. */
  public final BindingSource bindings;

  /**
   * True for the command line's main instance alone. Its exit, chdir, env and signals act on the
   * process; every other instance has its own copy of them, or none.
   */
  public boolean ownsProcess;

  /** The instance that started this one, if it is a worker. */
  public @Nullable NodeInstance parent;

  /** Variables to use in place of a copy of {@link #environment}. */
  public @Nullable Environment sharedEnvironment;

  /** What follows {@code process.execPath} in {@code process.argv}. */
  public List<String> arguments = List.of();

  public List<String> execArgv = List.of();

  /** Parsed options by their long name, such as {@code --require}. A switch has no values. */
  public Map<String, List<String>> flags = new HashMap<>();

  public Map<String, String> environment = new LinkedHashMap<>(System.getenv());
  public String directory = System.getProperty("user.dir");

  /** Standard streams. Null means the process's own descriptor. */
  public @Nullable InputStream stdin;

  public @Nullable OutputStream stdout;
  public @Nullable OutputStream stderr;

  /** While any instance says no, native memory brings on no collection of the whole heap. */
  public boolean allowsFullCollections = true;

  /** The engine to share, or null for one of the instance's own. */
  public @Nullable Engine engine;

  public Consumer<Context.Builder> contextSetup = _ -> {};

  /** Decides, by real path, which addons may load. Null allows all. */
  public @Nullable Predicate<Path> addonFilter;

  /** Makes the embedder's modules, by name, on the instance's thread. */
  public Map<String, Function<NodeInstance, Object>> linkedModules = new HashMap<>();

  public InstanceOptions(BindingSource bindings) {
    this.bindings = bindings;
  }
}
