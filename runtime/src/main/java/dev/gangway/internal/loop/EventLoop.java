package dev.gangway.internal.loop;

import dev.gangway.internal.platform.Gw;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeCallback;
import dev.gangway.internal.platform.Uv;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** A libuv loop, used only on the thread that opened it. */
public final class EventLoop {
  public static final int RUN_DEFAULT = Uv.UV_RUN_DEFAULT;
  public static final int RUN_ONCE = Uv.UV_RUN_ONCE;
  public static final int RUN_NOWAIT = Uv.UV_RUN_NOWAIT;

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
    address = Gw.gw_loop_open(preferDefault);
    if (address == 0) {
      throw new IllegalStateException(
          "Cannot create an event loop; the process may be out of file descriptors");
    }
    Uv.uv_loop_configure(address, Uv.UV_METRICS_IDLE_TIME);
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
    Uv.uv_run(address, mode);
  }

  public void stop() {
    if (!closed) {
      Uv.uv_stop(address);
    }
  }

  public boolean isAlive() {
    return Uv.uv_loop_alive(address) != 0;
  }

  /** Returns how long the loop has waited for events. */
  public long idleNanos() {
    return Uv.uv_metrics_idle_time(address);
  }

  /** Returns libuv's name for the type of each of Gangway's requests and live handles. */
  public List<String> activeTypes() {
    List<String> types = new ArrayList<>();
    owners.forEach(
        (memory, owner) -> {
          if (!(owner instanceof UvHandle handle)) {
            types.add(typeName(Uv.uv_req_type_name(Uv.uv_req_get_type(memory))));
          } else if (handle.isReferenced() && Uv.uv_is_active(memory) != 0) {
            types.add(typeName(Uv.uv_handle_type_name(Uv.uv_handle_get_type(memory))));
          }
        });
    return types;
  }

  private static String typeName(long name) {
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
    Gw.gw_loop_close(address);
    closed = true;
    CURRENT.remove();
  }
}
