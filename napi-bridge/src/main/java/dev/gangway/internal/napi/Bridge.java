package dev.gangway.internal.napi;

import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.napi.env.AddonCalls;
import dev.gangway.internal.napi.env.Env;
import dev.gangway.internal.napi.env.Envs;
import dev.gangway.internal.napi.env.Host;
import dev.gangway.internal.napi.env.NapiRuntime;
import dev.gangway.internal.napi.functions.Upcalls;
import dev.gangway.internal.napi.objects.External;
import dev.gangway.internal.napi.objects.NativeData;
import dev.gangway.internal.platform.Gw;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.gw_runtime;

/**
 * Node-API for one runtime, used only on its thread.
 *
 * <p>Teardown has two steps. {@link #shutDown} runs while the loop is open: it waits for queued
 * work, runs the cleanup hooks, and finalizes each env after the hooks that were added since it
 * loaded. {@link #close} follows once the loop is closed, and frees the native memory.
 */
public final class Bridge {

  private final NapiRuntime runtime;

  /** With {@code checking}, misuse is reported on standard error. */
  public Bridge(Js js, Host host, boolean checking) {
    if (Gw.gw_abi() != Upcalls.ABI) {
      throw new IllegalStateException(
          "Another version of Gangway has loaded its native library into this process."
              + " Use one version in all class loaders.");
    }
    runtime = new NapiRuntime(js, host, Upcalls.ENTRY, checking);
  }

  /**
   * Runs an addon's registration function in a new env.
   *
   * @return what the module exports
   */
  public Object initialize(long init, int version, String path, String url, Object exports) {
    Env env = new Env(runtime, version, path, url);
    runtime.envs.add(env);
    runtime.cleanupHooks.add(env, env::release);
    runtime.slots.activeFunction = "module initialisation";
    long height = runtime.slots.top();
    try {
      long result = AddonCalls.call(env.address, init, env.handle(exports));
      if (AddonCalls.failed(result)) {
        throw AddonCalls.failure(env, result);
      }
      Object replacement = result == 0 ? null : runtime.caches.reader.read(runtime.slots, result);
      return replacement == null ? exports : replacement;
    } finally {
      runtime.slots.release(height);
    }
  }

  /** Runs the finalizers of what has been collected. Call it between turns of the loop. */
  public void runFinalizers() {
    runtime.slots.dropReleasedObjects();
    runtime.slotPages.trim();
    runtime.finalizers.runDue();
  }

  /** Tells whether the JVM has collected a value that has a finalizer. Safe on any thread. */
  public boolean hasCollected() {
    return runtime.finalizers.hasCollected();
  }

  /** Collects garbage, so that weak references are cleared and finalizers are due on return. */
  public void collectGarbage() {
    runtime.finalizers.collectNow(runtime.envs);
  }

  public static boolean isExternal(Object value) {
    return value instanceof External;
  }

  /** Tells whether an ArrayBuffer's memory is an addon's, which frees it when this runtime ends. */
  public static boolean hasExternalMemory(Object buffer) {
    NativeData data = buffer instanceof JSObject object ? NativeData.of(object) : null;
    return data != null && data.externalMemory;
  }

  public void shutDown() {
    runtime.noticeStop();
    awaitPending();
    while (!runtime.cleanupHooks.isEmpty() || !runtime.heldByAsyncHooks.isEmpty()) {
      if (runtime.cleanupHooks.isEmpty()) {
        runtime.heldByAsyncHooks.remove().release();
      } else {
        runtime.cleanupHooks.runAll(runtime.finalizers::runForMemorySince);
      }
      awaitPending();
    }
    Gw.gw_runtime_seal(runtime.address);
    // An async hook that can never finish still holds its env.
    runRemainingFinalizers();
  }

  private void runRemainingFinalizers() {
    runtime.finalizers.runForMemorySince(0);
    runtime.envs.reversed().forEach(runtime.finalizers::runAll);
  }

  private void awaitPending() {
    boolean alive = true;
    while (alive
        && (runtime.closing > 0 || Memory.getInt(runtime.address + gw_runtime.QUEUED_WORK) > 0)) {
      alive = runtime.host.turnLoop();
    }
  }

  /** With checking, names the references that teardown has left. */
  public void reportLeaks() {
    if (runtime.slots.checking) {
      runtime.references.reportLeaks();
    }
  }

  public void close() {
    Memory.putLong(runtime.address + gw_runtime.LOOP, 0);
    try {
      // An addon's own libuv callbacks may have added these while the loop closed.
      do {
        runtime.cleanupHooks.runAll(runtime.finalizers::runForMemorySince);
        runRemainingFinalizers();
      } while (!runtime.cleanupHooks.isEmpty());
      reportLeaks();
    } finally {
      runtime.finalizers.forgetMemory();
      Gw.gw_runtime_close(runtime.address);
      runtime.envs.forEach(Envs::unregister);
      // Compiled code on a shared engine can outlive this runtime, and it holds the slots.
      runtime.slots.clear();
    }
  }
}
