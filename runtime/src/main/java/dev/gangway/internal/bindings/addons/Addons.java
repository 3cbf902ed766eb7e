package dev.gangway.internal.bindings.addons;

import dev.gangway.internal.addon.AddonLibrary;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.LateCompiler;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.events.AddonLoadEvent;
import dev.gangway.internal.events.Events;
import dev.gangway.internal.inspection.addon.AddonException;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.napi.Bridge;
import dev.gangway.internal.napi.Diagnostics;
import dev.gangway.internal.platform.Utf8Paths;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Loads one instance's addons. An instance that loads none never sets up Node-API. */
public final class Addons {
  private final NodeInstance instance;
  private @Nullable Bridge bridge;

  private Addons(NodeInstance instance) {
    this.instance = instance;
  }

  public static Addons of(NodeInstance instance) {
    return instance.service(Addons.class, Addons::new);
  }

  /** {@code process.dlopen(module, filename[, flags])}. */
  void dlopen(Arguments args) {
    if (instance.options().flags.containsKey("--no-addons")) {
      throw Thrown.error(
          "ERR_DLOPEN_DISABLED", "Cannot load native addon because loading addons is disabled.");
    } else if (args.count() < 2) {
      throw Thrown.typeError("ERR_MISSING_ARGS", "process.dlopen needs at least 2 arguments");
    }
    Js js = instance.js();
    Object module = args.get(0);
    Object exports = js.get(module, "exports");
    if (Values.isNullish(exports)) {
      throw Thrown.nullishObject();
    }
    String file = args.string(1);
    String path = file.startsWith("/") ? file : instance.directory() + "/" + file;
    // A program that loads an addon tends to call it often, and the compiler is slow to start.
    LateCompiler.start(js);
    Object result = load(path, args.int32(2), exports);
    if (result != exports) {
      js.set(module, "exports", result);
    }
  }

  private Object load(String path, int flags, Object exports) {
    AddonLoadEvent event = Events.areWanted() ? new AddonLoadEvent() : null;
    if (event != null) {
      event.begin();
    }
    Object result = null;
    try {
      AddonLibrary library = open(path, flags);
      result =
          bridge().initialize(library.init(), library.apiVersion(), path, fileUrl(path), exports);
      return result;
    } finally {
      if (event != null) {
        event.path = path;
        event.loaded = result != null;
        event.commit();
      }
    }
  }

  private AddonLibrary open(String path, int flags) {
    try {
      return AddonLibrary.open(permitted(path), flags);
    } catch (AddonException e) {
      throw Thrown.error("ERR_DLOPEN_FAILED", String.valueOf(e.getMessage()));
    }
  }

  /** Returns the path to open: with a filter, the very one that it approved. */
  private String permitted(String path) {
    var filter = instance.options().addonFilter;
    if (filter == null) {
      return path;
    }
    Path real;
    try {
      real = Utf8Paths.of(path).toRealPath();
    } catch (IOException | IllegalArgumentException e) {
      throw Thrown.error("ERR_DLOPEN_FAILED", "Cannot load " + path + ": " + e);
    }
    if (filter.test(real)) {
      return Utf8Paths.nameOf(real);
    }
    throw Thrown.error(
        "ERR_DLOPEN_DISABLED",
        "Cannot load " + path + ": the application's addon filter does not allow it");
  }

  private String fileUrl(String path) {
    Object urls = instance.requireBuiltin("internal/modules/file-urls.js");
    return Values.toJavaString(instance.js().invoke(urls, "pathToUrl", path));
  }

  private Bridge bridge() {
    if (bridge == null) {
      FinalizerPump pump = new FinalizerPump(instance, this::runFinalizers);
      boolean checking = instance.options().flags.containsKey("--check-napi");
      Bridge opened = new Bridge(instance.js(), new InstanceHost(instance, pump), checking);
      pump.wakeWhen(opened::hasCollected);
      if (instance.options().ownsProcess) {
        instance.onShutdown(opened::reportLeaks);
      }
      instance.onShutdown(opened::shutDown);
      // Until the loop is closed, an addon's own libuv callbacks may use their env.
      instance.setAfterLoop(
          () -> {
            bridge = null;
            opened.close();
          });
      bridge = opened;
    }
    return bridge;
  }

  /** Runs the finalizers that are due. */
  public void runFinalizers() {
    if (bridge != null && !instance.isStopping()) {
      bridge.runFinalizers();
    }
  }

  void collectGarbage() {
    if (bridge == null) {
      Diagnostics.collectGarbage();
    } else {
      bridge.collectGarbage();
    }
  }
}
