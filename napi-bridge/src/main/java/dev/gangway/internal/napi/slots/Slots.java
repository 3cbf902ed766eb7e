package dev.gangway.internal.napi.slots;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferViewBase;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.platform.Gw;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Napi;
import dev.gangway.internal.platform.gw_runtime;
import dev.gangway.internal.platform.napi_value__;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The stack that every {@code napi_value} points into, and the Java objects that belong to its
 * slots. C pushes and releases slots too, so an object may linger here after its slot is gone.
 *
 * <p>{@code native/include/layout.h} states the invariants. Java's share of them:
 *
 * <ul>
 *   <li>Whoever pushes slots fills them before C runs again, and releases only to a height that it
 *       read or pushed itself.
 *   <li>A live slot that is marked {@code GW_IN_JAVA} has its value at its index here. What is at
 *       the index of any other slot means nothing, unless {@link #keepLent} put it there.
 *   <li>JavaScript that runs under an addon's frames, other than through an upcall that disturbs,
 *       has {@link #nextEpoch} called around it.
 * </ul>
 */
public final class Slots {
  private static final int INITIAL_CAPACITY = 1024;

  /** Whether --check-napi is on. */
  public final boolean checking;

  /** With checking, the addon function that was entered last. */
  public String activeFunction = "module initialisation";

  /** Counts the wraps and type tags that C had to ask for, so that callers learn to mirror them. */
  public int wrapMisses;

  public final References references;

  private final long runtime;
  private final long bottom;
  private final long end;
  private @Nullable Object[] objects = new Object[INITIAL_CAPACITY];

  /** No object is at this index or above. */
  private int objectLimit;

  public Slots(long runtime, boolean checking) {
    this.runtime = runtime;
    references = new References(runtime, this);
    this.checking = checking;
    bottom = Memory.getLong(runtime + gw_runtime.SLOTS);
    end = Memory.getLong(runtime + gw_runtime.END);
  }

  public long constant(int index) {
    return bottom + index * Layout.SLOT_SIZE;
  }

  public long top() {
    return Memory.getLong(runtime + gw_runtime.TOP);
  }

  int epoch() {
    return Memory.getInt(runtime + gw_runtime.EPOCH);
  }

  /** Makes C stop trusting what the present slots mirror. */
  public void nextEpoch() {
    Memory.putInt(runtime + gw_runtime.EPOCH, epoch() + 1);
  }

  /** Takes {@code count} slots, which the caller fills, and returns the first. */
  public long push(int count) {
    long first = top();
    long next = first + count * Layout.SLOT_SIZE;
    if (next > end) {
      CompilerDirectives.transferToInterpreter();
      throw Thrown.rangeError(
          "ERR_NAPI_TOO_MANY_HANDLES",
          "An addon holds "
              + Napi.GW_SLOT_LIMIT
              + " handles at once; it has to open a handle scope inside its loop");
    }
    Memory.putLong(runtime + gw_runtime.TOP, next);
    return first;
  }

  /** Releases every slot from {@code height} up. */
  public void release(long height) {
    if (checking) {
      releaseChecked(height);
    } else {
      Memory.putLong(runtime + gw_runtime.TOP, height);
    }
    dropObjectsFrom(indexOf(height));
  }

  @TruffleBoundary
  private void releaseChecked(long height) {
    Gw.gw_check_release(runtime, height);
  }

  private void dropObjectsFrom(int first) {
    int limit = objectLimit;
    if (limit > first) {
      @Nullable Object[] array = objects;
      // Most calls leave one object, their receiver, and a loop costs more to enter than that.
      array[first] = null;
      for (int i = first + 1; i < limit; i++) {
        array[i] = null;
      }
      objectLimit = first;
    }
  }

  /** Lets go of the objects whose slots C has released. */
  public void dropReleasedObjects() {
    dropObjectsFrom(indexOf(top()));
    for (int i = 0; i < objectLimit; i++) {
      int flags = Memory.getByte(constant(i) + napi_value__.FLAGS);
      if ((flags & Napi.GW_IN_JAVA) == 0) {
        objects[i] =
            flags == Napi.GW_LENT && isLive(constant(i)) ? indirectObject(constant(i)) : null;
      }
    }
    if (objects.length > INITIAL_CAPACITY && objectLimit < INITIAL_CAPACITY) {
      objects = Arrays.copyOf(objects, INITIAL_CAPACITY);
    }
  }

  public void clear() {
    dropObjectsFrom(0);
  }

  public void setObject(long slot, Object value) {
    int index = indexOf(slot);
    if (index >= objects.length) {
      grow(index);
    }
    objects[index] = value;
    objectLimit = Math.max(objectLimit, index + 1);
  }

  @TruffleBoundary
  private void grow(int index) {
    objects = Arrays.copyOf(objects, index + index / 2);
  }

  /** Returns null for a stale handle, or one of another runtime. */
  @Nullable Object object(long slot) {
    long index = (slot - bottom) >>> Layout.SLOT_SHIFT;
    return index < objectLimit ? objects[(int) index] : null;
  }

  /** Returns the value of a slot that C filled with only a note of where to find it. */
  @TruffleBoundary
  @Nullable Object indirectObject(long slot) {
    long source = Memory.getLong(slot + Layout.PAYLOAD);
    if (Memory.getByte(slot + napi_value__.FLAGS) == Napi.GW_BUFFER_OF) {
      return object(source) instanceof JSArrayBufferViewBase view ? view.getArrayBuffer() : null;
    }
    Object held = references.strongValue(source);
    return held != null ? held : object(slot);
  }

  /** Keeps the value for the slot at {@code index}, if that is still on loan from the reference. */
  void keepLent(int index, long reference, Object value) {
    long slot = constant(index);
    if (isLive(slot)
        && Memory.getByte(slot + napi_value__.FLAGS) == Napi.GW_LENT
        && Memory.getLong(slot + Layout.PAYLOAD) == reference) {
      setObject(slot, value);
    }
  }

  /** With checking, released slots stay below the top for a while, and are marked. */
  private boolean isLive(long slot) {
    return slot < top()
        && !(checking
            && Memory.getByte(Memory.getLong(runtime + gw_runtime.RELEASED) + indexOf(slot)) != 0);
  }

  boolean isFull() {
    return top() >= end;
  }

  /** Takes back the slots from {@code height} up, which C has never seen, even with checking. */
  void discard(long height) {
    Memory.putLong(runtime + gw_runtime.TOP, height);
    dropObjectsFrom(indexOf(height));
  }

  private int indexOf(long slot) {
    return (int) ((slot - bottom) >>> Layout.SLOT_SHIFT);
  }
}
