package dev.gangway.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.Truffle;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.jspecify.annotations.Nullable;

/** Configures GraalJS to behave as Node's engine does. */
public final class Engines {
  /** V8's limit, in UTF-16 units. */
  public static final int STRING_LENGTH_LIMIT = 536_870_888;

  /** Oldest first. A longer number, such as 25.0.4.1, is a patch of the release that it extends. */
  private static final List<String> SUPPORTED_RELEASES = List.of("25.0.3", "25.0.4", "25.0.5");

  private static final String INSTALLED_VERSION = versionOf(Truffle.class, "truffle");
  private static final String POLYGLOT_VERSION = versionOf(Engine.class, "polyglot");

  private static final Map<String, String> INTERPRETER_OPTIONS =
      Map.of("engine.WarnInterpreterOnly", "false");

  /**
   * On a stock JDK the compiler is Java code that warms up as it works, so a compilation is dear:
   * only code that is really hot gets one, and only one, which looks at few of its callees.
   */
  private static final Map<String, String> COMPILER_OPTIONS =
      Map.of(
          "engine.MultiTier",
          "false",
          "engine.SingleTierCompilationThreshold",
          "10000",
          "engine.DynamicCompilationThresholds",
          "false",
          "compiler.InliningExpansionBudget",
          "500",
          "compiler.InliningInliningBudget",
          "2500",
          // Each call of this counts as a million, which would start the compiler in every program.
          "engine.CompileOnly",
          "~String.prototype.lastIndexOf");

  private static final Map<String, String> LANGUAGE_OPTIONS =
      Map.ofEntries(
          Map.entry("js.ecmascript-version", "staging"),
          Map.entry("js.direct-byte-buffer", "true"),
          Map.entry("js.v8-compat", "true"),
          Map.entry("js.stack-trace-api", "true"),
          Map.entry("js.shebang", "true"),
          Map.entry("js.lazy-translation", "true"),
          Map.entry("js.unhandled-rejections", "handler"),
          Map.entry("js.string-length-limit", Integer.toString(STRING_LENGTH_LIMIT)),
          Map.entry("js.console", "false"),
          Map.entry("js.print", "false"),
          Map.entry("js.load", "false"),
          Map.entry("js.global-arguments", "false"),
          Map.entry("js.graal-builtin", "false"),
          Map.entry("js.polyglot-builtin", "false"),
          Map.entry("js.java-package-globals", "false"));

  private Engines() {}

  /** Returns an engine whose contexts share parsed and compiled code. */
  public static Engine newSharedEngine() {
    requireSupportedVersion();
    return Engine.newBuilder("js")
        .allowExperimentalOptions(true)
        .options(engineOptions())
        .logHandler(OutputStream.nullOutputStream())
        .build();
  }

  /** Returns a builder on {@code shared}, or on an engine of the context's own. */
  public static Context.Builder contextBuilder(@Nullable Engine shared) {
    requireSupportedVersion();
    Context.Builder builder =
        Context.newBuilder("js").allowExperimentalOptions(true).options(LANGUAGE_OPTIONS);
    return shared == null ? builder.options(engineOptions()) : builder.engine(shared);
  }

  /** A system property such as {@code polyglot.engine.MultiTier} has the last word. */
  private static Map<String, String> engineOptions() {
    Map<String, String> options =
        new HashMap<>(isCompiling() ? COMPILER_OPTIONS : INTERPRETER_OPTIONS);
    options.keySet().removeIf(name -> System.getProperty("polyglot." + name) != null);
    return options;
  }

  /** Tells whether JavaScript is compiled to machine code, and not only interpreted. */
  public static boolean isCompiling() {
    return !Truffle.getRuntime().getName().equals("Interpreted");
  }

  /** Gangway uses GraalJS's internal classes, which change between releases. */
  private static void requireSupportedVersion() {
    if (!isSupported(INSTALLED_VERSION)) {
      throw new IllegalStateException(
          "Gangway needs GraalJS "
              + SUPPORTED_RELEASES.getFirst()
              + " to "
              + SUPPORTED_RELEASES.getLast()
              + " but found "
              + INSTALLED_VERSION
              + ". Pin every org.graalvm dependency to "
              + SUPPORTED_RELEASES.getLast()
              + ".");
    }
    // Truffle refuses this too, but from a class initializer, whose error has no message.
    if (!POLYGLOT_VERSION.equals(INSTALLED_VERSION)
        && !Boolean.getBoolean("polyglotimpl.DisableVersionChecks")) {
      throw new IllegalStateException(
          "org.graalvm.polyglot:polyglot is "
              + POLYGLOT_VERSION
              + " but Truffle is "
              + INSTALLED_VERSION
              + ". Pin every org.graalvm dependency to the same release, or pin none.");
    }
  }

  private static boolean isSupported(String version) {
    for (String release : SUPPORTED_RELEASES) {
      if (version.equals(release) || version.startsWith(release + ".")) {
        return true;
      }
    }
    return false;
  }

  /** {@link Engine#getVersion} knows the version only inside a GraalVM. */
  private static String versionOf(Class<?> member, String library) {
    String resource = "/META-INF/graalvm/org.graalvm." + library + "/version";
    try (InputStream in = member.getResourceAsStream(resource)) {
      return in == null ? "an unknown version" : new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
