package dev.gangway.internal.spi;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a builder has been told. */
public final class Settings implements Cloneable {
  /** The time limit that stands for none, in nanoseconds. Adding a few of it cannot overflow. */
  public static final long UNLIMITED = Long.MAX_VALUE / 4;

  /** Takes the cache folder, or null for the default. */
  public Function<@Nullable Path, Path> root = _ -> Path.of("").toAbsolutePath();

  public @Nullable Path cache;
  public Map<String, String> environment = System.getenv();
  public List<String> arguments = List.of();
  public InputStream stdin = InputStream.nullInputStream();

  /** Either stream is null while the logger takes its place. */
  public @Nullable OutputStream stdout = System.out;

  public @Nullable OutputStream stderr = System.err;
  public System.@Nullable Logger logger;
  public @Nullable Predicate<Path> addonFilter;
  public @Nullable Predicate<String> classFilter;
  public boolean checkNapi;
  public boolean allowFullCollections = true;
  public int maxQueuedCalls = Integer.MAX_VALUE;

  /** In nanoseconds. */
  public long callTimeout = UNLIMITED;

  private Map<String, Object> linked = new HashMap<>();

  /** Never changed in place, so a copy of the settings may share it. */
  private List<Converter> converters = List.of();

  public void logTo(System.Logger logger) {
    this.logger = logger;
    stdout = null;
    stderr = null;
  }

  public void limitCalls(Duration limit) {
    if (!limit.isPositive()) {
      throw new IllegalArgumentException(
          "A time limit must be positive, not " + limit + ". For none, leave callTimeout() out.");
    }
    callTimeout = Math.min(TimeUnit.NANOSECONDS.convert(limit), UNLIMITED);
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

  public Map<String, Object> linked() {
    return linked;
  }

  /** Adds a converter, in place of any earlier one for its type. */
  public void register(Converter converter) {
    List<Converter> all = new ArrayList<>(converters);
    all.removeIf(earlier -> earlier.type() == converter.type());
    all.add(converter);
    converters = List.copyOf(all);
  }

  public List<Converter> converters() {
    return converters;
  }

  /** Returns the settings as they are now, with the root found and checked. */
  public Settings resolve() {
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
