package dev.gangway.internal.embed;

import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.platform.Utf8Paths;
import dev.gangway.internal.registry.BindingRegistry;
import dev.gangway.internal.spi.Settings;
import java.io.OutputStream;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.jspecify.annotations.Nullable;

/** Turns a builder's settings into the options of one instance. */
final class SessionOptions {
  private SessionOptions() {}

  /** Takes settings that have been resolved. */
  static InstanceOptions of(Settings settings, @Nullable Engine engine) {
    InstanceOptions options = new InstanceOptions(new BindingRegistry());
    options.directory = Utf8Paths.nameOf(settings.root.apply(settings.cache));
    options.engine = engine;
    options.environment = settings.environment;
    options.arguments = settings.arguments;
    options.stdin = settings.stdin;
    options.stdout = output(settings.stdout, settings, Level.INFO);
    options.stderr = output(settings.stderr, settings, Level.WARNING);
    options.allowsFullCollections = settings.allowFullCollections;
    if (settings.addonFilter != null) {
      options.addonFilter = settings.addonFilter;
    }
    if (settings.checkNapi) {
      options.flags.put("--check-napi", List.of());
    }
    Predicate<String> classes = settings.classFilter;
    if (classes != null) {
      options.contextSetup =
          context -> context.allowHostAccess(HostAccess.ALL).allowHostClassLookup(classes);
    }
    settings
        .linked()
        .forEach(
            (name, module) ->
                options.linkedModules.put(
                    name, instance -> Session.of(instance).adopt(settings).toJs.module(module)));
    return options;
  }

  /** Each runtime gets log streams of its own, since they hold unfinished lines. */
  private static OutputStream output(@Nullable OutputStream given, Settings settings, Level usual) {
    return given != null ? given : new LoggerStream(Objects.requireNonNull(settings.logger), usual);
  }
}
