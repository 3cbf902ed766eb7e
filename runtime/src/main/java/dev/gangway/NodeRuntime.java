package dev.gangway;

import dev.gangway.internal.bundled.BundledPackages;
import dev.gangway.internal.spi.Converter;
import dev.gangway.internal.spi.Providers;
import dev.gangway.internal.spi.RuntimeDelegate;
import dev.gangway.internal.spi.Settings;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A Node environment inside this JVM, with a thread and an event loop of its own.
 *
 * {@snippet :
 * interface Bcrypt {
 *   String hashSync(String password, int rounds);
 *   CompletableFuture<Boolean> compare(String password, String hash);
 * }
 *
 * try (NodeRuntime node = NodeRuntime.builder().root(Path.of("app")).build()) {
 *   Bcrypt bcrypt = node.require("bcrypt", Bcrypt.class);
 *   boolean same = bcrypt.compare("secret", bcrypt.hashSync("secret", 10)).join();
 * }
 * }
 *
 * <p>A runtime and its values are safe to use from any thread, and from inside callbacks. Calls run
 * one at a time on the runtime's thread. They throw {@link JsException} when JavaScript throws,
 * {@link RuntimeClosedException} once the runtime has ended, {@link CallTimeoutException} past
 * {@link Builder#callTimeout}, and {@link java.util.concurrent.CancellationException} if the
 * waiting thread is interrupted. {@link JsValue} describes the conversions.
 *
 * <p>{@code process.exit} and uncaught errors end the runtime, never the JVM. A runtime that is
 * left open does not keep the JVM from exiting, but its cleanup hooks then do not run.
 */
public final class NodeRuntime implements AutoCloseable {
  private final RuntimeDelegate delegate;

  NodeRuntime(RuntimeDelegate delegate) {
    this.delegate = delegate;
  }

  /** Returns a builder whose root is the current directory. */
  public static Builder builder() {
    return new Builder();
  }

  /** Loads a package, a file or a built-in module as {@code require} would in the root. */
  public JsValue require(String specifier) {
    return require(specifier, JsValue.class);
  }

  /**
   * Loads a module and converts its exports, usually to an interface that describes them. A type
   * that cannot work is refused before the module runs, as by {@link JsValue#as}.
   */
  public <T> T require(String specifier, Class<T> type) {
    Objects.requireNonNull(specifier, "specifier");
    return delegate.require(specifier, type);
  }

  /** Loads a module as {@code import()} would in the root, and gives its namespace. */
  public CompletableFuture<JsValue> importModule(String specifier) {
    return importModule(specifier, JsValue.class);
  }

  /** Imports a module and converts its namespace. */
  public <T> CompletableFuture<T> importModule(String specifier, Class<T> type) {
    Objects.requireNonNull(specifier, "specifier");
    return delegate.importModule(specifier, type);
  }

  /** Runs code in the global scope, with {@code require} at hand, and returns its last value. */
  public JsValue eval(String code) {
    return eval(code, JsValue.class);
  }

  /** Runs code in the global scope and converts its last value. */
  public <T> T eval(String code, Class<T> type) {
    Objects.requireNonNull(code, "code");
    return delegate.eval(code, type);
  }

  /**
   * Runs a program as the {@code node} command would, until it has nothing left to do. That ends
   * this runtime.
   *
   * @param script a CommonJS or ES module, relative to the root
   * @return the program's exit code
   */
  public int run(Path script) {
    return delegate.run(script);
  }

  /**
   * Runs {@code calls} on the runtime's thread, where calls into this runtime cost no thread switch
   * and no other thread's calls come between them. Promises and timers wait until it returns.
   */
  public <T extends @Nullable Object> T batch(Supplier<T> calls) {
    Objects.requireNonNull(calls, "calls");
    return delegate.batch(calls);
  }

  /** Tells whether the runtime still takes calls. */
  public boolean isOpen() {
    return delegate.isOpen();
  }

  /** Returns a future for the exit code, which completes when the runtime has ended in any way. */
  public CompletableFuture<Integer> onExit() {
    return delegate.onExit();
  }

  /**
   * Ends the runtime and waits for that, unless called on its own thread. It emits {@code exit},
   * waits for native work that has been queued, runs the addons' cleanup hooks and finalizers, and
   * fails pending calls and futures. A script that keeps the thread busy for two seconds is stopped
   * where it is.
   *
   * <p>Native code cannot be stopped. While the JVM is shutting down, or if this thread is
   * interrupted, this waits five seconds for it at most; with a longer {@link Builder#callTimeout},
   * that long after the two. The runtime then finishes in the background.
   */
  @Override
  public void close() {
    delegate.close();
  }

  /** Collects the settings of a runtime. It can build any number, and is not thread-safe. */
  public static final class Builder {
    private final Settings settings = new Settings();

    private Builder() {}

    /** Sets the folder that holds {@code node_modules}. It is also {@code process.cwd()}. */
    public Builder root(Path folder) {
      Path absolute = folder.toAbsolutePath();
      settings.root = _ -> absolute;
      return this;
    }

    /**
     * Takes the root from the class path. From a jar it is unpacked once, into {@link
     * #cacheDirectory}, since addons and their libraries have to be real files.
     *
     * @param anchor a class whose loader can find the folder
     * @param folder the resource folder that holds {@code package.json} and {@code node_modules},
     *     from the top of the class path
     */
    public Builder classpathRoot(Class<?> anchor, String folder) {
      Objects.requireNonNull(anchor, "anchor");
      Objects.requireNonNull(folder, "folder");
      settings.root = cache -> BundledPackages.locate(anchor, folder, cache);
      return this;
    }

    /** Sets where packages are unpacked, in place of {@code gangway} in the user's cache folder. */
    public Builder cacheDirectory(Path folder) {
      settings.cache = folder.toAbsolutePath();
      return this;
    }

    /** Sets the whole of {@code process.env}, which is otherwise a copy of this process's. */
    public Builder environment(Map<String, String> variables) {
      settings.environment = Map.copyOf(variables);
      return this;
    }

    /** Sets what follows the executable, and the script if one is run, in {@code process.argv}. */
    public Builder arguments(String... arguments) {
      settings.arguments = List.of(arguments);
      return this;
    }

    /** Sets {@code process.stdin}, which is otherwise empty. The runtime does not close it. */
    public Builder stdin(InputStream in) {
      settings.stdin = Objects.requireNonNull(in, "in");
      return this;
    }

    /** Sets where scripts print, in place of {@code System.out}. The runtime does not close it. */
    public Builder stdout(OutputStream out) {
      settings.stdout = Objects.requireNonNull(out, "out");
      return this;
    }

    /** Sets where errors go, in place of {@code System.err}. The runtime does not close it. */
    public Builder stderr(OutputStream err) {
      settings.stderr = Objects.requireNonNull(err, "err");
      return this;
    }

    /**
     * Sends what scripts print to a logger, in place of {@link #stdout} and {@link #stderr}. Each
     * call of the console is one record. {@code console.debug} logs at {@code DEBUG}, {@code
     * console.error} and uncaught errors at {@code ERROR}, the rest of standard error at {@code
     * WARNING}, and the rest of standard output at {@code INFO}.
     */
    public Builder logger(System.Logger logger) {
      settings.logTo(Objects.requireNonNull(logger, "logger"));
      return this;
    }

    /**
     * Limits how long a call may run, with the future that it returns, and how long it may wait for
     * its turn before that. Past the limit it fails with {@link CallTimeoutException}. There is no
     * limit by default.
     *
     * <p>A script that has kept the runtime's thread for the whole limit is stopped, and that ends
     * the runtime; a pool replaces it. A promise that is merely late ends nothing. Native code
     * cannot be stopped: the call fails on time, and the thread is left behind.
     *
     * @throws IllegalArgumentException if the limit is not positive
     */
    public Builder callTimeout(Duration limit) {
      settings.limitCalls(Objects.requireNonNull(limit, "limit"));
      return this;
    }

    /**
     * Lets a pool hold this many calls beyond one for each runtime, and refuse any more with {@link
     * java.util.concurrent.RejectedExecutionException}. There is no bound by default.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    public Builder maxQueuedCalls(int count) {
      if (count < 0) {
        throw new IllegalArgumentException(
            "A pool cannot queue " + count + " calls. Give 0 to let none wait.");
      }
      settings.maxQueuedCalls = count;
      return this;
    }

    /**
     * Says whether Gangway may collect the whole heap as a last resort, when buffers that have
     * survived young collections reach the JVM's limits. By default it may. While any open runtime
     * says no, a buffer past the limit is refused instead.
     */
    public Builder allowFullCollections(boolean allow) {
      settings.allowFullCollections = allow;
      return this;
    }

    /**
     * Offers a Java object to {@code require(name)}, {@code import} and {@code
     * process._linkedBinding(name)}. Scripts see its public methods, other than those of {@code
     * Object}. A map, a record or a lambda is converted as it would be anywhere else.
     */
    public Builder link(String name, Object module) {
      settings.link(name, Objects.requireNonNull(module, "module"));
      return this;
    }

    /**
     * Makes a type and its subtypes cross as another Java type that already converts, such as a
     * string, a record or a {@link JsValue}. This takes the place of any built-in conversion. Of
     * several converters, that of the nearest supertype applies.
     *
     * {@snippet :
     * builder.converter(URI.class, String.class, URI::toString, URI::create);
     * }
     *
     * <p>The functions never get null. They run on the thread of each runtime, so a pool calls them
     * concurrently. What they throw is the cause of the conversion's {@link
     * IllegalArgumentException} or {@link ClassCastException}.
     *
     * @param form the type that stands for {@code type}
     * @throws IllegalArgumentException if {@code type} is {@code Object}, {@code JsValue} or {@code
     *     void}
     */
    @SuppressWarnings("unchecked") // Each function is given only values of its own class.
    public <T, F> Builder converter(
        Class<T> type,
        Class<F> form,
        Function<? super T, ? extends @Nullable F> toForm,
        Function<? super F, ? extends @Nullable T> fromForm) {
      if (type == Object.class
          || type == JsValue.class
          || type == void.class
          || type == Void.class) {
        throw new IllegalArgumentException(
            "Cannot register a converter for "
                + type.getName()
                + ". Name the class or the interface of the values that it is for.");
      }
      settings.register(
          new Converter(
              Objects.requireNonNull(type, "type"),
              Objects.requireNonNull(form, "form"),
              (Function<Object, @Nullable Object>) Objects.requireNonNull(toForm, "toForm"),
              (Function<Object, @Nullable Object>) Objects.requireNonNull(fromForm, "fromForm")));
      return this;
    }

    /** Lets only those addons load whose real path passes the test. By default all may. */
    public Builder allowAddons(Predicate<Path> test) {
      settings.addonFilter = Objects.requireNonNull(test, "test");
      return this;
    }

    /** Lets scripts reach classes whose name passes the test, with {@code Java.type(name)}. */
    public Builder allowJavaClasses(Predicate<String> test) {
      settings.classFilter = Objects.requireNonNull(test, "test");
      return this;
    }

    /** Reports addons' misuse of Node-API on the process's standard error, at a cost in speed. */
    public Builder checkNapi(boolean check) {
      settings.checkNapi = check;
      return this;
    }

    /**
     * Starts a runtime.
     *
     * @throws IllegalArgumentException if the root is no folder
     * @throws IllegalStateException if this JVM cannot run Gangway; the message has the remedy
     */
    public NodeRuntime build() {
      return new NodeRuntime(Providers.inProcess().start(settings));
    }

    /** Starts {@code size} runtimes with these settings, which share parsed and compiled code. */
    public NodeRuntimePool buildPool(int size) {
      if (size < 1) {
        throw new IllegalArgumentException("A pool needs at least one runtime, not " + size);
      }
      return new NodeRuntimePool(Providers.inProcess().startPool(settings, size));
    }
  }
}
