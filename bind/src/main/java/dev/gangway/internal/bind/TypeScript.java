package dev.gangway.internal.bind;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.gangway.internal.bind.model.Declarations;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.jspecify.annotations.Nullable;

/** Reads declarations with TypeScript's own checker, which runs on GraalJS. */
final class TypeScript implements AutoCloseable {
  /** The checker recurses deeply, and an interpreted frame is large. */
  private static final long STACK_BYTES = 256L << 20;

  private static final String WARN_IF_INTERPRETED = "engine.WarnInterpreterOnly";
  private static final String COMPILATION = "engine.Compilation";

  private @Nullable Context context;

  Declarations read(Path root, String specifier) throws BindException {
    FutureTask<String> task = new FutureTask<>(() -> describe(root, specifier));
    Thread thread = new Thread(null, task, "gangway-bind", STACK_BYTES);
    thread.setDaemon(true);
    // Truffle finds its languages through this loader, which a build tool may have set otherwise.
    thread.setContextClassLoader(TypeScript.class.getClassLoader());
    thread.start();
    try {
      JsonObject json = JsonParser.parseString(task.get()).getAsJsonObject();
      if (json.has("refusal")) {
        throw new BindException(json.get("refusal").getAsString());
      }
      return new Gson().fromJson(json, Declarations.class);
    } catch (ExecutionException e) {
      throw new BindException(
          "TypeScript failed on the declarations of "
              + specifier
              + ": "
              + e.getCause()
              + ". Try another version of the package, or write its interface by hand.",
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BindException("Interrupted while reading the declarations of " + specifier, e);
    }
  }

  private String describe(Path root, String specifier) throws IOException {
    if (context == null) {
      context = start();
    }
    Map<String, Object> files =
        Map.of(
            "read", function(path -> new String(Files.readAllBytes(path), UTF_8)),
            "isFile", function(Files::isRegularFile),
            "isFolder", function(Files::isDirectory),
            "realPath", function(path -> withSlashes(path.toRealPath())));
    return context
        .getBindings("js")
        .getMember("gangway")
        .invokeMember(
            "describePackage",
            ProxyObject.fromMap(files),
            withSlashes(root.toRealPath()),
            specifier)
        .asString();
  }

  private static Context start() throws IOException {
    Context.Builder builder =
        Context.newBuilder("js")
            .allowExperimentalOptions(true)
            .option(WARN_IF_INTERPRETED, "false")
            // Most of TypeScript never runs.
            .option("js.lazy-translation", "true");
    try (Engine probe = Engine.newBuilder().option(WARN_IF_INTERPRETED, "false").build()) {
      // The rest runs too briefly to repay compiling. Only some JVMs have the option.
      if (probe.getOptions().get(COMPILATION) != null) {
        builder.option(COMPILATION, "false");
      }
    }
    Context started = builder.build();
    started.eval(
        Source.newBuilder("js", requireNonNull(TypeScript.class.getResource("typescript.js")))
            .encoding(UTF_8)
            .build());
    return started;
  }

  private static String withSlashes(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  private interface FileQuery {
    Object ask(Path path) throws IOException;
  }

  /** TypeScript takes null for a file that cannot be read. */
  private static ProxyExecutable function(FileQuery query) {
    return arguments -> {
      try {
        return query.ask(Path.of(arguments[0].asString()));
      } catch (IOException | InvalidPathException unreadable) {
        return null;
      }
    };
  }

  @Override
  public void close() {
    if (context != null) {
      context.close(true);
      context = null;
    }
  }
}
