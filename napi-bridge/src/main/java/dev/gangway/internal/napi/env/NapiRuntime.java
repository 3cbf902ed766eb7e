package dev.gangway.internal.napi.env;

import com.oracle.truffle.js.runtime.builtins.JSPromiseObject;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.napi.abi.HandleTable;
import dev.gangway.internal.napi.lifetimes.CleanupHooks;
import dev.gangway.internal.napi.lifetimes.Finalizers;
import dev.gangway.internal.napi.slots.References;
import dev.gangway.internal.napi.slots.SlotChecker;
import dev.gangway.internal.napi.slots.SlotPages;
import dev.gangway.internal.napi.slots.Slots;
import dev.gangway.internal.platform.Gw;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Napi;
import dev.gangway.internal.platform.gw_runtime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** What the envs of one runtime share: the Java half of a {@code gw_runtime}. */
public final class NapiRuntime implements Finalizers.Surroundings {
  final Js js;
  public final Host host;
  public final long address;
  public final Slots slots;
  public final Caches caches;
  public final PropertyKeys keys;
  public final NativeFunctions functions;
  public final References references;
  public final CleanupHooks cleanupHooks = new CleanupHooks();
  public final Finalizers finalizers = new Finalizers(this, cleanupHooks);
  public final BufferMemory bufferMemory;
  public final HandleTable<JSPromiseObject> deferreds = new HandleTable<>();
  public final HandleTable<AsyncContext> asyncContexts = new HandleTable<>();
  public final HandleTable<ThreadsafeTarget> threadsafeTargets = new HandleTable<>();

  /** The total that {@code napi_adjust_external_memory} reports. */
  public long declaredMemory;

  /** Async cleanup hooks and thread-safe functions that have begun to close and not finished. */
  public int closing;

  /** An entry for each async cleanup hook that has finished and not yet let go of its env. */
  public final Queue<Env> heldByAsyncHooks = new ArrayDeque<>();

  public final List<Env> envs = new ArrayList<>();
  public final SlotPages slotPages;

  /** Made on first use, which is only under --check-napi. */
  private @Nullable SlotChecker slotChecker;

  private boolean stopped;

  /** Takes the function pointer through which C makes its upcalls. */
  public NapiRuntime(Js js, Host host, long upcall, boolean checking) {
    this.js = js;
    this.host = host;
    address = Gw.gw_runtime_open(host.loop(), upcall, checking);
    if (address == 0) {
      throw new OutOfMemoryError("Cannot reserve address space for Node-API handles");
    }
    slots = new Slots(address, checking);
    references = slots.references;
    slotPages = new SlotPages(address);
    caches = new Caches(js.context());
    keys = new PropertyKeys(caches, references);
    functions = new NativeFunctions(js, slots);
    bufferMemory = new BufferMemory(js, host);
    caches.writer.write(slots, slots.constant(Napi.GW_GLOBAL), js.global(), false);
    host.whenTrackingResources(
        () -> Memory.putBoolean(address + gw_runtime.TRACKS_RESOURCES, true));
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

  public SlotChecker slotChecker() {
    if (slotChecker == null) {
      slotChecker = caches.adopt(new SlotChecker(slots));
    }
    return slotChecker;
  }

  @Override
  public boolean isStopped() {
    return stopped;
  }

  /** Makes C refuse to run JavaScript, if the host has begun to stop. */
  public void noticeStop() {
    if (!stopped && host.isStopping()) {
      stopped = true;
      envs.forEach(Env::updateRefusal);
    }
  }

  /** If this stops the runtime, the addon's frames return first, and the rest then unwinds. */
  public void handleUncaught(Throwable thrown) {
    host.handleThrown(thrown);
    noticeStop();
  }

  @Override
  public void scheduleFinalizers() {
    host.scheduleFinalizers();
  }

  @Override
  public void applyForeignChanges() {
    references.applyForeignChanges();
  }

  @Override
  public void dropReleasedObjects() {
    slots.dropReleasedObjects();
  }

  @Override
  public void inCallbackScope(Runnable body) {
    AddonCalls.inCallbackScope(this, null, body);
  }
}
