package dev.gangway.internal.embed;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeLibraries;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Turns a JVM or a repackaged jar that cannot run Gangway into an error with the remedy. */
final class Prerequisites {
  private static final String LANGUAGE_SERVICES =
      "META-INF/services/com.oracle.truffle.api.provider.TruffleLanguageProvider";
  private static final List<String> LANGUAGES =
      List.of("JavaScriptLanguageProvider", "RegexLanguageProvider");

  private static final Module MODULE = Prerequisites.class.getModule();
  private static final ClassLoader LOADER =
      Objects.requireNonNullElseGet(MODULE.getClassLoader(), ClassLoader::getSystemClassLoader);

  private static volatile boolean met;

  private Prerequisites() {}

  static void check() {
    if (!met) {
      requireEngineOnClassPath();
      requireLanguages();
      requireNativeAccess();
      tolerateLostMultiRelease();
      met = true;
    }
  }

  private static void requireEngineOnClassPath() {
    ModuleLayer layer = Objects.requireNonNullElseGet(MODULE.getLayer(), ModuleLayer::boot);
    if (layer.findModule("org.graalvm.js").isPresent()
        || LOADER.getResource("com/oracle/truffle/js/lang/JavaScriptLanguage.class") == null) {
      throw new IllegalStateException(
          "Gangway needs the org.graalvm jars on the class path. They cannot be on the module"
              + " path, since it uses packages that org.graalvm.js does not export.");
    }
  }

  private static void requireLanguages() {
    StringBuilder providers = new StringBuilder();
    try {
      for (URL list : Collections.list(LOADER.getResources(LANGUAGE_SERVICES))) {
        try (InputStream in = list.openStream()) {
          providers.append(new String(in.readAllBytes(), UTF_8));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + LANGUAGE_SERVICES, e);
    }
    for (String language : LANGUAGES) {
      if (providers.indexOf(language) < 0) {
        throw new IllegalStateException(
            LANGUAGE_SERVICES
                + " does not list GraalJS's "
                + language
                + ". Keep all of Gangway's dependencies. In a shaded jar, merge the service files"
                + " with ServicesResourceTransformer (Maven) or mergeServiceFiles() (Gradle).");
      }
    }
  }

  private static void requireNativeAccess() {
    try {
      var unused = Memory.segment(0, 0);
      NativeLibraries.load();
    } catch (IllegalCallerException
        | IllegalStateException
        | NoClassDefFoundError
        | ExceptionInInitializerError refused) {
      throw new IllegalStateException(
          "Gangway cannot call native code. Start Java with --enable-native-access=ALL-UNNAMED"
              + (MODULE.isNamed() ? ",dev.gangway,dev.gangway.internal.napi" : "")
              + " and --sun-misc-unsafe-memory-access=allow.",
          refused);
    }
  }

  /**
   * Shading drops {@code Multi-Release} from the manifest, and Truffle then refuses to start. The
   * classes that it loses let virtual threads enter a context, which ours never do.
   */
  private static void tolerateLostMultiRelease() {
    URL accessor = LOADER.getResource("com/oracle/truffle/api/impl/JDKAccessor.class");
    if (accessor != null && !accessor.toString().contains("META-INF/versions/")) {
      System.getProperties().putIfAbsent("polyglotimpl.DisableMultiReleaseCheck", "true");
    }
  }
}
