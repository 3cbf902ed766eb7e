package dev.gangway.internal.loop;

import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeCallback;
import dev.gangway.internal.platform.NativeFunction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** A libuv loop, used only on the thread that opened it. */
public final class EventLoop {
  public static final int RUN_DEFAULT = 0;
  public static final int RUN_ONCE = 1;
  public static final int RUN_NOWAIT = 2;

  private static final int METRICS_IDLE_TIME = 1;

  private static final NativeFunction OPEN = NativeFunction.named("gw_loop_open");
  private static final NativeFunction CLOSE = NativeFunction.named("gw_loop_close");
  private static final NativeFunction RUN = NativeFunction.named("uv_run");
  private static final NativeFunction STOP = NativeFunction.named("uv_stop");
  private static final NativeFunction ALIVE = NativeFunction.named("uv_loop_alive");

  private static final ThreadLocal<EventLoop> CURRENT = new ThreadLocal<>();

  /** Receives a libuv callback for a handle or request of type {@code T}. */
  @FunctionalInterface
  public interface Callback<T> {
    void call(T owner, long second, long third, long fourth);
  }

  private final long address;
  private final Consumer<Throwable> onFailure;
  private final Map<Long, Object> owners = new HashMap<>();
  private Runnable aroundCallbacks = () -> {};
  private boolean closed;

  /**
   * @param preferDefault whether to take libuv's default loop, if no other runtime has it
   * @param onFailure receives what a callback throws, and must itself throw nothing
   */
  public EventLoop(boolean preferDefault, Consumer<Throwable> onFailure) {
    this.onFailure = onFailure;
    address = OPEN.call(preferDefault ? 1 : 0);
    if (address == 0) {
      throw new IllegalStateException(
          "Cannot create an event loop; the process may be out of file descriptors");
    }
    NativeFunction.named("uv_loop_configure").call(address, METRICS_IDLE_TIME);
    CURRENT.set(this);
  }

  /**
   * Returns a C function pointer for any libuv callback whose first argument is a {@link UvHandle}
   * or {@link UvRequest}. It serves every loop and is never freed, so keep it in a static field.
   */
  public static <T> long callback(Class<T> ownerType, Callback<T> callback) {
    return NativeCallback.pointerTo(
        (first, second, third, fourth) -> {
          EventLoop loop = CURRENT.get();
          try {
            loop.aroundCallbacks.run();
            T owner = ownerType.cast(Objects.requireNonNull(loop.owners.get(first)));
            callback.call(owner, second, third, fourth);
          } catch (Throwable thrown) {
            loop.onFailure.accept(thrown);
          }
          loop.aroundCallbacks.run();
          return 0;
        });
  }

  /** Sets what runs before and after each of Gangway's callbacks. It must throw nothing. */
  public void setAroundCallbacks(Runnable action) {
    aroundCallbacks = action;
  }

  /** Returns the {@code uv_loop_t *}. */
  public long address() {
    return address;
  }

  public void run(int mode) {
    RUN.call(address, mode);
  }

  public void stop() {
    if (!closed) {
      STOP.call(address);
    }
  }

  public boolean isAlive() {
    return (int) ALIVE.call(address) != 0;
  }

  /** Returns how long the loop has waited for events. */
  public long idleNanos() {
    return NativeFunction.named("uv_metrics_idle_time").call(address);
  }

  /** Returns libuv's name for the type of each of Gangway's requests and live handles. */
  public List<String> activeTypes() {
    List<String> types = new ArrayList<>();
    NativeFunction isActive = NativeFunction.named("uv_is_active");
    owners.forEach(
        (memory, owner) -> {
          if (!(owner instanceof UvHandle handle)) {
            types.add(typeName("uv_req", memory));
          } else if (handle.isReferenced() && (int) isActive.call(memory) != 0) {
            types.add(typeName("uv_handle", memory));
          }
        });
    return types;
  }

  private static String typeName(String family, long memory) {
    int type = (int) NativeFunction.named(family + "_get_type").call(memory);
    long name = NativeFunction.named(family + "_type_name").call(type);
    return name == 0 ? "unknown" : Memory.getString(name);
  }

  long allocate(long size, Object owner) {
    long memory = Memory.allocate(size);
    owners.put(memory, owner);
    return memory;
  }

  void free(long memory) {
    owners.remove(memory);
    Memory.free(memory);
  }

  /**
   * Closes Gangway's own handles, cancels its requests, and waits until libuv is done with both.
   */
  public void closeHandles() {
    while (!owners.isEmpty()) {
      for (Object owner : List.copyOf(owners.values())) {
        if (owner instanceof UvHandle handle) {
          handle.close();
        } else {
          ((UvRequest) owner).cancel();
        }
      }
      run(RUN_ONCE);
    }
  }

  /** Closes whatever addons left on the loop, and the loop. Follows {@link #closeHandles}. */
  public void close() {
    CLOSE.call(address);
    closed = true;
    CURRENT.remove();
  }
}
