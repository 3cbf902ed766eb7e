package dev.gangway.internal.napi;

import com.oracle.truffle.js.runtime.builtins.JSPromiseObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.platform.Gw;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Napi;
import dev.gangway.internal.platform.layouts.gw_runtime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * Node-API for one runtime, used only on its thread.
 *
 * <p>Teardown has two steps. {@link #shutDown} runs while the loop is open: it waits for queued
 * work, runs the cleanup hooks, and finalizes each env after the hooks that were added since it
 * loaded. {@link #close} follows once the loop is closed, and frees the native memory.
 */
public final class Bridge {

  final Js js;
  final Host host;
  final long runtime;
  final Slots slots;
  final Caches caches;
  final PropertyKeys keys;
  final NativeFunctions functions;
  final References references;
  final Finalizers finalizers = new Finalizers(this);
  final CleanupHooks cleanupHooks = new CleanupHooks();
  final BufferMemory bufferMemory;
  final HandleTable<JSPromiseObject> deferreds = new HandleTable<>();
  final HandleTable<AsyncApi.Context> asyncContexts = new HandleTable<>();
  final HandleTable<ThreadsafeApi.Target> threadsafeTargets = new HandleTable<>();

  /** The total that {@code napi_adjust_external_memory} reports. */
  long declaredMemory;

  /** Async cleanup hooks and thread-safe functions that have begun to close and not finished. */
  int closing;

  /** An entry for each async cleanup hook that has finished and not yet let go of its env. */
  final Queue<Env> heldByAsyncHooks = new ArrayDeque<>();

  private final List<Env> envs = new ArrayList<>();
  private final SlotPages slotPages;
  private boolean stopped;

  /** With {@code checking}, misuse is reported on standard error. */
  public Bridge(Js js, Host host, boolean checking) {
    if (Gw.gw_abi() != Dispatch.ABI) {
      throw new IllegalStateException(
          "Another version of Gangway has loaded its native library into this process."
              + " Use one version in all class loaders.");
    }
    this.js = js;
    this.host = host;
    runtime = Gw.gw_runtime_open(host.loop(), Upcalls.ENTRY, checking);
    if (runtime == 0) {
      throw new OutOfMemoryError("Cannot reserve address space for Node-API handles");
    }
    references = new References(runtime);
    slots = new Slots(runtime, references, checking);
    slotPages = new SlotPages(runtime);
    caches = new Caches(js.context());
    keys = new PropertyKeys(js.context(), caches, references);
    functions = new NativeFunctions(js, slots);
    bufferMemory = new BufferMemory(js, host);
    caches.writer.write(slots, slots.constant(Napi.GW_GLOBAL), js.global(), false);
    host.whenTrackingResources(
        () -> Memory.putBoolean(runtime + gw_runtime.TRACKS_RESOURCES, true));
    host.shareLoop(this::aroundLoopCallback);
  }

  /**
   * An addon that calls {@code uv_run} lets JavaScript run with no upcall. Its slots must go stale,
   * and if the runtime stops meanwhile, the script that called it must unwind when it returns.
   */
  private void aroundLoopCallback() {
    slots.nextEpoch();
    noticeStop();
  }

  /**
   * Runs an addon's registration function in a new env.
   *
   * @return what the module exports
   */
  public Object initialize(long init, int version, String path, String url, Object exports) {
    Env env = new Env(this, version, path, url);
    envs.add(env);
    cleanupHooks.add(env, env::release);
    slots.activeFunction = "module initialisation";
    long height = slots.top();
    try {
      long result = AddonCalls.call(env.address, init, env.handle(exports));
      if (AddonCalls.failed(result)) {
        throw AddonCalls.failure(env, result);
      }
      Object replacement = result == 0 ? null : caches.reader.read(slots, result);
      return replacement == null ? exports : replacement;
    } finally {
      slots.release(height);
    }
  }

  /** Runs the finalizers of what has been collected. Call it between turns of the loop. */
  public void runFinalizers() {
    slots.dropReleasedObjects();
    slotPages.trim();
    finalizers.runDue();
  }

  /** Tells whether the JVM has collected a value that has a finalizer. Safe on any thread. */
  public boolean hasCollected() {
    return finalizers.hasCollected();
  }

  /** Collects garbage, so that weak references are cleared and finalizers are due on return. */
  public void collectGarbage() {
    finalizers.collectNow(envs);
  }

  public static boolean isExternal(Object value) {
    return value instanceof External;
  }

  /** Tells whether an ArrayBuffer's memory is an addon's, which frees it when this runtime ends. */
  public static boolean hasExternalMemory(Object buffer) {
    NativeData data = buffer instanceof JSObject object ? NativeData.of(object) : null;
    return data != null && data.externalMemory;
  }

  boolean isStopped() {
    return stopped;
  }

  /** Makes C refuse to run JavaScript, if the host has begun to stop. */
  void noticeStop() {
    if (!stopped && host.isStopping()) {
      stopped = true;
      envs.forEach(Env::updateRefusal);
    }
  }

  /** If this stops the runtime, the addon's frames return first, and the rest then unwinds. */
  void handleUncaught(Throwable thrown) {
    host.handleThrown(thrown);
    noticeStop();
  }

  public void shutDown() {
    noticeStop();
    awaitPending();
    while (!cleanupHooks.isEmpty() || !heldByAsyncHooks.isEmpty()) {
      if (cleanupHooks.isEmpty()) {
        heldByAsyncHooks.remove().release();
      } else {
        cleanupHooks.runAll(finalizers::runForMemorySince);
      }
      awaitPending();
    }
    Gw.gw_runtime_seal(runtime);
    // An async hook that can never finish still holds its env.
    runRemainingFinalizers();
  }

  private void runRemainingFinalizers() {
    finalizers.runForMemorySince(0);
    envs.reversed().forEach(finalizers::runAll);
  }

  private void awaitPending() {
    boolean alive = true;
    while (alive && (closing > 0 || Memory.getInt(runtime + gw_runtime.QUEUED_WORK) > 0)) {
      alive = host.turnLoop();
    }
  }

  /** With checking, names the references that teardown has left. */
  public void reportLeaks() {
    if (slots.checking) {
      references.reportLeaks();
    }
  }

  public void close() {
    Memory.putLong(runtime + gw_runtime.LOOP, 0);
    try {
      // An addon's own libuv callbacks may have added these while the loop closed.
      do {
        cleanupHooks.runAll(finalizers::runForMemorySince);
        runRemainingFinalizers();
      } while (!cleanupHooks.isEmpty());
      reportLeaks();
    } finally {
      finalizers.forgetMemory();
      Gw.gw_runtime_close(runtime);
      envs.forEach(Upcalls::unregister);
      // Compiled code on a shared engine can outlive this runtime, and it holds the slots.
      slots.clear();
    }
  }
}
